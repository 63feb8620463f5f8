package ics

import (
	"bytes"
	"strconv"
	"time"

	ical "github.com/arran4/golang-ical"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
)

const stampLayout = "20060102T150405Z"

// An encoder refills one VEVENT for each event, because building a new one
// through the library's setters costs more than writing it.
type encoder struct {
	feed   *Feed
	config *ical.SerializationConfiguration
	now    string
	vevent ical.VEvent
	alarm  *ical.VAlarm

	uid, stamp, start, end, summary, description *string
}

func newEncoder(feed *Feed, config *ical.SerializationConfiguration) *encoder {
	e := &encoder{feed: feed, config: config, now: feed.Now.UTC().Format(stampLayout)}
	e.vevent.Properties = make([]ical.IANAProperty, 0, 7) // never regrown, so the pointers into it hold
	add := func(name ical.Property, parameters map[string][]string) *string {
		property := ical.BaseProperty{IANAToken: string(name), ICalParameters: parameters}
		e.vevent.Properties = append(e.vevent.Properties, ical.IANAProperty{BaseProperty: property})
		return &e.vevent.Properties[len(e.vevent.Properties)-1].Value
	}
	e.uid = add(ical.PropertyUid, nil)
	e.stamp = add(ical.PropertyDtstamp, nil)
	e.start = add(ical.PropertyDtstart, valueType(ical.ValueDataTypeDate))
	e.end = add(ical.PropertyDtend, valueType(ical.ValueDataTypeDate))
	e.summary = add(ical.PropertySummary, nil)
	e.description = add(ical.PropertyDescription, nil)
	*add(ical.PropertyTransp, nil) = string(ical.TransparencyTransparent)
	if feed.Reminder != nil {
		e.alarm = e.vevent.AddAlarm()
		e.alarm.SetAction(ical.ActionDisplay)
		e.alarm.SetTrigger("-P" + strconv.Itoa(*feed.Reminder) + "D")
	}
	return e
}

func (e *encoder) encode(out *bytes.Buffer, event feeds.Event) error {
	*e.uid, *e.stamp = event.UID(), e.now
	*e.start, *e.end = date(event.First), date(event.Last.Add(1))
	*e.summary, *e.description = plain(event.Title), event.Description()
	if e.alarm != nil {
		e.alarm.SetProperty(ical.ComponentPropertyDescription, *e.summary)
	}
	if previous, published := e.feed.Previous.versions[*e.uid]; published {
		start := out.Len()
		*e.stamp = previous.stamp.Format(stampLayout)
		if err := e.vevent.SerializeTo(out, e.config); err != nil || fingerprint(out.Bytes()[start:]) == previous.fingerprint {
			return err
		}
		// Apps take a changed event only if its stamp is later, whatever the clock says.
		out.Truncate(start)
		*e.stamp = max(e.now, previous.stamp.Add(time.Second).Format(stampLayout))
	}
	return e.vevent.SerializeTo(out, e.config)
}

func date(day chrono.Day) string {
	iso := civil.ISO(day)
	return iso[:4] + iso[5:7] + iso[8:]
}
