// Package times gives the times of the Jewish year at a place: candles, Havdalah, fasts, Chanukah and chametz.
package times

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
	"taqwim/engine/sun"
)

// A Kind says what a time is for.
type Kind string

// The kinds.
const (
	CandleLighting   Kind = "candle-lighting"
	Havdalah         Kind = "havdalah"
	FastBegins       Kind = "fast-begins"
	FastEnds         Kind = "fast-ends"
	ChanukahLighting Kind = "chanukah-lighting"
	ChametzEating    Kind = "chametz-eating"
	ChametzBurning   Kind = "chametz-burning"
)

// A Rule is one way of reaching a time.
type Rule struct {
	Base       Base
	Depression sun.Degrees   // of the sun, at Dawn and Dusk
	Offset     time.Duration // from the base
	Hours      int           // of the twelve of Daylight
}

// A Base is what a rule counts from.
type Base int

// The bases. Sunset and Daylight are rounded down, since they give deadlines.
const (
	Sunset Base = iota
	AfterSunset
	Dawn
	Dusk
	Daylight
)

// Nightfall is the usual end of a day of rest.
func Nightfall() Rule { return Rule{Base: Dusk, Depression: 8.5} }

// A Practice is a place and how its people keep time.
type Practice struct {
	sun.Observer
	Region    hebrew.Region
	Candles   time.Duration // before sunset
	Havdalah  Rule
	Elevation float64 // in metres, or 0 to take sunrise and sunset at sea level
}

// A Time is one time, with its working.
type Time struct {
	Kind     Kind
	Day      chrono.Day  // that it belongs to, even if it is past midnight
	Occasion festival.ID // empty for a plain Sabbath
	Rule     Rule
	At       time.Time // zero if the sun gives no time
}

// Apply returns the time that a rule gives on a day, to the minute, or the zero time.
func (p Practice) Apply(rule Rule, day chrono.Day) time.Time {
	horizon := sun.Horizon + sun.Dip(p.Elevation)
	var at time.Time
	var found bool
	switch rule.Base {
	case Dawn:
		at, found = p.Morning(day, rule.Depression)
	case Dusk:
		at, found = p.Evening(day, rule.Depression)
	default:
		at, found = p.Evening(day, horizon)
	}
	if rule.Base == Daylight {
		sunrise, rises := p.Morning(day, horizon)
		at, found = sunrise.Add(at.Sub(sunrise)/12*time.Duration(rule.Hours)), found && rises
	}
	if !found {
		return time.Time{}
	}
	at = at.Add(rule.Offset)
	if rule.Base == Sunset || rule.Base == Daylight {
		return p.onTheClocks(at.Truncate(time.Minute))
	}
	return p.onTheClocks(at.Round(time.Minute))
}

// onTheClocks rounds the odd seconds of a local mean time, which RFC 3339 cannot write.
func (p Practice) onTheClocks(at time.Time) time.Time {
	at = at.In(p.Zone)
	if name, offset := at.Zone(); offset%60 != 0 {
		return at.In(time.FixedZone(name, int((time.Duration(offset) * time.Second).Round(time.Minute).Seconds())))
	}
	return at
}

// CandlesOn returns the rule for lighting a flame before a day of rest.
func (p Practice) CandlesOn(day chrono.Day, isRestDay bool) Rule {
	if isRestDay && day.Weekday() != time.Friday {
		return p.Havdalah // nothing may be prepared until the first day is over
	}
	return Rule{Base: Sunset, Offset: -p.Candles}
}

// Year returns the times of a Hebrew year, in order.
func (p Practice) Year(year *hebrew.Year) []Time {
	list := make([]Time, 0, 150)
	add := func(kind Kind, day chrono.Day, occasion festival.ID, rule Rule) {
		list = append(list, Time{kind, day, occasion, rule, p.Apply(rule, day)})
	}
	days := festival.Days(year, p.Region)
	// The festival of rest on each day, up to the next new year.
	rest := make([]festival.ID, year.Days()+1)
	rest[1], rest[year.Days()] = "rosh-hashanah", "rosh-hashanah"
	for _, day := range days {
		if day.ID.IsRestDay(p.Region) {
			rest[day.Day.Sub(year.First)] = day.ID
		}
		p.addSpecial(day, add)
	}
	for i := range year.Days() {
		day := year.First.Add(i)
		today, tomorrow := rest[i] != "" || day.Weekday() == time.Saturday, rest[i+1] != "" || day.Weekday() == time.Friday
		if tomorrow {
			add(CandleLighting, day, rest[i+1], p.CandlesOn(day, today))
		} else if today {
			add(Havdalah, day, rest[i], p.Havdalah)
		}
	}
	slices.SortStableFunc(list, func(a, b Time) int { return cmp.Or(cmp.Compare(a.Day, b.Day), a.At.Compare(b.At)) })
	return list
}

func (p Practice) addSpecial(day festival.Day, add func(Kind, chrono.Day, festival.ID, Rule)) {
	switch id, weekday := string(day.ID), day.Day.Weekday(); {
	case id == "tisha-bav":
		add(FastBegins, day.Day.Add(-1), day.ID, Rule{Base: Sunset})
		add(FastEnds, day.Day, day.ID, Rule{Base: Dusk, Depression: 6.45})
	case strings.HasPrefix(id, "fast-of-"):
		add(FastBegins, day.Day, day.ID, Rule{Base: Dawn, Depression: 16.1})
		end := Rule{Base: Dusk, Depression: 7 + 5.0/60}
		if p.Region == hebrew.Israel {
			end = Rule{Base: AfterSunset, Offset: 15 * time.Minute}
		}
		// One that runs into the Sabbath or Passover ends with its meal.
		if weekday != time.Friday && (id != "fast-of-the-firstborn" || day.Moved != 0) {
			add(FastEnds, day.Day, day.ID, end)
		}
	case strings.HasPrefix(id, "chanukah-candle"):
		rule := Rule{Base: Dusk, Depression: 7.083, Offset: -13*time.Minute - 30*time.Second}
		if weekday >= time.Friday {
			rule = p.CandlesOn(day.Day, weekday == time.Saturday)
		}
		add(ChanukahLighting, day.Day, day.ID, rule)
	case id == "passover-eve":
		add(ChametzEating, day.Day, day.ID, Rule{Base: Daylight, Hours: 4})
		if weekday == time.Saturday {
			day.Day--
		}
		add(ChametzBurning, day.Day, day.ID, Rule{Base: Daylight, Hours: 5})
	}
}
