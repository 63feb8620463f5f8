package pdf

import (
	"cmp"
	"slices"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/language"
	"taqwim/feeds/working"
)

// MostBeside is how many other calendars a cell has room for.
const MostBeside = 3

// OwnCalendar returns the calendar whose years and months make the almanac.
func (a Almanac) OwnCalendar() *convert.Calendar { return cmp.Or(a.In, convert.Civil(a.Calendar)) }

func (a Almanac) months(year int) []chrono.Month {
	months := a.OwnCalendar().Months(year)
	isFirst := func(m chrono.Month) bool { return m.Name == a.FirstMonth }
	if first := slices.IndexFunc(months, isFirst); first > 0 {
		next := a.OwnCalendar().Months(year + 1)
		return slices.Concat(months[first:], next[:max(0, slices.IndexFunc(next, isFirst))])
	}
	return months
}

// Span returns the days of the edition of a year.
func (a Almanac) Span(year int) chrono.Span {
	months := a.months(year)
	return chrono.Span{First: months[0].First, Last: months[len(months)-1].Last}
}

// YearOf returns the year of the edition that is current on a day. A Julian one turns with the Gregorian year.
func (a Almanac) YearOf(day chrono.Day) int {
	if a.FirstMonth == "" && a.OwnCalendar().IsCivil() {
		return civil.Gregorian.YearOf(day)
	}
	year := a.OwnCalendar().YearOf(day)
	if day < a.Span(year).First {
		year--
	}
	return year
}

// civilCalendar is the one in which the almanac's reader thinks of its days.
func (a Almanac) civilCalendar() civil.Calendar {
	if a.OwnCalendar() == convert.Julian || language.IsMedieval(a.Span(a.Year).First) {
		return civil.Julian
	}
	return civil.Gregorian
}

// besides returns the chosen calendars, or else the civil one and those that the series and the language belong to.
func (a Almanac) besides() []*convert.Calendar {
	wanted := a.Beside
	if wanted == nil {
		wanted = []*convert.Calendar{convert.Civil(a.civilCalendar())}
		if strings.HasPrefix(a.Selection.Language.Tag(), "fa") && a.Year > 0 && civil.Gregorian.YearOf(a.Span(a.Year).First) >= 1925 {
			wanted = append(wanted, convert.Persian)
		}
		wanted = append(wanted, a.Selection.Calendars()...)
		if a.Selection.Covers(feeds.UighurYear) && a.isHistorical() && convert.Hijri.YearOf(a.Span(a.Year).First) > 0 {
			wanted = slices.Insert(wanted, 1, convert.Uighur, convert.Hijri)
		}
	}
	var beside []*convert.Calendar
	for _, calendar := range wanted {
		if calendar != a.OwnCalendar() && !slices.Contains(beside, calendar) && len(beside) < MostBeside {
			beside = append(beside, calendar)
		}
	}
	return beside
}

func (a Almanac) isHistorical() bool { return civil.Gregorian.YearOf(a.Span(a.Year).First) < 1900 }

func (d *document) shows(calendar *convert.Calendar) bool {
	return calendar == d.calendar || slices.Contains(d.beside, calendar)
}

// subjects follow the series, unless the calendars were chosen.
func (d *document) subjects() working.Subjects {
	s := working.SubjectsOf(d.Selection)
	if d.Beside != nil {
		s.Hebrew, s.NewYear, s.Uighur = d.shows(convert.Hebrew), d.shows(convert.Hebrew), d.shows(convert.Uighur)
	}
	s.NewYear, s.Uighur = s.NewYear || d.calendar == convert.Hebrew, s.Uighur || d.calendar == convert.Uighur
	s.Hebrew = s.Hebrew || s.NewYear
	return s
}

// markedYears names the years that a span touches, so that they cannot be taken for another calendar's.
func (d *document) markedYears(calendar *convert.Calendar, span chrono.Span) string {
	years := d.l.Years(calendar, calendar.YearOf(span.First), calendar.YearOf(span.Last))
	if calendar == convert.Gregorian && (language.IsMedieval(span.First) || d.calendar == convert.Julian) {
		return d.l.Gregorian(years)
	}
	return d.l.Marked(calendar, years)
}
