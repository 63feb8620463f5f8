package feeds

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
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
		return yearly(hebrew.Present.YearOf, newTimekeeper(s).add)(span, s)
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
}

func newTimekeeper(s *Selection) *timekeeper {
	p, l := s.Place, s.Language
	k := &timekeeper{l: l, Practice: times.Practice{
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

func (k *timekeeper) event(t *times.Time) Event {
	l, words, date := k.l, timeWords[t.Kind], civil.Gregorian.Date(t.Day)
	title, label := language.Message("{name}: {time}"), language.Message("short title|{name} {time}")
	if t.At.IsZero() {
		title, label = "{name}: no time by the sun", "short title|{name}: no time"
	} else if t.Kind == times.CandleLighting && t.Rule.Base != times.Sunset {
		title, label = "{name}: not before {time}", "short title|{name} after {time}"
	}
	clock := l.Time(t.At.Hour(), t.At.Minute())
	short := clock
	if !t.At.IsZero() && civil.Gregorian.Day(t.At.Date()) > t.Day { // a cell has no description to say so
		short = l.Text("a day, and a time on it|{day}, {time}", "day", l.ShortWeekday(t.At.Weekday()), "time", clock)
	}
	return Event{
		Span: days(t.Day, 1), Time: t.At, Categories: Times,
		id:    identity{kind: Kind(t.Kind), year: date.Year, number: 100*int(date.Month) + date.Day, whose: k.place},
		Title: l.Text(title, "name", l.Text(words.title), "time", clock), Label: l.Text(label, "name", l.Text(words.label), "time", short),
		describe: func() string { return lines(k.how(t.Rule), k.caveat(t), k.occasion(t), k.where) },
	}
}

// how says how a rule reaches its time.
func (k *timekeeper) how(rule times.Rule) string {
	l, minutes := k.l, int(rule.Offset.Abs().Minutes())
	degrees := l.Digits(strconv.FormatFloat(math.Round(float64(rule.Depression)*1000)/1000, 'f', -1, 64))
	switch {
	case rule.Base == times.Daylight:
		return l.Text("When {hours} twelfths of the time from sunrise to sunset have passed.", "hours", l.Number(rule.Hours))
	case rule.Base == times.Dawn:
		return l.Text("At dawn, when the sun is {degrees}° below the horizon.", "degrees", degrees)
	case rule.Base == times.Dusk && rule.Offset != 0:
		return l.Text("{minutes} minutes before the sun is {degrees}° below the horizon.", "minutes", l.Digits(fmt.Sprint(-rule.Offset.Minutes())), "degrees", degrees)
	case rule.Base == times.Dusk:
		return l.Text("At nightfall, when the sun is {degrees}° below the horizon.", "degrees", degrees)
	case minutes == 0:
		return l.Text("At sunset.")
	case rule.Base == times.AfterSunset:
		return l.Count(minutes, "{n} minute after sunset.", "{n} minutes after sunset.")
	}
	return l.Count(minutes, "{n} minute before sunset.", "{n} minutes before sunset.")
}

func (k *timekeeper) caveat(t *times.Time) string {
	switch {
	case t.At.IsZero() && (t.Rule.Base == times.Dawn || t.Rule.Base == times.Dusk):
		return k.l.Text("The sun does not pass that depth here on this day, so there is no time. Follow local practice.")
	case t.At.IsZero():
		return k.l.Text("The sun does not rise and set here on this day, so there is no time. Follow local practice.")
	case civil.Gregorian.Day(t.At.Date()) > t.Day:
		return k.l.Text("That is after midnight, early on {day}.", "day", k.l.Day(t.Day.Add(1)))
	case civil.Gregorian.Day(t.At.Date()) < t.Day:
		return k.l.Text("That is before midnight, late on {day}.", "day", k.l.Day(t.Day.Add(-1)))
	}
	return ""
}

func (k *timekeeper) occasion(t *times.Time) string {
	l, name := k.l, ""
	switch {
	case t.Kind == times.ChanukahLighting && t.Day.Weekday() == time.Friday:
		return l.Text("It is Friday, so light before sunset, and before the Sabbath candles.")
	case t.Kind == times.ChanukahLighting && t.Day.Weekday() == time.Saturday:
		return l.Text("Light after the Sabbath has ended.")
	case t.Kind == times.ChametzBurning && hebrew.Present.Date(t.Day).Day != 14:
		return l.Text("Passover eve is a Sabbath, so chametz is burnt on Friday.")
	case strings.HasPrefix(string(t.Kind), "chametz"):
		return ""
	case t.Occasion == "":
		name = l.Text("Shabbat")
	case t.Occasion == "rosh-hashanah":
		name = l.Text("Rosh Hashanah")
	case t.Occasion == "passover":
		name = l.Text("Passover")
	default:
		name = l.Text(wordsFor(t.Occasion, k.Region).title)
	}
	return l.Text("the day that a time is for|For {name}.", "name", name)
}
