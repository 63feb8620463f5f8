package ics

import (
	"bytes"
	"errors"
	"strconv"
	"time"
	"unicode/utf8"

	ical "github.com/arran4/golang-ical"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
)

const (
	stampLayout = "20060102T150405Z"
	allDay      = ";VALUE=DATE"

	mostRemembered = 2048 // tails
)

// An encoder writes events. What many end with goes through the library once.
type encoder struct {
	config  *ical.SerializationConfiguration
	feed    *Feed
	now     unixTime
	tails   map[tailKey][]byte
	scanner eventScanner
	text    []byte // before it is escaped
}

// A tailKey says what stands at the end of an event, which many share.
type tailKey struct {
	categories feeds.Category
	isBusy     bool
	stamp      unixTime
	sequence   int
	alarm      time.Duration // from the start, or noAlarm
	alarmText  string
}

type unixTime = int64

// A revision is an event to write, beside what was last published under its UID.
type revision struct {
	feeds.Event
	previous version
}

func newEncoder(feed *Feed, config *ical.SerializationConfiguration) *encoder {
	return &encoder{
		config: config,
		feed:   feed,
		now:    feed.Now.Unix(),
		tails:  map[tailKey][]byte{},
	}
}

// encode writes an event with its old stamp, and writes the tail again if the event proves to have changed.
func (e *encoder) encode(out *bytes.Buffer, event *revision) error {
	start := out.Len()
	out.Write(appendHead(out.AvailableBuffer(), event))
	e.text = event.AppendDescription(e.text[:0])
	writeText(out, ical.PropertyDescription, e.text)
	e.text = append(e.text[:0], event.Title...)
	if !utf8.Valid(e.text) {
		e.text = []byte(plain(event.Title))
	}
	writeText(out, ical.PropertySummary, e.text)
	endOfWords := out.Len()
	key := e.newTailKey(&event.Event)
	previous := event.previous
	if previous.stamp.IsZero() {
		return e.writeTail(out, key)
	}
	key.stamp = previous.stamp.Unix()
	key.sequence = previous.sequence
	if err := e.writeTail(out, key); err != nil {
		return err
	}
	current := e.scanner.contentOf(out.Bytes()[start:])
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

// newTailKey is for an event that was never published.
func (e *encoder) newTailKey(event *feeds.Event) tailKey {
	key := tailKey{categories: event.Categories, isBusy: event.IsBusy, stamp: e.now, alarm: e.feed.alarm(event)}
	if key.alarm != noAlarm {
		key.alarmText = event.Caption()
	}
	return key
}

// appendHead makes a mere time last a minute, since some apps show an event with no end as a whole day.
func appendHead(b []byte, event *revision) []byte {
	b = append(b, "BEGIN:VEVENT\r\nUID:"...)
	b = event.AppendUID(b)
	if event.Time.IsZero() {
		b = append(b, "\r\nDTSTART"+allDay+":"...)
		b = appendDate(b, event.First)
		b = append(b, "\r\nDTEND"+allDay+":"...)
		b = appendDate(b, event.Last.Add(1))
	} else {
		start := event.Time.UTC()
		end := event.End.UTC()
		if event.End.IsZero() {
			end = start.Add(time.Minute)
		}
		b = append(b, "\r\nDTSTART:"...)
		b = appendInstant(b, start)
		b = append(b, "\r\nDTEND:"...)
		b = appendInstant(b, end)
	}
	return append(b, "\r\n"...)
}

// appendInstant writes what stampLayout gives of a time in UTC, but several times as fast.
func appendInstant(b []byte, at time.Time) []byte {
	year, month, day := at.Date()
	hour, minute, second := at.Clock()
	b = appendPairs(b, year/100, year%100, int(month), day)
	b = appendPairs(append(b, 'T'), hour, minute, second)
	return append(b, 'Z')
}

// appendDate writes YYYYMMDD.
func appendDate(b []byte, day chrono.Day) []byte {
	date := civil.Gregorian.Date(day)
	return appendPairs(b, date.Year/100, date.Year%100, int(date.Month), date.Day)
}

// appendPairs writes each number in two digits.
func appendPairs(b []byte, numbers ...int) []byte {
	for _, n := range numbers {
		b = append(b, '0'+byte(n)/10, '0'+byte(n)%10)
	}
	return b
}

func (e *encoder) writeTail(out *bytes.Buffer, key tailKey) error {
	if written, known := e.tails[key]; known {
		out.Write(written)
		return nil
	}
	start := out.Len()
	stamp := time.Unix(key.stamp, 0).UTC().Format(stampLayout)
	err := errors.Join(
		e.property(out, ical.PropertyDtstamp, stamp),
		e.property(out, ical.PropertyLastModified, stamp),
		e.property(out, ical.PropertySequence, strconv.Itoa(key.sequence)),
		e.writeAvailability(out, key),
	)
	for _, category := range key.categories.Names() {
		err = errors.Join(err, e.property(out, ical.PropertyCategories, category))
	}
	if err == nil && key.alarm != noAlarm {
		err = e.writeAlarm(out, key)
	}
	out.WriteString("END:VEVENT\r\n")
	if len(e.tails) < mostRemembered {
		e.tails[key] = bytes.Clone(out.Bytes()[start:])
	}
	return err
}

func (e *encoder) property(out *bytes.Buffer, name ical.Property, value string) error {
	property := ical.BaseProperty{IANAToken: string(name), Value: value}
	return property.SerializeTo(out, e.config)
}

// writeAvailability says "out of office" in Outlook's own words (MS-OXCICAL).
func (e *encoder) writeAvailability(out *bytes.Buffer, key tailKey) error {
	if !key.isBusy {
		return e.property(out, ical.PropertyTransp, string(ical.TransparencyTransparent))
	}
	return errors.Join(
		e.property(out, ical.PropertyTransp, string(ical.TransparencyOpaque)),
		e.property(out, "X-MICROSOFT-CDO-BUSYSTATUS", "OOF"),
	)
}

func (e *encoder) writeAlarm(out *bytes.Buffer, key tailKey) error {
	var alarm ical.VAlarm
	alarm.SetAction(ical.ActionDisplay)
	alarm.SetTrigger(trigger(key.alarm))
	alarm.SetProperty(ical.ComponentPropertyDescription, plain(key.alarmText))
	return alarm.SerializeTo(out, e.config)
}
