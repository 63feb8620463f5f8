package visitor

import (
	"context"
	"errors"
	"time"
)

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
