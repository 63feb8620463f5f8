package owndates

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/convert"
	"taqwim/feeds"
)

// calendarScales gives the calendar for each value of vCard's CALSCALE.
var calendarScales = map[string]*convert.Calendar{
	"HEBREW":        convert.Hebrew,
	"PERSIAN":       convert.Persian,
	"ISLAMIC-CIVIL": convert.HijriCivil,
	"ISLAMIC-TBLA":  convert.Hijri,
}

var scaledDate = lazy.Regexp(`^(?:--|-?([0-9]{4})-?)([0-9]{2})-?([0-9]{2})$`)

// hebrewMonths are in ICU's order, which Apple follows. A common year has no sixth.
var hebrewMonths = []string{
	"Tishri", "Cheshvan", "Kislev", "Tevet", "Shevat", "Adar I", "Adar",
	"Nisan", "Iyyar", "Sivan", "Tammuz", "Av", "Elul",
}

// numberedMonths returns the names of a year's months as an address book counts them. Year 0 is one that is not known.
func numberedMonths(in *convert.Calendar, year int) (names []string) {
	if !in.IsHebrew() {
		for _, month := range in.Months(1) {
			names = append(names, month.Name)
		}
		return names
	}
	names = slices.Clone(hebrewMonths)
	isLeap := year > 0 && len(in.Months(year)) == len(names)
	if isLeap {
		names[slices.Index(names, "Adar")] = "Adar II"
	}
	return names
}

// readScaled reads a date in the numbers of another calendar, by which it then recurs.
func (e *entry) readScaled(name, scale string) {
	match := scaledDate().FindStringSubmatch(e.text)
	e.calendar = calendarScales[scale]
	if match == nil || e.calendar == nil {
		e.unusable = fmt.Sprintf("%s in the calendar %s is not read", name, choice.Quote(strings.ToLower(scale)))
		return
	}
	year, _ := strconv.Atoi(match[1])
	month, _ := strconv.Atoi(match[2])
	day := match[3]
	names := numberedMonths(e.calendar, year)
	if month < 1 || month > len(names) {
		e.unusable = fmt.Sprintf("%s has no month %d", name, month)
		return
	}
	e.text = day + " " + names[month-1]
	if year > 0 {
		e.text += fmt.Sprintf(" %d %s", year, e.calendar.Mark)
	}
}

// pairBirthdays makes one of a civil and a Hebrew birthday that agree.
// The Hebrew one can show that it was after sunset.
func (b addressBook) pairBirthdays(entries []entry) []entry {
	isBirthday := func(e entry) bool { return e.Kind == feeds.Birthday && b.canRead(e) }
	jewish := slices.IndexFunc(entries, func(e entry) bool { return e.calendar.IsHebrew() && isBirthday(e) })
	if jewish < 0 {
		return entries
	}
	civil := slices.IndexFunc(entries, func(e entry) bool { return e.calendar == nil && isBirthday(e) })
	if civil < 0 {
		return entries
	}
	both := entries[civil]
	both.hebrew = entries[jewish].text
	if !b.canRead(both) {
		b.warnf(both.row, "the birthdays %s and %s do not agree, so both are listed",
			choice.Quote(both.text), choice.Quote(both.hebrew))
		return entries
	}
	entries[civil] = both
	return slices.Delete(entries, jewish, jewish+1)
}
