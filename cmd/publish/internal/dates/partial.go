package dates

import (
	"errors"
	"slices"

	"taqwim/engine/convert"
	"taqwim/engine/search"
)

// An Order says how to read a date like 03/04/2027.
type Order string

// The orders. The empty one is unknown.
const (
	DayFirst   Order = "day-first"
	MonthFirst Order = "month-first"
)

// OrderOf returns the order that a date in numbers must have, and whether it needs one to be read at all.
func OrderOf(text string) (order Order, needed bool) {
	t := tokenize(text)
	if len(t) > 3 {
		t, _, _ = cutMarks(t, nil)
		t = slices.DeleteFunc(t, func(t token) bool { return !t.isNumber })
	}
	switch {
	case len(t) != 3 || t[0].yearLike || !t[2].yearLike || slices.ContainsFunc(t, func(t token) bool { return t.text[0] > '9' }) || hasMonthName(text):
		return "", false
	case t[0].value > 13 || (t[0].value == 13 && t[2].value < 3761):
		return DayFirst, false
	case t[1].value > 13 || (t[1].value == 13 && t[2].value < 3761):
		return MonthFirst, false
	}
	return "", t[0].value != t[1].value
}

func hasMonthName(text string) bool {
	return slices.ContainsFunc(tokenize(text), func(t token) bool {
		return !t.isNumber && len(monthsNamed(monthKey([]token{t}), convert.Calendars())) > 0
	})
}

// A Part is a date that may lack its day, its month or its year.
type Part search.Part

// ErrNoMonth is the error for a text that is not a month with at most one number.
var ErrNoMonth = errors.New("it is not a month with a day or a year")

// ParsePart reads a month alone, or with a day or a year, as each calendar that has such a month, the usual one first.
func ParsePart(text string, calendar *convert.Calendar) ([]Part, error) {
	r := &reader{text: text}
	if len(text) > longestDate {
		return nil, ErrNoMonth
	}
	tokens, err := r.cutContext(tokenize(text), calendar, 99)
	if err != nil || len(tokens) == 0 {
		return nil, ErrNoMonth
	}
	if parts := partsOf(tokens, r.calendars, false); parts != nil {
		return parts, nil
	}
	return nil, ErrNoMonth
}

// partsOf reads a month's name with a day or a year beside it, or with both if whole dates are wanted too.
func partsOf(tokens []token, possible []*convert.Calendar, whole bool) (parts []Part) {
	for _, around := range [][2]int{{0, 0}, {1, 0}, {0, 1}, {1, 1}, {0, 2}} {
		start, end := around[0], len(tokens)-around[1]
		if start >= end || (around[0]+around[1] == 2 && !whole) {
			continue
		}
		var part Part
		sound := true
		for _, number := range slices.Concat(tokens[:start], tokens[end:]) {
			switch {
			case number.isNumber && number.yearLike && !part.HasYear:
				part.Year, part.HasYear = number.year(), true
			case number.isNumber && !number.yearLike && number.value > 0 && part.Day == 0:
				part.Day = number.value
			default:
				sound = false
			}
		}
		if matches := monthsNamed(monthKey(tokens[start:end]), possible); sound && len(matches) > 0 {
			for _, m := range matches {
				part.Calendar, part.Month = m.calendar, m.month
				parts = append(parts, part)
			}
			return parts
		}
	}
	return nil
}

// Example returns a date that has the part's day and month, in some year of our own times.
func (p Part) Example() (convert.Date, bool) {
	const lateIn2000 = 2451900
	first := p.Calendar.YearOf(lateIn2000)
	for year := first; year < first+60; year++ {
		if day, err := locate(p.Calendar, year, byName(p.Month), max(p.Day, 1)); err == nil {
			return p.Calendar.Date(day), true
		}
	}
	return convert.Date{}, false
}
