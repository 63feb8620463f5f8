package dates

import (
	"errors"
	"fmt"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/feeds/phrase"
)

const (
	longestDate  = 300 // bytes
	partsOfADate = 3
)

const takenAsGregorian = "this is taken as a Gregorian date, but before 1583 the literature's are Julian; add (Julian) for that"

var errForm = errors.New(`give a day, a month and a year, as in 2027-04-22 or "15 Nisan 5787"`)

// An impossible date was read, but no day has it.
type impossible struct{ error }

// A reader holds what is known of one whole date so far.
type reader struct {
	context
	remarks
	text        string
	order       Order
	calendar    *convert.Calendar // the one that was taken
	isPreReform bool              // it is taken as Gregorian by default, in a year before 1583
}

// remarks gathers warnings.
type remarks struct{ warnings []string }

// warnf notes a warning, unless it is empty.
func (r *remarks) warnf(format string, args ...any) {
	if warning := fmt.Sprintf(format, args...); warning != "" {
		r.warnings = append(r.warnings, warning)
	}
}

// parseWhole reads a day, a month and a year, and holds them to any weekday.
func parseWhole(text string, options Options) (Reading, error) {
	r := &reader{text: text, order: options.Order}
	day, err := r.read(options.Calendar)
	if err == nil && r.weekday != nil && *r.weekday != day.Weekday() {
		err = r.errWeekday(day)
	}
	if r.isPreReform && err != nil {
		err = fmt.Errorf("%w; %s", err, takenAsGregorian)
	} else if r.isPreReform && hasMonthName(text) {
		r.warnf("%s", takenAsGregorian)
	}
	if err != nil {
		return Reading{}, fmt.Errorf("cannot read the date %s: %w", phrase.Quote(text), err)
	}
	return readingOf(day, r.calendar, r.warnings), nil
}

var hasClockTime = pattern(`[0-9]:[0-9]`)

func (r *reader) read(chosen *convert.Calendar) (chrono.Day, error) {
	if len(r.text) > longestDate {
		return 0, errForm
	}
	if hasClockTime().MatchString(fold(r.text)) {
		return 0, errors.New("a time of day is not read; give the day that it belongs to, bearing in mind that Hebrew and Hijri dates change at sunset")
	}
	if date, isChinese := splitChinese(r.text); isChinese {
		return r.settle(r.fromChinese(date, chosen))
	}
	tokens := tokenize(r.text)
	if countsOldAndNew(tokens) {
		return 0, errOldAndNew
	}
	tokens, err := r.takeMarks(tokens, chosen)
	if err != nil {
		return 0, err
	}
	if len(tokens) > partsOfADate {
		tokens = r.cutWeekday(tokens)
	}
	switch {
	case len(tokens) > 0 && hasWord(tokens[:1], "jdn", "jd"):
		return r.fromDayNumber(tokens[1:])
	case allDigits(tokens):
		return r.settle(r.fromDigits(tokens))
	}
	return r.settle(r.fromWords(tokens))
}

func (r *reader) takeMarks(tokens []token, chosen *convert.Calendar) (rest []token, err error) {
	rest, r.context, err = cutMarks(tokens, chosen)
	return rest, err
}

func (r *reader) fromDayNumber(tokens []token) (chrono.Day, error) {
	if len(tokens) != 1 || !tokens[0].isNumber {
		return 0, errors.New("give a Julian day number whole and without commas, as in JDN 2461518")
	}
	r.calendar = r.calendars[0]
	return supported(chrono.Day(tokens[0].value))
}

// settle finds the day of the likeliest candidate, and says what else may have been meant. It passes on an error.
func (r *reader) settle(candidates []candidate, err error) (chrono.Day, error) {
	if err != nil {
		return 0, err
	}
	ranked, isTied := rank(candidates, asWholeDate)
	chosen := ranked[0]
	if isTied {
		return 0, fmt.Errorf("that month's name is ambiguous; choose --calendar %s or %s", chosen.calendar.Name, ranked[1].calendar.Name)
	}
	if chosen.calendar.IsISO() && isShortYear(chosen.year) && !r.hasEra {
		return 0, fmt.Errorf("the year %s is ambiguous; write it in full, or as %[1]s CE for the first century", chosen.year.text)
	}
	r.calendar = chosen.calendar
	r.isPreReform = r.mayBeJulian(chosen.calendar) && years{secondCentury, firstGregorianYear - 1}.has(chosen.year.year())
	r.doubtYear(chosen, len(ranked) == 1)

	day, err := chosen.locate()
	err = r.doubtRule(chosen, day, err)
	if err == nil {
		err = chosen.checkLeapMonth(day)
		r.warnf("%s", english.Doubt(chosen.calendar, day))
	}
	err = r.doubtCalendar(chosen, err)
	return day, r.doubtRivals(ranked, err)
}

func (r *reader) errWeekday(day chrono.Day) error {
	advice := "check the date and its calendar"
	if later := notationOf(r.calendar).dayLater; later != nil {
		advice = "a sighted month can start a day or two from the table's"
		if _, err := parseWhole(r.text, Options{Calendar: later}); err == nil {
			advice = fmt.Sprintf("it fits --calendar %s, whose months start a day later", later.Name)
		}
	}
	return impossible{fmt.Errorf("that day is a %v, not a %v; %s", day.Weekday(), *r.weekday, advice)}
}
