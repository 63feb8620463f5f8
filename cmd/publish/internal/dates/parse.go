// Package dates reads a date as people type it, in any calendar. It repairs
// nothing: an impossible or ambiguous date gets an error that gives the choices.
package dates

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
)

const longestDate = 300 // bytes

var (
	hasClockTime   = lazy.Regexp(`[0-9]:[0-9]`)
	easternNumbers = lazy.Regexp(`[/٠-٩۰-۹]`)
)

const takenAsGregorian = "this is taken as a Gregorian date, but before 1583 the literature's are Julian; add (Julian) for that"

var errForm = errors.New(`give a day, a month and a year, as in 2027-04-22 or "15 Nisan 5787"`)

// A Reading is the day that a date names, and what else it may have meant.
type Reading struct {
	Day      chrono.Day
	Calendar *convert.Calendar // in which it was written
	Warnings []string
}

// A reader holds what is known of one date so far.
type reader struct {
	text        string
	calendars   []*convert.Calendar // those still possible
	told        bool                // by a mark or by the caller
	order       Order
	hasEra      bool
	mayBeJulian bool // it is taken as Gregorian by default, in a year before 1583
	weekday     *time.Weekday
	warnings    []string
}

// Parse reads a date. With no calendar given, the month's name or a mark such as
// "(Julian)" tells it, and a date in numbers alone is Gregorian.
func Parse(text string, calendar *convert.Calendar) (Reading, error) {
	return ParseInOrder(text, calendar, "")
}

// ParseInOrder is Parse for a source that is known to have the day first, or the month.
func ParseInOrder(text string, calendar *convert.Calendar, order Order) (Reading, error) {
	r := &reader{text: text, order: order}
	day, err := r.parse(calendar)
	if err == nil && r.weekday != nil && *r.weekday != day.Weekday() {
		err = r.errWeekday(day)
	}
	if r.mayBeJulian && err != nil {
		err = fmt.Errorf("%w; %s", err, takenAsGregorian)
	} else if r.mayBeJulian && hasMonthName(text) {
		r.warnf("%s", takenAsGregorian)
	}
	if err != nil {
		return Reading{}, fmt.Errorf("cannot read the date %s: %w", choice.Quote(text), err)
	}
	return Reading{day, r.calendars[0], r.warnings}, nil
}

func (r *reader) parse(calendar *convert.Calendar) (chrono.Day, error) {
	if len(r.text) > longestDate {
		return 0, errForm
	}
	if hasClockTime().MatchString(fold(r.text)) {
		return 0, errors.New("a time of day is not read; give the day that it belongs to, bearing in mind that Hebrew and Hijri dates change at sunset")
	}
	if parts := splitChinese(r.text); parts != nil {
		return r.fromChinese(parts, calendar)
	}
	tokens := tokenize(r.text)
	if countsOldAndNew(tokens) {
		return 0, errOldAndNew
	}
	tokens, err := r.cutContext(tokens, calendar, 3)
	if err != nil {
		return 0, err
	}
	inDigits := !slices.ContainsFunc(tokens, func(t token) bool { return t.text[0] > '9' })
	switch {
	case len(tokens) > 0 && (tokens[0].text == "jdn" || tokens[0].text == "jd"):
		if len(tokens) != 2 || !tokens[1].isNumber {
			return 0, errors.New("give a Julian day number whole and without commas, as in JDN 2461518")
		}
		return supported(chrono.Day(tokens[1].value))
	case len(tokens) == 3 && inDigits:
		return r.fromNumbers(tokens)
	case len(tokens) == 1 && inDigits && len(tokens[0].text) == len("20270422") && tokens[0].value > 0:
		n := tokens[0].value
		return r.locate(r.calendars[0], token{text: tokens[0].text[:4], value: n / 10000}, byNumber(n/100%100), n%100)
	case inDigits:
		return 0, errForm
	}
	return r.fromWords(r.cutNewMonth(tokens))
}

// cutContext takes in the words that stand around a date of at least so many tokens: its weekday and its marks.
func (r *reader) cutContext(tokens []token, chosen *convert.Calendar, fewest int) (rest []token, err error) {
	r.hasEra = slices.ContainsFunc(tokens, func(t token) bool { return t.text == "ce" || t.text == "ad" || t.text == "公元" })
	rest, r.calendars, err = cutMarks(tokens, chosen)
	r.told = chosen != nil || len(rest) < len(tokens)
	for weekday := time.Sunday; weekday <= time.Saturday && len(rest) > fewest; weekday++ {
		for _, i := range []int{0, len(rest) - 1} {
			if namesWeekday(rest[i].text, weekday) {
				r.weekday = &weekday
				return slices.Delete(rest, i, i+1), err
			}
		}
	}
	return rest, err
}

func namesWeekday(word string, weekday time.Weekday) bool {
	return (len(word) >= 3 && strings.HasPrefix(strings.ToLower(weekday.String()), word)) || slices.Contains(weekdayNames()[weekday], word)
}

var weekdayNames = sync.OnceValue(func() (names [7][]string) {
	for i, spellings := range weekdaySpellings {
		names[i] = strings.Fields(fold(spellings))
	}
	return names
})

func (r *reader) errWeekday(day chrono.Day) error {
	advice := "check the date and its calendar"
	if r.calendars[0] == convert.Hijri {
		advice = "a sighted month can start a day or two from the table's"
		if _, err := Parse(r.text, convert.HijriCivil); err == nil {
			advice = "it fits --calendar hijri-civil, whose months start a day later"
		}
	}
	return impossible{fmt.Errorf("that day is a %v, not a %v; %s", day.Weekday(), *r.weekday, advice)}
}

// locate refuses a Gregorian year such as 99, which may be short for 1999, and then finds the day.
func (r *reader) locate(calendar *convert.Calendar, year token, month monthRef, day int) (chrono.Day, error) {
	if calendar == convert.Gregorian && len(year.text) < 3 && !r.hasEra {
		return 0, fmt.Errorf("the year %s is ambiguous; write it in full, or as %[1]s CE for the first century", year.text)
	}
	r.mayBeJulian = calendar == convert.Gregorian && slices.Contains(r.calendars, convert.Julian) && 100 <= year.value && year.value < 1583
	r.calendars = []*convert.Calendar{calendar}
	r.doubtYear(calendar, year.value)
	found, err := locate(calendar, year.value, month, day)
	if calendar == convert.Uighur {
		return found, r.doubtRule(found, err, year.value, month, day)
	}
	return found, err
}

func (r *reader) fromNumbers(numbers []token) (chrono.Day, error) {
	calendar, first, second, third := r.calendars[0], numbers[0].value, numbers[1].value, numbers[2].value
	if numbers[0].yearLike {
		r.doubtNumbers(first, second, third)
		return r.locate(calendar, numbers[0], byNumber(second), third)
	}
	if len(numbers[2].text) < 3 {
		return 0, errors.New("it is ambiguous which number is the year; put the year first, with four digits, as in 2027-04-03 or 0027-04-03")
	}
	dayFirst, dayFirstErr := locate(calendar, third, byNumber(second), first)
	monthFirst, monthFirstErr := locate(calendar, third, byNumber(first), second)
	switch {
	case r.order == DayFirst:
	case r.order == MonthFirst:
		first, second = second, first
	case dayFirstErr == nil && monthFirstErr == nil && dayFirst != monthFirst:
		return 0, fmt.Errorf("it is ambiguous; write %v (%04d-%02d-%02d) or %v (%04d-%02d-%02d)",
			calendar.Date(dayFirst), third, second, first, calendar.Date(monthFirst), third, first, second)
	case dayFirstErr != nil && (monthFirstErr == nil || second > first):
		first, second = second, first
	}
	r.doubtNumbers(third, second, first)
	return r.locate(calendar, numbers[2], byNumber(second), first)
}

// BareYear reads a text that is only a supported civil year.
func BareYear(text string) (int, bool) {
	year, err := strconv.Atoi(strings.TrimSpace(fold(text)))
	return year, err == nil && civil.MinYear <= year && year <= civil.MaxYear
}
