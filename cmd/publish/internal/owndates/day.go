package owndates

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/anniversary"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/search"
	"taqwim/feeds"
	"taqwim/feeds/dates"
)

const longestDate = 300 // bytes

var (
	midnight     = lazy.Regexp(`(?i)[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$`)
	twoDigitYear = lazy.Regexp(`^\pN{1,2}[-/. ]+(\pN{1,2}|\pL+)[-/. ]+\pN{1,2}$`)
	serialNumber = lazy.Regexp(`^[0-9]{5}(\.[0-9]+)?$`)
	inNumbers    = lazy.Regexp(`^[\pN\s./-]+$`)
)

func withoutMidnight(text string) string {
	if strings.Contains(text, ":") && len(text) <= longestDate {
		text = midnight().ReplaceAllString(text, "")
	}
	return strings.TrimPrefix(text, "'")
}

// findDay sets an entry's Date from its texts.
func (f *file) findDay(e *entry) (err error) {
	switch {
	case len(e.text) > longestDate || len(e.hebrew) > longestDate:
		return errors.New("the date is far too long; check that its quotes are closed")
	case e.text == "":
		err = f.fromHebrew(e)
	case e.hebrew == "" || (e.calendar != nil && e.calendar != convert.Hebrew):
		err = f.fromText(e, e.text)
	default:
		err = f.fromBoth(e)
	}
	if err == nil && e.isUnsettled() {
		f.warnf(e.row, "30 %s has no year, which would settle its rule; in a year without that day it is kept on the first of the next month", e.Date.Month.Name)
	}
	return err
}

func (e *entry) isUnsettled() bool {
	if !e.Yearless || e.Kind != feeds.Yahrzeit || e.Date.Calendar != convert.Hebrew {
		return false
	}
	return anniversary.IsUnsettled(hebrew.Date{Month: hebrew.Present.Date(e.Date.Month.First).Month, Day: e.Date.Day})
}

// fromBoth takes a row's Hebrew date, and its year from the civil one, if the two agree.
func (f *file) fromBoth(e *entry) error {
	other := *e
	otherErr := f.fromText(&other, e.text)
	hebrewErr := f.fromHebrew(e)
	const usedAlone = "%v, so the row's other date is used alone"
	switch {
	case hebrewErr == nil && errors.As(otherErr, new(partial)):
		f.warnf(e.row, usedAlone, otherErr)
		return nil
	case otherErr == nil && errors.As(hebrewErr, new(partial)):
		f.warnf(e.row, usedAlone, hebrewErr)
		*e = other
		return nil
	case otherErr != nil || hebrewErr != nil:
		return cmp.Or(otherErr, hebrewErr)
	case other.Yearless:
		if !other.fits(e.Date) {
			f.warnf(e.row, "%s is not %s, which is the one used", choice.Quote(e.text), choice.Quote(e.hebrew))
		}
		return nil
	}
	days := []chrono.Day{other.Date.JDN()}
	if !other.afterSunset { // the Hebrew date may be all that shows it
		days = append(days, days[0].Add(1))
	}
	for _, day := range days {
		if date := e.Date.Calendar.Date(day); e.fits(date) {
			e.Date, e.Yearless = date, false
			return nil
		}
	}
	typed := choice.Quote(e.text)
	if other.afterSunset {
		typed += " after sunset"
	}
	return fmt.Errorf("the two dates do not agree: %s is %v, not %s", typed, other.Date, choice.Quote(e.hebrew))
}

// fits reports whether a date is the entry's. With no year, plain Adar stands for either of a leap year's.
func (e *entry) fits(date convert.Date) bool {
	own := e.Date
	if !e.Yearless {
		return own.JDN() == date.JDN()
	}
	return own.Day == date.Day && strings.HasPrefix(date.Month.Name+" ", own.Month.Name+" ")
}

// fromHebrew reads a column of Hebrew dates, in which Nisan is not the Turkish for April.
func (f *file) fromHebrew(e *entry) error {
	text := e.hebrew
	if date, found := hebrewInCivilYear(text); found && cmp.Or(e.calendar, convert.Hebrew) == convert.Hebrew {
		f.warnf(e.row, "%s has a civil year, and is taken as %v", choice.Quote(text), date)
		text = date.String()
	}
	err := f.fromText(e, text)
	if err == nil {
		return nil
	}
	if _, year, found := splitCivilYear(text); found {
		return fmt.Errorf("%s is not just one day, since the civil year %d has it twice, in two Adars, or not at all; give the Hebrew year", choice.Quote(text), year)
	}
	return err
}

var civilYear = lazy.Regexp(`\b(18|19|20|21)[0-9]{2}\b`)

// splitCivilYear parts a text like "15 Nisan 1998" into its Hebrew day and its civil year.
func splitCivilYear(text string) (part search.Part, year int, found bool) {
	digits := civilYear().FindString(text)
	year, err := strconv.Atoi(digits)
	if err != nil {
		return part, 0, false
	}
	part, err = dates.ParsePart(strings.Replace(text, digits, "", 1), convert.Hebrew)
	return part, year, err == nil && part.Day != 0
}

// hebrewInCivilYear reads such a text, if that year had the day just once.
func hebrewInCivilYear(text string) (convert.Date, bool) {
	part, year, isSplit := splitCivilYear(text)
	if !isSplit {
		return convert.Date{}, false
	}
	var found []convert.Date
	span := civil.Gregorian.Years(year, year)
	for _, month := range convert.Hebrew.MonthsIn(span) {
		if day := month.First.Add(part.Day - 1); month.Name == part.Month && month.Contains(day) && span.Contains(day) {
			found = append(found, convert.Hebrew.Date(day))
		}
	}
	if len(found) != 1 {
		return convert.Date{}, false
	}
	return found[0], true
}

func (e *entry) recursBy() *convert.Calendar {
	if e.Kind == feeds.OneOff {
		return convert.Gregorian
	}
	return cmp.Or(e.calendar, convert.Hebrew)
}

func (f *file) fromText(e *entry, text string) error {
	text, recur := withoutMidnight(text), e.recursBy()
	if dayAndMonth, found := e.contactsYearless(text); found && recur.IsCivil() {
		return e.withoutYear(dayAndMonth)
	} else if found {
		return partial{choice.Quote(text) + " has no year"}
	}
	if isVague(text) {
		return partial{choice.Quote(text) + " is not a whole date"}
	}
	if part, err := dates.ParsePart(text, nil); err == nil && part.Day != 0 {
		return e.withoutYear(text)
	} else if err == nil {
		return partial{choice.Quote(text) + " has no day"}
	}
	reading, err := e.read(text)
	if err != nil {
		return err
	}
	f.doubtReading(e, text, reading)
	isCivil := reading.Calendar.IsCivil()
	startsAtSunset := recur.StartsAtSunset()
	switch {
	case e.afterSunset && startsAtSunset && isCivil:
		reading.First++
	case e.afterSunset && startsAtSunset && (e.text == "" || e.hebrew == ""):
		f.warnf(e.row, "%s is taken as it stands, since After sunset moves only a civil date", choice.Quote(text))
	case e.calendar == nil && e.Kind != feeds.OneOff && !isCivil && reading.Calendar != convert.Hebrew:
		f.warnf(e.row, "%s recurs by the Hebrew calendar; a column called Calendar can say %s", choice.Quote(text), reading.Calendar.Name)
	}
	e.Date = recur.Date(reading.First)
	return nil
}

// doubtReading passes on what else a date may mean, with advice that fits a list.
func (f *file) doubtReading(e *entry, text string, reading dates.Reading) {
	const earliestLikely = 1700
	if reading.Calendar.IsISO() && len(reading.Warnings) == 0 {
		if year := civil.Gregorian.YearOf(reading.First); year < earliestLikely {
			f.warnf(e.row, "%s is in the year %d; check that year", choice.Quote(text), year)
		}
		return
	}
	if other, found := hebrewInCivilYear(text); found && reading.Calendar.IsISO() {
		f.warnf(e.row, "%s is taken as Turkish, for %v; the Hebrew %v was %v. To be sure, write %s or %[3]v",
			choice.Quote(text), convert.Gregorian.Date(reading.First), other, convert.Gregorian.Date(other.JDN()), civil.ISO(reading.First))
		return
	}
	for _, warning := range reading.Warnings {
		f.warnings.add(origin{f.source, e.row}, "a doubtful date of "+reading.Calendar.Name, choice.Quote(text)+": "+forAList(warning))
	}
}

var calendarFlag = lazy.Regexp(`--calendar ([a-z-]+)`)

// forAList rewords advice to use a flag, since a row has none.
func forAList(advice string) string {
	advice = calendarFlag().ReplaceAllString(advice, "the mark ($1)")
	return strings.ReplaceAll(advice, "--calendar", "its calendar")
}

// read takes a date as convert would, but a month's name or a year that only the row's calendar can have is taken in that.
func (e *entry) read(text string) (dates.Reading, error) {
	recur, order := e.recursBy(), e.order
	only, needsOrder := dates.OrderOf(text)
	switch {
	case twoDigitYear().MatchString(text):
		return dates.Reading{}, fmt.Errorf("%s has a two-digit year, whose century cannot be told; write it in full", choice.Quote(text))
	case serialNumber().MatchString(text):
		return dates.Reading{}, fmt.Errorf("%s looks like a spreadsheet's own number for a day; format the column as dates, and save it again", text)
	case needsOrder && order == unsettled:
		return dates.Reading{}, errNamed
	case only != "": // its column has warned if that is not the usual order
		order = only
	}
	reading, err := dates.Parse(text, dates.Options{Order: order})
	year := civil.Gregorian.YearOf(reading.First)
	isCivil := err == nil && reading.Calendar.IsISO()
	if !recur.IsCivil() && (!isCivil || (year < 1600 && inNumbers().MatchString(text))) {
		if own, err := dates.Parse(text, dates.Options{Calendar: recur, Order: order}); err == nil {
			return own, nil
		}
	}
	if err != nil {
		return reading, errors.New(forAList(err.Error()))
	}
	if isCivil && year > 3000 {
		return reading, fmt.Errorf("%s would be in the civil year %d; for a Hebrew date, give the month's name", choice.Quote(text), year)
	}
	return reading, nil
}

func (e *entry) withoutYear(text string) error {
	part, err := dates.ParsePart(text, e.recursBy())
	if e.Kind == feeds.OneOff {
		return fmt.Errorf("%s needs its year, since an event happens once", choice.Quote(text))
	} else if err != nil {
		return partial{choice.Quote(text) + " has no year"}
	}
	var exists bool
	if e.Date, exists = part.Example(); !exists {
		return fmt.Errorf("%s never has %d days", part.Month, part.Day)
	}
	e.Yearless = true
	return nil
}
