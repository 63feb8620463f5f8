package ics

import (
	"bytes"
	"errors"
	"io"
	"strconv"
	"time"

	ical "github.com/arran4/golang-ical"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
)

const (
	stampLayout = "20060102T150405Z"
	// As part of the name, the way the library itself writes REFRESH-INTERVAL, this needs no map to be sorted for each date.
	allDay = ";VALUE=DATE"
	// Enough for every title that recurs, and a bound on those that name a year.
	mostRemembered = 2048
)

// An encoder refills one VEVENT for each event, because building a new one
// through the library's setters costs more than writing it.
type encoder struct {
	feed   *Feed
	config *ical.SerializationConfiguration
	now    unixTime
	vevent ical.VEvent
	tail   tail
	tails  map[tailKey][]byte

	// A whole day has an end, and a time has none (RFC 5545, 3.6.1).
	wholeDay, timed []ical.IANAProperty
}

// A tail is the end of an event, which is the same for all that share a title,
// stamp and sequence. The library writes it once, and it is then copied.
type tail struct {
	ical.ComponentBase
	written []byte
}

type tailKey struct {
	title      string
	categories feeds.Category
	alarm      time.Duration // from the start, or noAlarm
	stamp      unixTime
	sequence   int
}

type unixTime = int64

// A revision is an event to write, beside what was last published under its UID.
type revision struct {
	feeds.Event
	uid      string
	previous version
}

func (t *tail) SerializeTo(w io.Writer, _ *ical.SerializationConfiguration) error {
	_, err := w.Write(t.written)
	return err
}

func newEncoder(feed *Feed, config *ical.SerializationConfiguration) *encoder {
	e := &encoder{feed: feed, config: config, now: feed.Now.Unix(), tails: map[tailKey][]byte{}}
	properties := func(names ...ical.Property) (list []ical.IANAProperty) {
		for _, name := range names {
			list = append(list, ical.IANAProperty{BaseProperty: ical.BaseProperty{IANAToken: string(name)}})
		}
		return list
	}
	e.wholeDay = properties(ical.PropertyUid, ical.PropertyDtstart+allDay, ical.PropertyDtend+allDay, ical.PropertyDescription)
	e.timed = properties(ical.PropertyUid, ical.PropertyDtstart, ical.PropertyDescription)
	e.vevent.Components = []ical.Component{&e.tail}
	return e
}

func (e *encoder) encode(out *bytes.Buffer, event *revision) error {
	values := e.timed
	if event.Time.IsZero() {
		values = e.wholeDay
		values[1].Value, values[2].Value = date(event.First), date(event.Last.Add(1))
	} else {
		values[1].Value = event.Time.UTC().Format(stampLayout)
	}
	values[0].Value, values[len(values)-1].Value, e.vevent.Properties = event.uid, plain(event.Description()), values
	key, previous := tailKey{title: event.Title, categories: event.Categories, alarm: e.feed.alarm(&event.Event), stamp: e.now}, event.previous
	if previous.stamp.IsZero() {
		return e.write(out, key)
	}
	start := out.Len()
	key.stamp, key.sequence = previous.stamp.Unix(), previous.sequence
	if err := e.write(out, key); err != nil {
		return err
	}
	current := contentOf(out.Bytes()[start:])
	if current == previous.content {
		return nil
	}
	// Apps take a changed event only if its stamp is later, whatever the clock says,
	// and a moved one only if its sequence is higher (RFC 5545, 3.8.7.4).
	key.stamp = max(e.now, key.stamp+1)
	if current.dates != previous.dates {
		key.sequence++
	}
	out.Truncate(start)
	return e.write(out, key)
}

func (e *encoder) write(out *bytes.Buffer, key tailKey) (err error) {
	if e.tail.written = e.tails[key]; e.tail.written == nil {
		if e.tail.written, err = e.writeTail(key); err != nil {
			return err
		}
		if len(e.tails) < mostRemembered {
			e.tails[key] = e.tail.written
		}
	}
	return e.vevent.SerializeTo(out, e.config)
}

func (e *encoder) writeTail(key tailKey) ([]byte, error) {
	out := bytes.NewBuffer(make([]byte, 0, 160))
	line := func(name ical.Property, value string) error {
		return (&ical.BaseProperty{IANAToken: string(name), Value: value}).SerializeTo(out, e.config)
	}
	stamp := time.Unix(key.stamp, 0).UTC().Format(stampLayout)
	err := errors.Join(
		line(ical.PropertySummary, plain(key.title)),
		line(ical.PropertyDtstamp, stamp),
		line(ical.PropertyLastModified, stamp),
		line(ical.PropertySequence, strconv.Itoa(key.sequence)),
		line(ical.PropertyTransp, string(ical.TransparencyTransparent)),
	)
	for _, category := range key.categories.Names() {
		err = errors.Join(err, line(ical.PropertyCategories, category))
	}
	if err == nil && key.alarm != noAlarm {
		var alarm ical.VAlarm
		alarm.SetAction(ical.ActionDisplay)
		alarm.SetTrigger(trigger(key.alarm))
		alarm.SetProperty(ical.ComponentPropertyDescription, plain(key.title))
		err = alarm.SerializeTo(out, e.config)
	}
	return out.Bytes(), err
}

func date(day chrono.Day) string {
	iso := civil.AppendISO(make([]byte, 0, 16), day)
	return string(append(iso[:4], iso[5], iso[6], iso[8], iso[9]))
}
