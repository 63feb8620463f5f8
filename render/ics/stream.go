package ics

import (
	"bytes"
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"

	ical "github.com/arran4/golang-ical"
)

const (
	batchSize  = 128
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
	done := make(chan error, 1)
	b.done = done
	go func() { done <- b.encode() }()
}

// encode turns a panic into an error, since no caller could recover it from another goroutine.
func (b *batch) encode() (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("writing events: %v", fault)
		}
	}()
	for i := range b.events {
		if err := b.encoder.encode(&b.out, &b.events[i]); err != nil {
			return err
		}
	}
	return nil
}

// finish waits for a batch that was started, writes it and empties it.
func (b *batch) finish(w io.Writer) error {
	if b.done == nil {
		return nil
	}
	if err := <-b.done; err != nil {
		return err
	}
	b.done = nil
	clear(b.events)
	b.events = b.events[:0]
	_, err := b.out.WriteTo(w)
	return err
}

// A batchRing is batches that take turns: one is filled while the others are encoded.
type batchRing struct {
	batches []batch
	filling int
}

func newBatchRing(feed *Feed, config *ical.SerializationConfiguration) *batchRing {
	workers := min(runtime.GOMAXPROCS(0), maxWorkers)
	ring := rings.Get().(*batchRing)
	if len(ring.batches) != 2*workers {
		*ring = batchRing{batches: make([]batch, 2*workers)}
	}
	for i := range ring.batches {
		ring.batches[i].encoder = newEncoder(feed, config)
		ring.batches[i].events = slices.Grow(ring.batches[i].events, batchSize)
	}
	return ring
}

// rings are those that have been flushed. Their buffers are a megabyte, which a server would else make for each feed.
var rings = sync.Pool{New: func() any { return new(batchRing) }}

func (r *batchRing) add(w io.Writer, event revision) error {
	b := &r.batches[r.filling]
	b.events = append(b.events, event)
	if len(b.events) < batchSize {
		return nil
	}
	b.start()
	return r.turn(w)
}

// turn writes the oldest batch, which is then the one to fill.
func (r *batchRing) turn(w io.Writer) error {
	r.filling = (r.filling + 1) % len(r.batches)
	return r.batches[r.filling].finish(w)
}

func (r *batchRing) flush(w io.Writer) error {
	r.batches[r.filling].start()
	for range r.batches {
		if err := r.turn(w); err != nil {
			return err
		}
	}
	rings.Put(r)
	return nil
}

func (s *eventStream) SerializeTo(w io.Writer, config *ical.SerializationConfiguration) error {
	ring := newBatchRing(&s.feed, config)
	for event := range s.feed.Events {
		if err := ring.add(w, revision{Event: event, previous: s.feed.Previous.find(&event)}); err != nil {
			return err
		}
	}
	return ring.flush(w)
}
