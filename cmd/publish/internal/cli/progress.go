package cli

import (
	"fmt"
	"io"
	"sync"
	"time"
)

const clearLine = "\r\x1b[K"

// A progressLine tells a terminal how far a build has come.
type progressLine struct {
	terminal io.Writer
	started  time.Time

	mutex       sync.Mutex
	done, total int
}

// showProgress keeps such a line up to date, once a build has run for a while.
func showProgress(terminal io.Writer, after time.Duration) (update func(done, total int), hide func()) {
	line := &progressLine{terminal: terminal, started: time.Now()}
	stop := make(chan struct{})
	var running sync.WaitGroup
	running.Go(func() { line.run(after, stop) })
	hide = func() {
		close(stop)
		running.Wait()
	}
	return line.update, hide
}

func (p *progressLine) update(done, total int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.done = max(p.done, done)
	p.total = total
}

func (p *progressLine) run(wait time.Duration, stop <-chan struct{}) {
	erase := ""
	for {
		select {
		case <-stop:
			_, _ = io.WriteString(p.terminal, erase)
			return
		case <-time.After(wait):
			p.draw()
			erase = clearLine
			wait = 200 * time.Millisecond
		}
	}
}

func (p *progressLine) draw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	seconds := time.Since(p.started).Seconds()
	_, _ = fmt.Fprintf(p.terminal, "%sBuilding: %d of %d files, %.0f s", clearLine, p.done, p.total, seconds)
}
