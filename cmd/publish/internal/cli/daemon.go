package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"sync"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/schedule"
	"taqwim/cmd/publish/internal/server"
	"taqwim/cmd/publish/internal/site"
)

const daemonHelp = `The configuration is read again before each run. SIGHUP asks for a run now, and SIGTERM stops.
If the new configuration is broken, the last good one stays in use. A failed run is logged and tried again.`

func (a *app) scheduleCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schedule",
		Short:   "Build now, and then on the cron schedule",
		Long:    "Build now, and then on the cron schedule.\n\n" + daemonHelp,
		Example: "  publish schedule --config /etc/taqwim/config.yaml",
		Args:    noArguments,
		RunE: func(command *cobra.Command, _ []string) error {
			d, err := a.newDaemon()
			if err != nil {
				return err
			}
			ctx, stop := untilStopped(command)
			defer stop()
			d.run(ctx, func(schedule.Outcome) {})
			return nil
		},
	}
}

func (a *app) serveCommand() *cobra.Command {
	var address string
	command := &cobra.Command{
		Use:     "serve",
		Short:   "Build on the schedule, and serve the site",
		Long:    "Build on the schedule, and serve the site and /healthz over HTTP.\n\n" + daemonHelp,
		Example: "  publish serve\n  publish serve --listen 127.0.0.1:9000",
		Args:    noArguments,
		RunE: func(command *cobra.Command, _ []string) error {
			_, port, _ := net.SplitHostPort(address)
			if _, err := strconv.ParseUint(port, 10, 16); err != nil {
				return fmt.Errorf("--listen %s is not a host and port, like 127.0.0.1:8080", choice.Quote(address))
			}
			d, err := a.newDaemon()
			if err != nil {
				return err
			}
			ctx, stop := untilStopped(command)
			defer stop()
			return failed(d.serve(ctx, address))
		},
	}
	command.Flags().StringVar(&address, "listen", "127.0.0.1:8080", "listen on this `ADDR`")
	return command
}

// A daemon builds again and again from the last good configuration.
type daemon struct {
	*app
	log    *slog.Logger
	config *config.Config
	built  bool // by the last run
}

func (a *app) newDaemon() (*daemon, error) {
	c, err := a.loadConfig()
	return &daemon{app: a, log: slog.New(slog.NewTextHandler(a.stderr, nil)), config: c}, err
}

func (d *daemon) run(ctx context.Context, report func(schedule.Outcome)) {
	if d.fixedDay != nil || d.fixedTime != nil {
		d.log.Warn("--today or SOURCE_DATE_EPOCH fixes the date, so the feeds will not roll on")
	}
	hangup := make(chan os.Signal, 1)
	signal.Notify(hangup, syscall.SIGHUP)
	schedule.Runner{
		Clock: schedule.SystemClock{}, Log: d.log, Wake: hangup, Report: report,
		Job: d.rebuild, Plan: func() schedule.Plan { return d.config.Schedule },
	}.Run(ctx)
	d.log.Info("stopped")
}

// rebuild builds even if the configuration is broken, or a slip in it would let the feeds run out.
func (d *daemon) rebuild(ctx context.Context) error {
	d.built = false
	fresh, configErr := d.loadConfig()
	if configErr == nil {
		d.config = fresh
	} else {
		configErr = fmt.Errorf("keeping the last good configuration: %w", configErr)
	}
	result, err := site.Build(ctx, d.config, site.Options{
		Today: d.today(d.config), Now: d.now(),
		Waiting: func() { d.log.Info("waiting for another run to finish") },
	})
	if d.built = err == nil; d.built {
		for _, warning := range result.Warnings {
			d.log.Warn(warning)
		}
		d.log.Info("published", "output", d.config.Output, "written", len(result.Written), "unchanged", result.Unchanged, "removed", len(result.Removed))
	}
	return errors.Join(configErr, err)
}

func (d *daemon) serve(ctx context.Context, address string) error {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
	if err != nil {
		return err
	}
	defer func() { _ = listener.Close() }()
	handler := &server.Handler{}
	httpServer := server.New(handler, d.log)
	ctx, abort := context.WithCancelCause(ctx)
	defer abort(nil)
	// Early visitors wait in the listener's queue for the first build, and so never see a 404.
	start := sync.OnceFunc(func() {
		d.log.Info("serving", "url", "http://"+listener.Addr().String()+"/")
		go func() {
			if err := httpServer.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
				abort(failure{err})
			}
		}()
	})

	var lastSuccess *time.Time
	d.run(ctx, func(outcome schedule.Outcome) {
		// After a failure in a new output folder, the old one is still served.
		if paths, err := site.Published(d.config.Output); err == nil && len(paths) > 0 {
			handler.Publish(d.config.Output, paths)
		}
		health := server.Health{Status: server.Failing, NextRun: outcome.Next}
		if d.built {
			health.Status, lastSuccess = server.Degraded, &outcome.Finished
		}
		if outcome.Err == nil {
			health.Status = server.OK
		} else {
			health.LastError = new(outcome.Err.Error())
		}
		health.LastSuccess = lastSuccess
		handler.SetHealth(health)
		start()
	})

	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 3*time.Second)
	defer cancel()
	if httpServer.Shutdown(grace) != nil {
		_ = httpServer.Close() // a client that is still reading must not keep us from stopping
	}
	if cause, crashed := errors.AsType[failure](context.Cause(ctx)); crashed {
		return cause
	}
	return nil
}
