package server

import (
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"time"
)

// A Status sums up the last run.
type Status string

// The statuses.
const (
	OK       Status = "ok"
	Degraded Status = "degraded" // the site is current, but from the last good configuration
	Failing  Status = "failing"  // the site could not be built
)

// Health is the body of /healthz. What has not happened yet is null.
type Health struct {
	Status      Status     `json:"status"`
	LastSuccess *time.Time `json:"last_success"`
	LastError   *string    `json:"last_error"` // of the last run
	NextRun     time.Time  `json:"next_run"`
}

// SetHealth sets what /healthz says.
func (h *Handler) SetHealth(health Health) { h.health.Store(&health) }

func (h *Handler) serveHealth(w http.ResponseWriter) {
	health := h.health.Load()
	if lost := h.site.Load().lostFile(); lost != "" && health != nil && health.Status != Failing {
		health = &Health{Failing, health.LastSuccess, new(lost + " is missing from the output folder"), health.NextRun}
	}
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	if health == nil || health.Status == Failing {
		w.WriteHeader(http.StatusServiceUnavailable)
	}
	_ = json.NewEncoder(w).Encode(health) // only a client that has left can make this fail
}

// lostFile names a published file that has gone since the last run, if any has.
func (s *site) lostFile() string {
	if s == nil {
		return ""
	}
	for name := range s.files {
		if _, err := os.Lstat(filepath.Join(s.dir, name)); err != nil {
			return name
		}
	}
	return ""
}
