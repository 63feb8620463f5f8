// Package dates reads a date as people type it, in any calendar: whole, in part, or as the clues of a source.
// It repairs nothing. An impossible or ambiguous date gets an error that gives the choices.
//
// Every text takes the same steps. It is cut into tokens, and its marks narrow the calendars. Each calendar
// that can read the rest gives a candidate. One ranking chooses among those, and the choice becomes days.
package dates

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/search"
)

// Options say what is known of a text besides its words. Each may be left out.
type Options struct {
	// Calendar is the date's. Without it, the month's name or a mark such as "(Julian)" tells it,
	// and a date in numbers is Gregorian.
	Calendar *convert.Calendar
	Order    Order
	// Today is asked only if the text is that word. Without it, the word is no date.
	Today func() (chrono.Day, error)
	// Clues lets a phrase such as "8 Toquzinch, year of the Cock, 672 AH" stand for the one day that fits it.
	Clues bool
}

// A Reading is the days that a text names, and what else it may have meant.
type Reading struct {
	chrono.Span
	Calendar *convert.Calendar // in which it was written
	Warnings []string
	bareYear int // if the text was only that
}

func readingOf(day chrono.Day, calendar *convert.Calendar, warnings []string) Reading {
	return Reading{Span: chrono.Span{First: day, Last: day}, Calendar: calendar, Warnings: warnings}
}

// Parse reads a text that names one day.
func Parse(text string, options Options) (Reading, error) {
	text = strings.Join(strings.Fields(text), " ")
	if options.Today != nil && strings.EqualFold(text, "today") {
		day, err := options.Today()
		return readingOf(day, convert.Gregorian, nil), err
	}
	reading, err := parseWhole(text, options)
	cluesApply := options.Calendar == nil || options.Calendar.IsChinese()
	if err != nil && options.Clues && cluesApply {
		return resolve(text, err)
	}
	return reading, err
}

// ParsePeriod is [Parse], and also reads a whole year, such as "672 AH". A year with no mark counts in a civil calendar.
// If that is nil, it is Julian before 1583, as in the literature.
func ParsePeriod(text string, bareYearsIn *convert.Calendar, options Options) (Reading, error) {
	year, err := strconv.Atoi(strings.TrimSpace(fold(text)))
	if err == nil && civil.MinYear <= year && year <= civil.MaxYear {
		var r remarks
		r.warnf("%s", doubtCivilYear(year))
		calendar := cmp.Or(bareYearsIn, civilCalendarOf(year))
		span := calendar.Year(year).Within(civil.Supported())
		return Reading{Span: span, Calendar: calendar, Warnings: r.warnings, bareYear: year}, nil
	}
	tokens, c, err := cutMarks(tokenize(text), nil)
	if err == nil && c.isTold && len(tokens) == 1 && tokens[0].isNumber {
		if part := c.markedYear(tokens[0]); checkPart(part) == nil {
			span := part.Calendar.Year(part.Year).Within(civil.Supported())
			return Reading{Span: span, Calendar: part.Calendar}, nil
		}
	}
	return Parse(text, options)
}

// DoubtFor says what a year with no mark may have meant to someone who thinks in another calendar, or returns "".
func (r Reading) DoubtFor(calendar *convert.Calendar) string {
	usual := usualOf(calendar)
	if r.bareYear < secondCentury || usual.Mark == "" || !notationOf(usual).bareYears.has(r.bareYear) {
		return ""
	}
	return fmt.Sprintf(`%d is taken as a civil year; for the %s one, write "%[1]d %[3]s"`, r.bareYear, usual.ShortTitle(), usual.Mark)
}

var errNoPart = errors.New("it is not a month with a day or a year")

// ParsePart reads a month alone, or with a day or a year. The calendar may be nil.
func ParsePart(text string, calendar *convert.Calendar) (search.Part, error) {
	if len(text) > longestDate {
		return search.Part{}, errNoPart
	}
	if part, isChinese := yearlessChinese(text, calendar); isChinese {
		return part, nil
	}
	tokens, c, err := cutMarks(tokenize(text), calendar)
	candidates := plainCandidates(tokens, partialShapes, c.calendars)
	if err != nil || len(candidates) == 0 {
		return search.Part{}, errNoPart
	}
	ranked, _ := rank(candidates, asClue)
	return ranked[0].part(), nil
}
