package server

import (
	"encoding/json"
	"net/http"
	"time"
)

// A Status sums up the last run.
type Status string

// The statuses.
const (
	Starting Status = "starting" // the first run has not ended
	OK       Status = "ok"
	Degraded Status = "degraded" // the site is current, but from the last good configuration
	Failing  Status = "failing"  // the site could not be built, or is not whole
)

// Health is the body of /healthz. What has not happened yet is null.
type Health struct {
	Status      Status     `json:"status"`
	LastSuccess *time.Time `json:"last_success"`
	LastError   *string    `json:"last_error"` // of the last run
	NextRun     time.Time  `json:"next_run"`
}

func (h *Handler) serveHealth(w http.ResponseWriter, r *http.Request) {
	h.awaitFirstRun(r)
	state := h.state.Load()
	health := state.Health
	if damage := state.Published.Damage(); damage != nil && health.Status != Failing {
		health.Status = Failing
		health.LastError = new(damage.Error())
	}
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	if health.Status == Failing {
		w.WriteHeader(http.StatusServiceUnavailable)
	}
	_ = json.NewEncoder(w).Encode(health) // only a client that has left can make this fail
}
