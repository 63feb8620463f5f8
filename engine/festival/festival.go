// Package festival places the festivals, fasts, special Sabbaths and modern
// days in a Hebrew year.
package festival

import (
	"cmp"
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
	"taqwim/engine/internal/floor"
)

// An ID names a day of the Jewish year, such as "yom-kippur". IDs never change.
type ID string

// A Day is one festival day in one year.
type Day struct {
	ID    ID
	Day   chrono.Day
	Moved int // days from its usual date, to keep clear of the Sabbath
}

// Days returns the days of a year in order. Rosh Hashanah is listed once, on its first day.
func Days(year *hebrew.Year, region hebrew.Region) []Day {
	return appendDays(make([]Day, 0, len(table)+1), year, region) // so short that the list can stay on a caller's stack
}

func appendDays(days []Day, year *hebrew.Year, region hebrew.Region) []Day {
	for i := range table {
		if day, kept := table[i].place(year, region); kept {
			days = append(days, day)
		}
	}
	// The blessing of the sun comes every 28 Julian years.
	const blessed, cycle chrono.Day = 2454930, 10227 // 2009-04-08
	if day := year.Last - floor.Mod(year.Last-blessed, cycle); year.Contains(day) {
		days = append(days, Day{ID: "birkat-hachama", Day: day})
	}
	slices.SortStableFunc(days, func(a, b Day) int { return cmp.Compare(a.Day, b.Day) })
	return days
}

func (r *row) place(year *hebrew.Year, region hebrew.Region) (Day, bool) {
	name := r.month
	if name == hebrew.Adar && year.IsLeap() {
		name = hebrew.AdarII
	}
	month, exists := year.Month(name)
	begun := r.since == 0 || year.Number >= r.since
	isKeptHere := r.only == "" || (r.only == hebrew.Israel) == (region == hebrew.Israel)
	if !exists || !begun || !isKeptHere {
		return Day{}, false
	}
	nominal := month.First.Add(r.day - 1)
	if r.when != nil && !slices.Contains(r.when, nominal.Weekday()) {
		return Day{}, false
	}
	kept := nominal
	if r.move != nil {
		kept = r.move(nominal, year.Number)
	}
	day := Day{ID: r.id, Day: kept.Add(r.then)}
	if !r.sabbath {
		day.Moved = kept.Sub(nominal)
	}
	return day, true
}

// NewMonth returns Rosh Chodesh: the first of the month, with the day before if
// that is a 30th. Tishri has none, because Rosh Hashanah takes its place.
func NewMonth(year *hebrew.Year, name hebrew.MonthName) (chrono.Span, bool) {
	index := slices.IndexFunc(year.Months, func(m hebrew.Month) bool { return m.Name == name })
	if index < 1 {
		return chrono.Span{}, false
	}
	return chrono.Span{First: year.Months[index-1].First.Add(29), Last: year.Months[index].First}, true
}

// Mevarchim returns the Sabbath on which a month is announced: the last before its Rosh Chodesh. Tishri has none.
func Mevarchim(year *hebrew.Year, name hebrew.MonthName) (chrono.Day, bool) {
	span, kept := NewMonth(year, name)
	return span.First.Add(-1).OnOrBefore(time.Saturday), kept
}
