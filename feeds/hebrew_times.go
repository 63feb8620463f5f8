package feeds

import (
	"cmp"
	"fmt"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/sun"
	"taqwim/engine/times"
	"taqwim/feeds/language"
)

var hebrewTimes = Series{
	Name:    "hebrew-times",
	Title:   "Candle lighting and other times",
	Summary: "Candle lighting, Havdalah, the fasts, Chanukah and chametz, calculated for one place.",
	Color:   "darkorange",
	kinds:   []Kind{"candle-lighting", "havdalah", "fast-begins", "fast-ends", "chanukah-lighting", "chametz-eating", "chametz-burning"},
	events: func(span chrono.Span, s *Selection) batches {
		if s.Place == nil {
			return func() ([]Event, bool) { return nil, false }
		}
		return inYears(hebrew.Present.YearOf(span.First), hebrew.Present.YearOf(span.Last), newTimekeeper(s).add, s)
	},
}

// Timing is where a community departs from the usual times of its place. The zero Timing is the usual.
type Timing struct {
	Candles      *time.Duration // before sunset
	Havdalah     *times.Rule
	UseElevation bool
}

// A timekeeper words the times of one place.
type timekeeper struct {
	times.Practice
	l            *language.Language
	place, where string // for UIDs, and for people
	// The same few words come round every week.
	hows  map[times.Rule]string
	names map[timeName][2]string
}

func newTimekeeper(s *Selection) *timekeeper {
	p, l := s.Place, s.Language
	k := &timekeeper{l: l, hows: map[times.Rule]string{}, names: map[timeName][2]string{}, Practice: times.Practice{
		Observer: p.Observer, Region: s.Region,
		Candles: *cmp.Or(s.Timing.Candles, new(p.Candles())), Havdalah: *cmp.Or(s.Timing.Havdalah, new(times.Nightfall())),
	}}
	angle := func(d sun.Degrees, signs string) string {
		if d < 0 {
			return fmt.Sprintf("%.2f%c", -d, signs[1])
		}
		return fmt.Sprintf("%.2f%c", d, signs[0])
	}
	k.place = angle(p.Latitude, "ns") + angle(p.Longitude, "ew")
	place := p.Coordinates(l)
	if p.Name != "" {
		place = l.Text("a place, and its coordinates|{name} ({coordinates})", "name", p.Title(l), "coordinates", place)
	}
	k.where = l.Text("Calculated for {place}, at sea level. Local practice rules.", "place", place)
	if s.Timing.UseElevation && p.Elevation > 0 {
		k.Elevation = p.Elevation
		k.where = l.Text("Calculated for {place}, at {metres} m above the sea. Local practice rules.", "place", place, "metres", l.Number(int(p.Elevation)))
	}
	return k
}

var timeWords = map[times.Kind]struct{ title, label language.Message }{
	times.CandleLighting:   {"Candle lighting", "short title|Candles"},
	times.Havdalah:         {"Havdalah", "Havdalah"},
	times.FastBegins:       {"Fast begins", "Fast begins"},
	times.FastEnds:         {"Fast ends", "Fast ends"},
	times.ChanukahLighting: {"Chanukah lighting", "short title|Chanukah lights"},
	times.ChametzEating:    {"Last time to eat chametz", "short title|Eat chametz by"},
	times.ChametzBurning:   {"Last time to burn chametz", "short title|Burn chametz by"},
}

func (k *timekeeper) add(list []Event, year int, _ *Selection) []Event {
	found := k.Year(hebrew.Present.Year(year))
	for i := range found {
		list = append(list, k.event(&found[i]))
	}
	return list
}

// A timeName is all that a time's title and label depend on.
type timeName struct {
	kind            times.Kind
	hour, minute    int
	none, notBefore bool
	nextDay         time.Weekday // plus one, if it is past midnight
}

func (k *timekeeper) name(n timeName) (title, label string) {
	if known, found := k.names[n]; found {
		return known[0], known[1]
	}
	l, words := k.l, timeWords[n.kind]
	long, short := language.Message("{name}: {time}"), language.Message("short title|{name} {time}")
	if n.none {
		long, short = "{name}: no time by the sun", "short title|{name}: no time"
	} else if n.notBefore {
		long, short = "{name}: not before {time}", "short title|{name} after {time}"
	}
	clock := l.Time(n.hour, n.minute)
	if title = l.Text(long, "name", l.Text(words.title), "time", clock); n.nextDay != 0 { // a cell has no description to say so
		clock = l.Text("a day, and a time on it|{day}, {time}", "day", l.ShortWeekday(n.nextDay-1), "time", clock)
	}
	label = l.Text(short, "name", l.Text(words.label), "time", clock)
	k.names[n] = [2]string{title, label}
	return title, label
}

func (k *timekeeper) event(t *times.Time) Event {
	date, name := civil.Gregorian.Date(t.Day), timeName{kind: t.Kind, none: t.At.IsZero(), notBefore: t.Kind == times.CandleLighting && t.Rule.Base != times.Sunset}
	_, offset := t.At.Zone() // looked up once, since a zone's rules are slow to apply
	wall := t.At.UTC().Add(time.Duration(offset) * time.Second)
	name.hour, name.minute, _ = wall.Clock()
	if weekday := wall.Weekday(); !name.none && weekday == t.Day.Add(1).Weekday() {
		name.nextDay = weekday + 1
	}
	how, known := k.hows[t.Rule]
	if !known {
		how = k.how(t.Rule)
		k.hows[t.Rule] = how
	}
	title, label := k.name(name)
	caveat := ""
	if name.none || wall.Weekday() != t.Day.Weekday() {
		caveat = k.caveat(t)
	}
	return Event{
		Span: days(t.Day, 1), Time: t.At, Categories: Times, Title: title, Label: label,
		id:       identity{kind: Kind(t.Kind), year: date.Year, number: 100*int(date.Month) + date.Day, whose: k.place},
		describe: func() string { return lines(how, caveat, k.occasion(t), k.where) },
	}
}
