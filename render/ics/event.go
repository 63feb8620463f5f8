package ics

import (
	"bytes"
	"errors"
	"strconv"
	"time"

	ical "github.com/arran4/golang-ical"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
)

const (
	stampLayout = "20060102T150405Z"
	allDay      = ";VALUE=DATE"
)

// An encoder writes events. Their UIDs and dates are short and plain, so only the rest needs the library.
type encoder struct {
	liner
	feed    *Feed
	now     unixTime
	tails   map[tailKey][]byte
	summary summary
}

// A tailKey says what stands at the end of an event, which many share.
type tailKey struct {
	categories feeds.Category
	stamp      unixTime
	sequence   int
	alarm      time.Duration // from the start, or noAlarm
	alarmText  string
}

type unixTime = int64

// A revision is an event to write, beside what was last published under its UID.
type revision struct {
	feeds.Event
	uid      string
	previous version
}

func newEncoder(feed *Feed, config *ical.SerializationConfiguration) *encoder {
	return &encoder{liner: liner{config, map[piece][]byte{}}, feed: feed, now: feed.Now.Unix(), tails: map[tailKey][]byte{}}
}

func (e *encoder) encode(out *bytes.Buffer, event *revision) error {
	start := out.Len()
	out.Write(appendHead(out.AvailableBuffer(), event))
	if err := errors.Join(e.property(out, ical.PropertyDescription, event.Description()), e.property(out, ical.PropertySummary, event.Title)); err != nil {
		return err
	}
	key, previous, endOfWords := tailKey{categories: event.Categories, alarm: e.feed.alarm(&event.Event), stamp: e.now}, event.previous, out.Len()
	if key.alarm != noAlarm {
		key.alarmText = event.Title
	}
	if previous.stamp.IsZero() {
		return e.writeTail(out, key)
	}
	key.stamp, key.sequence = previous.stamp.Unix(), previous.sequence
	if err := e.writeTail(out, key); err != nil {
		return err
	}
	current := e.summary.of(out.Bytes()[start:])
	if current == previous.content {
		return nil
	}
	// Apps take a changed event only if its stamp is later, whatever the clock says,
	// and a moved one only if its sequence is higher (RFC 5545, 3.8.7.4).
	key.stamp = max(e.now, key.stamp+1)
	if current.dates != previous.dates {
		key.sequence++
	}
	out.Truncate(endOfWords)
	return e.writeTail(out, key)
}

// appendHead makes a time last a minute, since some apps show an event with no end as a whole day.
func appendHead(b []byte, event *revision) []byte {
	b = append(append(b, "BEGIN:VEVENT\r\nUID:"...), event.uid...)
	if event.Time.IsZero() {
		b = appendDate(append(b, "\r\nDTSTART"+allDay+":"...), event.First)
		b = appendDate(append(b, "\r\nDTEND"+allDay+":"...), event.Last.Add(1))
	} else {
		b = event.Time.UTC().AppendFormat(append(b, "\r\nDTSTART:"...), stampLayout)
		b = event.Time.Add(time.Minute).UTC().AppendFormat(append(b, "\r\nDTEND:"...), stampLayout)
	}
	return append(b, "\r\n"...)
}

func appendDate(b []byte, day chrono.Day) []byte {
	iso := civil.AppendISO(make([]byte, 0, 16), day)
	return append(append(b, iso[:4]...), iso[5], iso[6], iso[8], iso[9])
}

func (e *encoder) writeTail(out *bytes.Buffer, key tailKey) error {
	if written, known := e.tails[key]; known {
		out.Write(written)
		return nil
	}
	start, stamp := out.Len(), time.Unix(key.stamp, 0).UTC().Format(stampLayout)
	err := errors.Join(
		e.property(out, ical.PropertyDtstamp, stamp),
		e.property(out, ical.PropertyLastModified, stamp),
		e.property(out, ical.PropertySequence, strconv.Itoa(key.sequence)),
		e.property(out, ical.PropertyTransp, string(ical.TransparencyTransparent)),
	)
	for _, category := range key.categories.Names() {
		err = errors.Join(err, e.property(out, ical.PropertyCategories, category))
	}
	if err == nil && key.alarm != noAlarm {
		var alarm ical.VAlarm
		alarm.SetAction(ical.ActionDisplay)
		alarm.SetTrigger(trigger(key.alarm))
		alarm.SetProperty(ical.ComponentPropertyDescription, plain(key.alarmText))
		err = alarm.SerializeTo(out, e.config)
	}
	if out.WriteString("END:VEVENT\r\n"); len(e.tails) < mostRemembered {
		e.tails[key] = bytes.Clone(out.Bytes()[start:])
	}
	return err
}
