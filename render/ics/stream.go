package ics

import (
	"bytes"
	"fmt"
	"io"
	"runtime"

	ical "github.com/arran4/golang-ical"
)

const (
	batchSize  = 256
	maxWorkers = 4 // beyond this, making the events is the limit
)

// An eventStream stands in a calendar for all of its events, so that the
// library never holds them at once. Batches are serialized side by side.
type eventStream struct {
	ical.ComponentBase
	feed Feed
}

type batch struct {
	events  []revision
	encoder *encoder
	out     bytes.Buffer
	done    chan error // nil while idle
}

func (b *batch) start() {
	const usualEvent = 600 // bytes
	b.out.Grow(usualEvent * len(b.events))
	b.done = make(chan error, 1)
	go func(done chan<- error) {
		var err error
		defer func() {
			if fault := recover(); fault != nil {
				err = fmt.Errorf("writing events: %v", fault)
			}
			done <- err
		}()
		for i := 0; i < len(b.events) && err == nil; i++ {
			err = b.encoder.encode(&b.out, &b.events[i])
		}
	}(b.done)
}

func (b *batch) finish(w io.Writer) error {
	if b.done == nil {
		return nil
	}
	if err := <-b.done; err != nil {
		return err
	}
	b.done, b.events = nil, b.events[:0]
	_, err := b.out.WriteTo(w)
	return err
}

func (s *eventStream) SerializeTo(w io.Writer, config *ical.SerializationConfiguration) error {
	ring := make([]batch, 2*min(runtime.GOMAXPROCS(0), maxWorkers))
	for i := range ring {
		ring[i].encoder, ring[i].events = newEncoder(&s.feed, config), make([]revision, 0, batchSize)
	}
	filling := 0
	turn := func() error {
		filling = (filling + 1) % len(ring)
		return ring[filling].finish(w)
	}
	for event := range s.feed.Events {
		b, uid := &ring[filling], event.UID()
		if b.events = append(b.events, revision{event, uid, s.feed.Previous.find(uid, event.First)}); len(b.events) == batchSize {
			b.start()
			if err := turn(); err != nil {
				return err
			}
		}
	}
	ring[filling].start()
	for range ring {
		if err := turn(); err != nil {
			return err
		}
	}
	return nil
}
