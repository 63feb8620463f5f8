// Package dates reads a date as people type it, in any calendar. It repairs
// nothing: an impossible or ambiguous date gets an error that gives the choices.
package dates

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
)

const longestDate = 300 // bytes

var hasClockTime = regexp.MustCompile(`[0-9]:[0-9]`)

var errForm = errors.New(`give a day, a month and a year, as in 2027-04-22 or "15 Nisan 5787"`)

// Parse reads a date. With no calendar given, the month's name or a mark such as
// "(Julian)" tells it, and a date in numbers alone is Gregorian.
func Parse(text string, calendar *convert.Calendar) (chrono.Day, error) {
	day, err := parse(text, calendar)
	if err != nil {
		return 0, fmt.Errorf("cannot read the date %s: %w", choice.Quote(text), err)
	}
	return day, nil
}

func parse(text string, calendar *convert.Calendar) (day chrono.Day, err error) {
	if len(text) > longestDate {
		return 0, errForm
	}
	if hasClockTime.MatchString(text) {
		return 0, errors.New("it has a time of day; give the date alone")
	}
	tokens, weekday := cutWeekday(tokenize(text))
	hasEra := slices.ContainsFunc(tokens, func(t token) bool { return t.text == "ce" || t.text == "ad" })
	tokens, calendars, err := cutMarks(tokens, calendar)
	if err != nil {
		return 0, err
	}
	inDigits := !slices.ContainsFunc(tokens, func(t token) bool { return t.text[0] > '9' })
	switch {
	case len(tokens) > 0 && (tokens[0].text == "jdn" || tokens[0].text == "jd"):
		if len(tokens) != 2 || !tokens[1].isNumber {
			return 0, errors.New("give a Julian day number whole and without commas, as in JDN 2461518")
		}
		day, err = supported(chrono.Day(tokens[1].value))
	case len(tokens) == 3 && inDigits:
		day, err = fromNumbers(tokens, calendars[0], hasEra)
	case len(tokens) == 1 && inDigits && len(tokens[0].text) == len("20270422") && tokens[0].value > 0:
		n := tokens[0].value
		day, err = locate(calendars[0], n/10000, byNumber(n/100%100), n%100)
	case inDigits:
		err = errForm
	default:
		day, err = fromWords(tokens, calendars, hasEra)
	}
	if err == nil && weekday != nil && *weekday != day.Weekday() {
		return 0, fmt.Errorf("that day is a %v, not a %v; check the date and its calendar, or leave the weekday out", day.Weekday(), *weekday)
	}
	return day, err
}

var hebrewWeekdays = [...]string{"ראשון", "שני", "שלישי", "רביעי", "חמישי", "שישי", "שבת"}

func cutWeekday(tokens []token) ([]token, *time.Weekday) {
	for weekday := time.Sunday; weekday <= time.Saturday && len(tokens) > 3; weekday++ {
		names := func(word string) bool {
			return (len(word) >= 3 && strings.HasPrefix(strings.ToLower(weekday.String()), word)) ||
				word == hebrewWeekdays[weekday] || (word == "shabbat" && weekday == time.Saturday)
		}
		for _, i := range []int{0, len(tokens) - 1} {
			if names(tokens[i].text) {
				return slices.Delete(tokens, i, i+1), &weekday
			}
		}
	}
	return tokens, nil
}

// cutMarks removes the words that tell a calendar, and returns the calendars that they leave possible.
func cutMarks(tokens []token, chosen *convert.Calendar) (rest []token, possible []*convert.Calendar, err error) {
	possible = convert.Calendars()
	if chosen != nil {
		possible = []*convert.Calendar{chosen}
	}
	for _, t := range tokens {
		marked := variantMarks[t.text]
		for _, f := range families() {
			if slices.Contains(f.marks, t.text) {
				marked = f.calendars
			}
		}
		if marked == nil {
			rest = append(rest, t)
			continue
		}
		before := possible[0]
		if possible = slices.DeleteFunc(possible, func(c *convert.Calendar) bool { return !slices.Contains(marked, c) }); len(possible) == 0 {
			return nil, nil, fmt.Errorf("%q marks a date of the %s calendar, not of the %s one", t.text, marked[0].Name, before.Name)
		}
	}
	return rest, possible, nil
}

// checkCentury refuses a Gregorian year such as 99, which may be short for 1999.
func checkCentury(calendar *convert.Calendar, year token, hasEra bool) error {
	if calendar == convert.Gregorian && len(year.text) < 3 && !hasEra {
		return fmt.Errorf("the year %s is ambiguous; write it in full, or as %[1]s CE for the first century", year.text)
	}
	return nil
}

func fromNumbers(numbers []token, calendar *convert.Calendar, hasEra bool) (chrono.Day, error) {
	first, second, third := numbers[0].value, numbers[1].value, numbers[2].value
	if numbers[0].yearLike {
		if err := checkCentury(calendar, numbers[0], hasEra); err != nil {
			return 0, err
		}
		return locate(calendar, first, byNumber(second), third)
	}
	if len(numbers[2].text) < 3 {
		return 0, errors.New("it is ambiguous which number is the year; put the year first, with four digits, as in 2027-04-03 or 0027-04-03")
	}
	dayFirst, dayFirstErr := locate(calendar, third, byNumber(second), first)
	monthFirst, monthFirstErr := locate(calendar, third, byNumber(first), second)
	switch {
	case dayFirstErr == nil && monthFirstErr == nil && dayFirst != monthFirst:
		return 0, fmt.Errorf("it is ambiguous; write %v (%04d-%02d-%02d) or %v (%04d-%02d-%02d)",
			calendar.Date(dayFirst), third, second, first, calendar.Date(monthFirst), third, first, second)
	case dayFirstErr != nil && (monthFirstErr == nil || second > first):
		return monthFirst, monthFirstErr
	}
	return dayFirst, dayFirstErr
}

// fromWords finds the run of tokens that names a month and leaves a day and a year.
func fromWords(tokens []token, calendars []*convert.Calendar, hasEra bool) (chrono.Day, error) {
	length := len(tokens) - 2
	if length < 1 {
		return 0, errForm
	}
	for _, start := range []int{1, 0} {
		rest := slices.Concat(tokens[:start], tokens[start+length:])
		matches := monthsNamed(monthKey(tokens[start:start+length]), calendars)
		if !rest[0].isNumber || !rest[1].isNumber || len(matches) == 0 {
			continue
		}
		// Jewish and Syriac months share many names; the Syriac ones need their mark.
		if len(matches) > 1 && !strings.HasPrefix(matches[0].calendar.Name, convert.Hebrew.Name) {
			return 0, fmt.Errorf("that month's name is ambiguous; choose --calendar %s or %s", matches[0].calendar.Name, matches[1].calendar.Name)
		}
		day, year := rest[0], rest[1]
		if day.yearLike && !year.yearLike {
			day, year = year, day
		}
		if year.letters {
			year.value += 5000
		}
		if err := checkCentury(matches[0].calendar, year, hasEra); err != nil {
			return 0, err
		}
		found, err := locate(matches[0].calendar, year.value, byName(matches[0].month), day.value)
		if other := matches[len(matches)-1].calendar; len(matches) > 1 && errors.Is(err, errRange) {
			err = fmt.Errorf("%w; for a Syriac date, use --calendar %s", err, other.Name)
		}
		return found, err
	}
	return 0, whyNoMonth(tokens, calendars)
}

type match struct {
	calendar *convert.Calendar
	month    string
}

// monthsNamed returns a match for each family that has such a month, in its first possible calendar.
func monthsNamed(key string, possible []*convert.Calendar) []match {
	var matches []match
	for _, f := range families() {
		i := slices.IndexFunc(f.calendars, func(c *convert.Calendar) bool { return slices.Contains(possible, c) })
		if month, known := f.months[key]; known && i >= 0 {
			matches = append(matches, match{f.calendars[i], month})
		}
	}
	return matches
}
