package owndates

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/dates"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/anniversary"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
)

// An entry is an own date before its day is known.
type entry struct {
	feeds.OwnDate
	row          int
	text, hebrew string // the date as typed, and the Hebrew one if a row has that apart
	order        dates.Order
	afterSunset  bool
	calendar     *convert.Calendar // to recur by; nil if it is not given
}

var (
	midnight     = lazy.Regexp(`(?i)[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$`)
	twoDigitYear = lazy.Regexp(`^\pN{1,2}[-/. ]+(\pN{1,2}|\pL+)[-/. ]+\pN{1,2}$`)
	serialNumber = lazy.Regexp(`^[0-9]{5}(\.[0-9]+)?$`)
	inNumbers    = lazy.Regexp(`^[\pN\s./-]+$`)
	errNamed     = errors.New("the fault is named elsewhere")
)

func withoutMidnight(text string) string {
	return strings.TrimPrefix(midnight().ReplaceAllString(text, ""), "'")
}

func (f *file) addEntry(e entry) {
	var err error
	switch {
	case e.hebrew == "":
		err = f.fromText(&e, withoutMidnight(e.text))
	case e.text == "" || (e.calendar != nil && e.calendar != convert.Hebrew):
		err = f.fromText(&e, cmp.Or(withoutMidnight(e.text), e.hebrew))
	default:
		err = f.fromBoth(&e)
	}
	switch {
	case errors.Is(err, errNamed):
	case err != nil:
		f.faultf(e.row, "%v", err)
	default:
		if e.Yearless && e.Kind == feeds.Yahrzeit && e.Date.Calendar == convert.Hebrew &&
			anniversary.IsUnsettled(hebrew.Date{Month: hebrew.Present.Date(e.Date.Month.First).Month, Day: e.Date.Day}) {
			f.warnf(e.row, "30 %s has no year, which would settle its rule; in a year without that day it is kept on the first of the next month", e.Date.Month.Name)
		}
		f.add(e.row, e.OwnDate)
	}
}

// fromBoth takes a row's Hebrew date, and its year from the civil one, if the two agree.
func (f *file) fromBoth(e *entry) error {
	civilDay := *e
	if err := cmp.Or(f.fromText(&civilDay, withoutMidnight(e.text)), f.fromText(e, e.hebrew)); err != nil || civilDay.Yearless {
		return err
	}
	first := civilDay.Date.Month.First.Add(civilDay.Date.Day - 1)
	for day := first; day == first || (day == first+1 && !civilDay.afterSunset); day++ {
		if date := e.Date.Calendar.Date(day); date.Day == e.Date.Day && strings.HasPrefix(date.Month.Name, e.Date.Month.Name) && (e.Yearless || date.Year == e.Date.Year) {
			e.Date, e.Yearless = date, false
			return nil
		}
	}
	return fmt.Errorf("the two dates do not agree: %s is %v, not %s", choice.Quote(e.text), civilDay.Date, choice.Quote(e.hebrew))
}

func (f *file) fromText(e *entry, text string) error {
	recur := cmp.Or(e.calendar, convert.Hebrew)
	if e.Kind == feeds.OneOff {
		recur = convert.Gregorian
	}
	if parts, err := dates.ParsePart(text, nil); err == nil && parts[0].Day != 0 {
		return e.withoutYear(text, recur)
	}
	reading, err := e.read(text, recur)
	if err != nil {
		return err
	}
	for _, warning := range reading.Warnings {
		f.warnf(e.row, "%s", warning)
	}
	isCivil := reading.Calendar.IsCivil()
	switch startsAtSunset := slices.Contains([]*convert.Calendar{convert.Hebrew, convert.HebrewQaini, convert.Hijri, convert.HijriCivil}, recur); {
	case e.afterSunset && startsAtSunset && isCivil:
		reading.Day++
	case e.afterSunset && startsAtSunset && (e.text == "" || e.hebrew == ""):
		f.warnf(e.row, "%s is taken as it stands, since After sunset moves only a civil date", choice.Quote(text))
	case e.calendar == nil && e.Kind != feeds.OneOff && !isCivil && reading.Calendar != convert.Hebrew:
		f.warnf(e.row, "%s recurs by the Hebrew calendar; a column called Calendar can say %s", choice.Quote(text), reading.Calendar.Name)
	}
	e.Date = recur.Date(reading.Day)
	return nil
}

// read takes a date as convert would, but a month's name or a year that only the row's calendar can have is taken in that.
func (e *entry) read(text string, recur *convert.Calendar) (dates.Reading, error) {
	_, needsOrder := dates.OrderOf(text)
	switch {
	case twoDigitYear().MatchString(text):
		return dates.Reading{}, fmt.Errorf("%s has a two-digit year, whose century cannot be told; write it in full", choice.Quote(text))
	case serialNumber().MatchString(text):
		return dates.Reading{}, fmt.Errorf("%s looks like a spreadsheet's own number for a day; format the column as dates, and save it again", text)
	case needsOrder && e.order == unsettled:
		return dates.Reading{}, errNamed
	}
	reading, err := dates.ParseInOrder(text, nil, e.order)
	year := civil.Gregorian.YearOf(reading.Day)
	isCivil := err == nil && reading.Calendar == convert.Gregorian
	if !recur.IsCivil() && (!isCivil || (year < 1600 && inNumbers().MatchString(text))) {
		if own, err := dates.ParseInOrder(text, recur, e.order); err == nil {
			return own, nil
		}
	}
	if isCivil && year > 3000 {
		return reading, fmt.Errorf("%s would be in the civil year %d; for a Hebrew date, give the month's name", choice.Quote(text), year)
	}
	return reading, err
}

func (e *entry) withoutYear(text string, recur *convert.Calendar) error {
	parts, err := dates.ParsePart(text, recur)
	if e.Kind == feeds.OneOff {
		return fmt.Errorf("%s needs its year, since an event happens once", choice.Quote(text))
	} else if err != nil {
		return fmt.Errorf("%s has no year, so no date of the %s calendar follows from it; give the year, or name its own calendar in a column called Calendar", choice.Quote(text), recur.Name)
	}
	var exists bool
	if e.Date, exists = parts[0].Example(); !exists {
		return fmt.Errorf("%s never has %d days", parts[0].Month, parts[0].Day)
	}
	e.Yearless = true
	return nil
}
