// Package visitor answers what a visitor asks for: a feed, an almanac, a date or its working. The address is the whole state.
package visitor

import (
	"container/list"
	"context"
	"errors"
	"net/http"
	"runtime"
	"strings"
	"sync/atomic"
	"time"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
)

// A Desk serves the interactive routes, if the configuration has them.
type Desk struct {
	config atomic.Pointer[config.Config]
	today  func(*config.Config) chrono.Day
	cache  cache
	// Almanacs are slow, so they have a gate of their own and never fill every processor.
	almanacs, others *gate
}

// NewDesk returns a desk for a configuration.
func NewDesk(c *config.Config, today func(*config.Config) chrono.Day) *Desk {
	d := &Desk{today: today, almanacs: newGate(min(3, max(1, runtime.GOMAXPROCS(0)/2)), 8), others: newGate(min(4, runtime.GOMAXPROCS(0)), 64)}
	d.cache.byKey = map[string]*list.Element{}
	d.Set(c)
	return d
}

// Set replaces the configuration.
func (d *Desk) Set(c *config.Config) { d.config.Store(c) }

// Answers reports whether a route is the desk's.
func (d *Desk) Answers(route string) bool {
	switch route {
	case "/custom", "/custom.ics", "/custom.pdf", "/convert", "/explain":
		return d.config.Load().Interactive
	}
	return strings.HasPrefix(route, "/explain/") && d.config.Load().Interactive
}

// A visit is one request.
type visit struct {
	http.ResponseWriter
	request *http.Request
	route   string
	config  *config.Config
	today   chrono.Day
}

// Serve answers a route for which [Desk.Answers] is true.
func (d *Desk) Serve(w http.ResponseWriter, r *http.Request, route string, gzipped bool) {
	c := d.config.Load()
	v := visit{w, r, route, c, d.today(c)}
	var err error
	if route == "/custom.ics" || route == "/custom.pdf" {
		err = d.serveFile(v, gzipped && route == "/custom.ics")
	} else {
		err = d.servePage(v)
	}
	if err == nil {
		return
	}
	status := http.StatusInternalServerError
	if errors.As(err, new(refusal)) {
		status = http.StatusBadRequest
	} else if errors.Is(err, errBusy) {
		status = http.StatusServiceUnavailable
		w.Header().Set("Retry-After", "5")
	}
	w.Header().Set("Cache-Control", "no-store")
	http.Error(w, err.Error(), status)
}

var errBusy = errors.New("the server is busy; try again shortly")

// A gate bounds the work that is done at once, and the queue for it.
type gate struct{ working, admitted chan struct{} }

func newGate(atOnce, waiting int) *gate {
	return &gate{make(chan struct{}, atOnce), make(chan struct{}, atOnce+waiting)}
}

func (g *gate) pass(ctx context.Context, work func() error) error {
	const longestWait = 750 * time.Millisecond
	select {
	case g.admitted <- struct{}{}:
		defer func() { <-g.admitted }()
	default:
		return errBusy
	}
	ctx, cancel := context.WithTimeout(ctx, longestWait)
	defer cancel()
	select {
	case g.working <- struct{}{}:
		defer func() { <-g.working }()
		return work()
	case <-ctx.Done():
		return errBusy
	}
}
