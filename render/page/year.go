package page

import (
	"io"
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/language"
	"taqwim/feeds/working"
)

// A Year is one civil year to browse.
type Year struct {
	Frame
	Number    int
	Others    []int // every year that has a page
	Calendars []*convert.Calendar
	Events    []feeds.Event // by date
	Subjects  working.Subjects
}

type yearView struct {
	Year
	Weekdays []string
	Months   []month
	Working  []*document
}

type month struct {
	Name, Short string
	Number      int
	Beside      string
	Weeks       [][7]*day
	Days        []*day // those on which something starts
}

type day struct {
	Day          chrono.Day
	Number, Name string
	Class        string
	Beside       string
	Starting     []feeds.Event
}

// WriteYear writes a year's months, with every event, and its working.
func WriteYear(w io.Writer, year Year) error {
	l, span := year.Language, civil.Gregorian.Years(year.Number, year.Number)
	content := yearView{Year: year}
	if language.IsMedieval(span.First) && !slices.Contains(year.Calendars, convert.Julian) {
		content.Calendars = append([]*convert.Calendar{convert.Julian}, year.Calendars...)
	}
	for weekday := range time.Saturday + 1 {
		content.Weekdays = append(content.Weekdays, l.Weekday(weekday))
	}
	for _, m := range civil.Gregorian.Months(year.Number) {
		content.Months = append(content.Months, content.monthOf(m, m.First == span.First))
	}
	chapters := working.Chapters(l, year.Subjects, civil.Gregorian, span)
	for _, chapter := range append(chapters, working.Method(l, year.Subjects)) {
		content.Working = append(content.Working, documentOf(l, chapter))
	}
	title := l.Number(year.Number)
	if language.IsMedieval(span.First) {
		title = l.Gregorian(title)
	}
	return write(w, "year.html", view[yearView]{year.Frame, title, content})
}

func (y yearView) monthOf(source chrono.Month, opensYear bool) month {
	l := y.Language
	m := month{
		Name:   l.Name(language.Months, source.Name),
		Short:  l.ShortMonth(convert.Gregorian, source),
		Number: source.Number,
	}
	var others []string
	for _, calendar := range y.Calendars {
		others = append(others, l.MonthsIn(calendar, source.Span))
	}
	m.Beside = l.Dotted(others...)
	events := slices.DeleteFunc(slices.Clone(y.Events), func(e feeds.Event) bool { return !e.Touches(source.Span) })
	for at := source.First; at <= source.Last; at++ {
		d := &day{Day: at, Number: l.Number(at.Sub(source.First) + 1), Name: l.ShortDay(convert.Gregorian, at)}
		var dates []string
		for _, calendar := range y.Calendars {
			dates = append(dates, l.DayAndShortMonth(calendar.Date(at)))
		}
		d.Beside = l.Dotted(dates...)
		for _, e := range events {
			if e.First == at || (opensYear && at == source.First && e.First < at) {
				d.Starting = append(d.Starting, e)
			}
			if e.RestsOn(at) && d.Class == "" {
				d.Class = "rest"
			} else if e.Contains(at) && e.Categories.Has(feeds.Fasts) {
				d.Class = "fast"
			}
		}
		if at == source.First || at.Weekday() == time.Sunday {
			m.Weeks = append(m.Weeks, [7]*day{})
		}
		m.Weeks[len(m.Weeks)-1][at.Weekday()] = d
		if d.Starting != nil {
			m.Days = append(m.Days, d)
		}
	}
	return m
}
