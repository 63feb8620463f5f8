package dates

import (
	"errors"
	"fmt"
	"slices"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/convert"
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

// A Part is a date with a named month, that may lack its day or its year.
type Part struct {
	Calendar *convert.Calendar
	Month    string // as that calendar names it
	Day      int    // 0 if it is not given
	Year     int
	HasYear  bool
}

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
	last := len(tokens) - 1
	for _, split := range []struct{ name, number []token }{{tokens, nil}, {tokens[1:], tokens[:1]}, {tokens[:last], tokens[last:]}} {
		matches := monthsNamed(monthKey(split.name), r.calendars)
		if len(matches) == 0 || (split.number != nil && !split.number[0].isNumber) {
			continue
		}
		var part Part
		if number := split.number; number != nil && number[0].yearLike {
			if part.Year, part.HasYear = number[0].value, true; number[0].letters {
				part.Year += 5000
			}
		} else if number != nil {
			if part.Day = number[0].value; part.Day == 0 {
				return nil, fmt.Errorf("%s has a day 0", choice.Quote(text))
			}
		}
		var parts []Part
		for _, m := range matches {
			part.Calendar, part.Month = m.calendar, m.month
			parts = append(parts, part)
		}
		return parts, nil
	}
	return nil, ErrNoMonth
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
