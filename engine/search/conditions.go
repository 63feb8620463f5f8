package search

import (
	"strings"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/internal/floor"
	"taqwim/engine/uighur"
)

func everyNthDay(n int, place func(chrono.Day) int, wanted int) Condition {
	return Condition{mark: func(span chrono.Span, put func(chrono.Span, Distance)) {
		for day := span.First.Add(floor.Mod(wanted-place(span.First), n)); day <= span.Last; day = day.Add(n) {
			put(only(day), Fits)
		}
	}}
}

func sexagenary(day chrono.Day) int { return int(uighur.SexagenaryOf(day)) }

// Weekday is any day of that name.
func Weekday(weekday time.Weekday) Condition {
	return everyNthDay(7, func(day chrono.Day) int { return int(day.Weekday()) }, int(weekday))
}

// SexagenaryDay is any day with that place in the cycle of 60.
func SexagenaryDay(name uighur.Sexagenary) Condition { return everyNthDay(60, sexagenary, int(name)) }

// AnimalDay is any day with the same animal as that place.
func AnimalDay(name uighur.Sexagenary) Condition { return everyNthDay(12, sexagenary, int(name)) }

// UighurYears is so many years in a row, from a first one, and again after each period.
func UighurYears(first, count, period int) Condition {
	has := func(year int) bool { return floor.Mod(year-first, period) < count }
	return Condition{mark: func(span chrono.Span, put func(chrono.Span, Distance)) {
		for year, last := uighur.YearOf(span.First), uighur.YearOf(span.Last); year <= last; year++ {
			if has(year) {
				put(convert.Uighur.Year(year), Fits)
			} else if has(year-1) || has(year+1) {
				put(convert.Uighur.Year(year), OneYear)
			}
		}
	}}
}

// A Part is a date that may lack its day, its month or its year.
type Part struct {
	Calendar *convert.Calendar
	Month    string // as that calendar names it, or ""; plain Adar is either of two
	Day      int    // or 0
	Year     int
	HasYear  bool
}

// Date is any day that has those parts.
func Date(p Part) Condition {
	c := Condition{mark: func(span chrono.Span, put func(chrono.Span, Distance)) {
		for year, last := p.Calendar.YearOf(span.First), p.Calendar.YearOf(span.Last); year <= last; year++ {
			if p.HasYear && year != p.Year {
				continue
			}
			if p.markIn(p.Calendar.Months(year), Fits, put); p.Calendar == convert.Uighur && uighur.FirstInTable <= year && year <= uighur.LastInTable {
				p.markIn(convert.Manuscripts.Months(year), FitsTheTable, put)
			}
		}
	}}
	if p.HasYear {
		c.years = new(p.Calendar.Year(p.Year))
	}
	return c
}

func (p Part) markIn(months []chrono.Month, fit Distance, put func(chrono.Span, Distance)) {
	for _, month := range months {
		switch over := p.Day - month.Days(); {
		case p.Month != "" && p.Month != month.Name && (p.Month != "Adar" || !strings.HasPrefix(month.Name, "Adar I")):
		case p.Day == 0:
			put(month.Span, fit)
		case over <= 0:
			put(only(month.First.Add(p.Day-1)), fit)
		case over <= nearDays && fit == Fits: // a sighted month can have a 30th that the tabular one lacks
			put(chrono.Span{First: month.Last, Last: month.Last.Add(over)}, OneDay+Distance(over-1))
		}
	}
}
