package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"taqwim/cmd/publish/internal/site"
	"taqwim/feeds/phrase"
)

func (a *app) buildCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "build",
		Short:   "Write the site once",
		Example: "  publish build\n  publish build --config shul.yaml --output /var/www/calendar",
		Args:    noArguments,
		RunE:    a.build,
	}
}

func untilStopped(command *cobra.Command) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
}

func (a *app) build(command *cobra.Command, _ []string) error {
	c, err := a.loadConfig()
	if err != nil {
		return err
	}
	ctx, stop := untilStopped(command)
	defer stop()
	options := site.Options{
		Today: a.today(c), Now: a.now(),
		Waiting: func() { a.sayf("waiting for another run to finish with %s", c.Output) },
	}
	hide := func() {}
	if file, ok := a.stderr.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		options.Progress, hide = showProgress(a.stderr, 2*time.Second)
	}
	result, err := site.Build(ctx, c, options)
	hide()
	if errors.Is(err, context.Canceled) {
		return failed(errors.New("interrupted; the site is as it was"))
	} else if err != nil {
		return failed(err)
	}
	a.warn(result.Warnings)
	return a.resultf("Published %s, %s and index.html in %s (%d written, %d unchanged, %d removed)",
		phrase.Count(result.Feeds, "feed"), phrase.Count(result.Almanacs, "almanac"), c.Output, result.Written, result.Unchanged, result.Removed)
}

// showProgress keeps a line on a terminal up to date, once a build has run for a while.
func showProgress(terminal io.Writer, after time.Duration) (update func(done, total int), hide func()) {
	const clearLine = "\r\x1b[K"
	var mutex sync.Mutex
	var finished, count int
	started, stop, stopped := time.Now(), make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		for wait, erase := after, ""; ; wait, erase = 200*time.Millisecond, clearLine {
			select {
			case <-stop:
				_, _ = io.WriteString(terminal, erase)
				return
			case <-time.After(wait):
				mutex.Lock()
				_, _ = fmt.Fprintf(terminal, "%sBuilding: %d of %d files, %.0f s", clearLine, finished, count, time.Since(started).Seconds())
				mutex.Unlock()
			}
		}
	}()
	update = func(done, total int) {
		mutex.Lock()
		defer mutex.Unlock()
		finished, count = max(finished, done), total
	}
	return update, func() { close(stop); <-stopped }
}
