package dates

import (
	"errors"
	"fmt"
	"slices"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
)

// fromWords finds the run of tokens that names a month and leaves a day and a year.
func (r *reader) fromWords(tokens []token) (chrono.Day, error) {
	length := len(tokens) - 2
	if length < 1 {
		return 0, errForm
	}
	for _, start := range []int{1, 0} {
		rest, name := slices.Concat(tokens[:start], tokens[start+length:]), tokens[start:start+length]
		matches := monthsNamed(monthKey(name), r.calendars)
		if !rest[0].isNumber || !rest[1].isNumber || len(matches) == 0 {
			continue
		}
		day, year := rest[0], rest[1]
		if day.yearLike && !year.yearLike {
			day, year = year, day
		}
		if day.letters && day.yearLike {
			return 0, fmt.Errorf("%s is not a day of the month; give the day as a number from 1 to 30", choice.Quote(day.text))
		}
		year.value = year.year()
		// Nisan is also Turkish for April, but not beside a Hebrew year.
		if jewish := monthsNamed(monthKey(name), []*convert.Calendar{convert.Hebrew}); len(jewish) > 0 && year.value > hebrew.SpringYear(0) &&
			len(matches) == 1 && slices.Contains(families()[0].calendars, matches[0].calendar) {
			return 0, errOtherCalendar(jewish[0], r.calendars[0])
		}
		return r.amongMonths(matches, name[0], year, day.value)
	}
	return 0, whyNoMonth(tokens, r.calendars)
}

// amongMonths chooses between the calendars that have a month of one name.
func (r *reader) amongMonths(matches []match, name, year token, day int) (chrono.Day, error) {
	if len(matches) > 1 && matches[0].calendar == convert.Gregorian {
		matches = r.civilOrOlder(matches, name, year.value, day)
	}
	var iranian string
	if last := matches[len(matches)-1]; len(matches) > 1 && last.calendar == convert.Persian {
		if matches = matches[:len(matches)-1]; year.value >= firstIranianYear {
			iranian = otherwise(convert.Persian, year.value, byName(last.month), day)
		}
	}
	// Jewish and Syriac months share many names; the Syriac ones need their mark.
	chosen := matches[0]
	if len(matches) > 1 && !chosen.calendar.IsHebrew() {
		return 0, fmt.Errorf("that month's name is ambiguous; choose --calendar %s or %s", chosen.calendar.Name, matches[1].calendar.Name)
	}
	found, err := r.locate(chosen.calendar, year, byName(chosen.month), day)
	switch {
	case iranian != "" && err != nil:
		err = fmt.Errorf("that is no date of the Yazdigird calendar; in today's Iranian one, %s, so add SH", iranian)
	case iranian != "":
		r.warnf("this is taken as a Yazdigird date; in today's Iranian calendar, %s, so add SH for that, or Y to be sure of this", iranian)
	case chosen.calendar.IsHebrew() && errors.Is(err, errRange) && modern(year.value):
		err = fmt.Errorf("%w; %d is in the Hebrew year %d until the autumn, and from Tishri in %d", err, year.value, hebrew.SpringYear(year.value), hebrew.SpringYear(year.value)+1)
	case len(matches) > 1 && errors.Is(err, errRange):
		err = fmt.Errorf("%w; for a Syriac date, use --calendar %s", err, matches[len(matches)-1].calendar.Name)
	case chosen.calendar == convert.Uighur && !r.told && modern(year.value) && hasHan(name.text):
		r.warnf("%s, and not as a Gregorian month", takenAsUighur)
	}
	return found, err
}

// civilOrOlder goes by the year, since Turkish and Levantine Arabic give the civil months their Syriac names.
func (r *reader) civilOrOlder(matches []match, name token, year, day int) []match {
	civil, older := matches[0], matches[1]
	if name.text == "nissan" { // no Turkish spelling
		return matches[1:]
	}
	if !modern(year) {
		if other := otherwise(civil.calendar, year, byName(civil.month), day); other != "" && year >= 1700 && older.calendar == convert.Seleucid {
			r.warnf("this is taken as a Seleucid date; with --calendar gregorian, %s", other)
		}
		return matches[1:]
	}
	if name.text[0] <= 'z' {
		r.warnf("%s is taken as the Turkish for %s; the %s month needs a year of that calendar, and --calendar %s",
			choice.Quote(name.text), civil.month, older.calendar.Title, older.calendar.Name)
	}
	return matches[:1]
}

// cutNewMonth turns Rosh Chodesh into the first of the month.
func (r *reader) cutNewMonth(tokens []token) []token {
	for length := 1; length <= 2 && length+1 < len(tokens); length++ {
		if slices.Contains([]string{"רח", "ראשחודש", "ראשחדש", "roshchodesh", "roshodesh", "roshkhodesh"}, monthKey(tokens[:length])) && slices.ContainsFunc(r.calendars, (*convert.Calendar).IsHebrew) {
			r.calendars = slices.DeleteFunc(r.calendars, func(c *convert.Calendar) bool { return !c.IsHebrew() })
			return append([]token{{text: "1", value: 1, isNumber: true}}, tokens[length:]...)
		}
	}
	return tokens
}
