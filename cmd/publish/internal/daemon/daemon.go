// Package daemon keeps a site current and whole for as long as it runs.
package daemon

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/schedule"
	"taqwim/cmd/publish/internal/server"
	"taqwim/cmd/publish/internal/site"
	"taqwim/cmd/publish/internal/textfile"
	"taqwim/cmd/publish/internal/visitor"
	"taqwim/engine/chrono"
)

// A World is what a daemon is given from outside.
type World struct {
	Log   *slog.Logger
	Load  func() (*config.Config, error)
	Now   func() time.Time
	Today func(*config.Config) chrono.Day
}

// A Daemon builds again and again from the last good configuration.
type Daemon struct {
	World
	config   *config.Config
	handler  *server.Handler
	desk     *visitor.Desk
	served   bool
	state    server.State
	folder   string // that of the state's shelf
	built    bool   // by the last run
	shelf    atomic.Pointer[site.Shelf]
	lists    atomic.Pointer[[]textfile.Stamp] // as the last run found them
	building atomic.Bool
	hangup   chan os.Signal
	hurry    func() // stops visitors from waiting for the first run
}

// firstRunGrace is long enough for a usual site to be built, so that early visitors get it and not a 503.
const firstRunGrace = 1500 * time.Millisecond

// New returns a daemon that has yet to build.
func New(c *config.Config, world World) *Daemon {
	firstRun := make(chan struct{})
	d := &Daemon{World: world, config: c, folder: c.Output, hurry: sync.OnceFunc(func() { close(firstRun) })}
	d.state = server.State{Shelf: site.NewShelf(c, d.Today(c)), Health: server.Health{Status: server.Starting, NextRun: time.Now()}}
	d.desk = visitor.NewDesk(c, d.Today)
	d.handler = server.NewHandler(d.state, d.desk, firstRun)
	d.shelf.Store(d.state.Shelf)
	d.lists.Store(new(stampsOf(c)))
	d.hangup = make(chan os.Signal, 1)
	signal.Notify(d.hangup, syscall.SIGHUP)
	grace := firstRunGrace
	if d.state.Shelf.Damage() == nil {
		grace /= 3 // only /healthz will wait
	}
	time.AfterFunc(grace, d.hurry)
	return d
}

// Run builds now, on the schedule, on SIGHUP, and when the folder is damaged or a list changes, until the context ends.
func (d *Daemon) Run(ctx context.Context) {
	mend := make(chan struct{})
	go d.watch(ctx, mend)
	go d.watchLists(ctx, mend)
	schedule.Runner{
		Clock: schedule.SystemClock{}, Log: d.Log, Wake: d.hangup, Mend: mend, Report: d.report,
		Job: d.rebuild, Plan: func() schedule.Plan { return d.config.Schedule },
	}.Run(ctx)
	d.Log.Info("stopped")
}

// rebuild builds even if the configuration is broken, or a slip in it would let the feeds run out.
func (d *Daemon) rebuild(ctx context.Context) error {
	d.built = false
	d.building.Store(true)
	defer d.building.Store(false)
	d.lists.Store(new(lookAgain(*d.lists.Load())))
	fresh, configErr := d.Load()
	if fresh == nil {
		configErr = fmt.Errorf("keeping the last good configuration: %w", configErr)
		// An edited list waits for the configuration, so its mending is watched for too.
		d.lists.Store(new(append(lookAgain(stampsOf(d.config)), textfile.StampOf(d.config.Path))))
	} else {
		fresh.KeepDates(d.config)
		d.config = fresh
		d.lists.Store(new(stampsOf(fresh)))
		d.desk.Set(fresh)
	}
	result, err := site.Build(ctx, d.config, site.Options{
		Today: d.Today(d.config), Now: d.Now(), Fallback: fresh == nil, Served: d.served,
		Waiting: func() {
			d.Log.Info("waiting for another run to finish")
			d.hurry()
		},
	})
	for _, warning := range result.Warnings {
		d.Log.Warn(warning)
	}
	for _, path := range result.Removed {
		if !site.IsPage(path) {
			d.Log.Warn("removed, as it is no longer in the configuration", "file", path)
		}
	}
	if d.built = err == nil; d.built {
		d.Log.Info("published", "output", d.config.Output, "written", len(result.Written), "unchanged", result.Unchanged, "removed", len(result.Removed))
	}
	return errors.Join(configErr, err)
}

func (d *Daemon) report(outcome schedule.Outcome) {
	health := server.Health{Status: server.Failing, LastSuccess: d.state.Health.LastSuccess, NextRun: outcome.Next}
	// After a failure in a new output folder, the old one is still served.
	if d.built {
		if d.folder != d.config.Output {
			d.folder, d.state.Shelf = d.config.Output, site.NewShelf(d.config, d.Today(d.config))
			d.shelf.Store(d.state.Shelf)
		}
		d.state.Shelf.Settle()
		health.Status, health.LastSuccess = server.Degraded, &outcome.Finished
	}
	if errors.Is(outcome.Err, site.ErrOvertaken) {
		health.Status = server.Degraded
	}
	if outcome.Err == nil {
		health.Status = server.OK
	} else {
		health.LastError = new(d.forThePublic(outcome.Err))
	}
	d.state.Health = health
	d.handler.Set(d.state)
	d.hurry()
}

// forThePublic words an error for /healthz, which must show no name and no unlisted address.
func (d *Daemon) forThePublic(err error) string {
	const seeTheLog = "; the log has the details"
	broken, isConfig := errors.AsType[*config.Error](err)
	switch {
	case !d.config.HasUnlisted() && !d.state.Shelf.HasUnlisted() && (!isConfig || !broken.Private) && !errors.As(err, new(config.DatesError)):
		return err.Error()
	case isConfig:
		return "keeping the last good configuration" + seeTheLog
	case d.built:
		return "a file of dates is broken or missing, so its last good feed stays" + seeTheLog
	}
	return "the build failed" + seeTheLog
}

// watch asks for a run when the folder is damaged. It looks twice, since another run may be
// midway, and asks less and less often while runs do not help.
func (d *Daemon) watch(ctx context.Context, mend chan<- struct{}) {
	const interval, fewestLooks, mostLooks = 500 * time.Millisecond, 2, 60
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for looks, patience := 0, fewestLooks; ctx.Err() == nil; <-ticker.C {
		if d.building.Load() {
			continue
		}
		damage := d.shelf.Load().Damage()
		if damage == nil {
			looks, patience = 0, fewestLooks
		} else if looks++; looks >= patience {
			select {
			case mend <- struct{}{}:
				d.Log.Warn("mending the output folder", "damage", damage)
				looks, patience = 0, min(2*patience, mostLooks)
			default:
			}
		}
	}
}
