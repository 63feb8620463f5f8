package owndates

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/search"
	"taqwim/feeds/dates"
)

// fromBoth takes a row's Hebrew date, and its year from the civil one, if the two agree.
func (f *file) fromBoth(e *entry) error {
	other := *e
	otherErr := f.fromText(&other, e.text)
	hebrewErr := f.fromHebrew(e)
	const usedAlone = "%v, so the row's other date is used alone"
	switch {
	case hebrewErr == nil && isPartial(otherErr):
		f.warnf(e.row, usedAlone, otherErr)
		return nil
	case otherErr == nil && isPartial(hebrewErr):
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
	return e.reconcile(&other)
}

// reconcile gives an entry that was read from its Hebrew date the day of its other date, if the two agree.
func (e *entry) reconcile(other *entry) error {
	days := []chrono.Day{other.Date.JDN()}
	if !other.afterSunset { // the Hebrew date may be all that shows it
		days = append(days, days[0].Add(1))
	}
	for _, day := range days {
		if date := e.Date.Calendar.Date(day); e.fits(date) {
			e.Date = date
			e.Yearless = false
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
	if date, found := hebrewInCivilYear(text); found && isUsualHebrew(e.chosenCalendar()) {
		f.warnf(e.row, "%s has a civil year, and is taken as %v", choice.Quote(text), date)
		text = date.String()
	}
	err := f.fromText(e, text)
	if err == nil {
		return nil
	}
	if _, year, found := splitCivilYear(text); found {
		return fmt.Errorf("%s is not just one day, since the civil year %d has it twice, in two Adars, or not at all; "+
			"give the Hebrew year", choice.Quote(text), year)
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
		day := month.First.Add(part.Day - 1)
		if month.Name == part.Month && month.Contains(day) && span.Contains(day) {
			found = append(found, convert.Hebrew.Date(day))
		}
	}
	if len(found) != 1 {
		return convert.Date{}, false
	}
	return found[0], true
}
