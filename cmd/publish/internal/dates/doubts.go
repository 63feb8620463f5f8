package dates

import (
	"fmt"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
)

// From this year (1921), a date with Persian months is more likely Iranian than Yazdigird.
const firstIranianYear = 1300

// modern reports whether a number is most likely a civil year of our own times.
func modern(year int) bool { return 1900 <= year && year < 2200 }

// DoubtCivilYear says what a number that is taken as a civil year more likely means, if anything.
func DoubtCivilYear(year int) string {
	if spring := year - hebrew.SpringYear(0); 1240 <= spring && spring < 2500 {
		return fmt.Sprintf("%d is taken as a civil year; the Hebrew year %[1]d runs from the autumn of %d into %d", year, spring-1, spring)
	}
	if year < 100 {
		return fmt.Sprintf("%d is taken as a year of the first century, not as %d", year, 2000+year)
	}
	return ""
}

// DoubtYear is DoubtCivilYear for the year of any calendar.
func DoubtYear(calendar *convert.Calendar, year int) string {
	switch {
	case calendar == convert.Hebrew:
		return ""
	case calendar == convert.Uighur && looksHijri(year):
		return fmt.Sprintf("%d is taken as the civil year in which the Uighur year began, and not as a Hijri year", year)
	case calendar != convert.Hijri && calendar != convert.Persian:
		return DoubtCivilYear(year)
	case modern(year):
		return fmt.Sprintf("%d is taken as a %s year; the civil year %[1]d starts in %[3]d %s", year, calendar.Name, calendar.YearOf(civil.Gregorian.Years(year, year).First), calendar.Mark)
	}
	return ""
}

func (r *reader) warnf(format string, args ...any) {
	r.warnings = append(r.warnings, fmt.Sprintf(format, args...))
}

// doubtYear catches the year of one calendar in a date of another.
func (r *reader) doubtYear(calendar *convert.Calendar, year int) {
	switch {
	case !r.told && calendar == convert.Gregorian && year >= 100 && DoubtCivilYear(year) != "":
		r.warnf("%s", DoubtCivilYear(year))
	case calendar == convert.Uighur && looksHijri(year):
		r.warnf("%d is taken as the civil year in which the Uighur year began; if it is a Hijri year, as in chronicles, write %[1]d AH", year)
	case !r.told && calendar == convert.Hijri && modern(year):
		r.warnf("%d is taken as a Hijri year; the civil year %[1]d starts in %d AH", year, calendar.YearOf(civil.Gregorian.Years(year, year).First))
	}
}

// doubtRule adds what the Zīj's own table makes of an Uighur date, to the day or the error that the rule gave.
func (r *reader) doubtRule(byRule chrono.Day, err error, year int, month monthRef, day int) error {
	inTable, tableErr := locate(convert.Manuscripts, year, month, day)
	switch {
	case tableErr != nil || inTable == byRule:
	case err != nil:
		return fmt.Errorf("%w; the Zīj's own table does have that date, on %s", err, english.Day(inTable))
	default:
		r.warnf("this is by the Zīj's rule; its own table, which a chronicler may have used, puts that date on %s", english.Day(inTable))
	}
	return err
}

// otherwise words the day that the same date has in another calendar, or returns "" if it has none.
func otherwise(calendar *convert.Calendar, year int, month monthRef, day int) string {
	found, err := locate(calendar, year, month, day)
	if err != nil {
		return ""
	}
	return fmt.Sprintf("%v is %s", calendar.Date(found), civil.ISO(found))
}

// doubtNumbers catches a date in numbers that is written the way Iranian and Hijri ones are.
func (r *reader) doubtNumbers(year, month, day int) {
	if r.told || year < firstIranianYear || year >= 1500 || !easternNumbers().MatchString(r.text) {
		return
	}
	for _, calendar := range []*convert.Calendar{convert.Persian, convert.Hijri} {
		if other := otherwise(calendar, year, byNumber(month), day); other != "" {
			r.warnf("this is taken as a Gregorian date; with --calendar %s, %s", calendar.Name, other)
		}
	}
}
