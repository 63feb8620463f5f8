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
	*sharedNotes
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
	Dates        []string // the same, one by one
	Starting     []feeds.Event
	Everyday     []string // a quiet line for each series that has such events
	Moon         *moon
}

// A moon is the lit part of a disc of radius 5, as an SVG path.
type moon struct{ Lit string }

var moons = map[feeds.Moon]*moon{
	feeds.DarkMoon:      {},
	feeds.LitOnTheRight: {"M0-5A5 5 0 0 1 0 5z"},
	feeds.LitMoon:       {"M0-5A5 5 0 0 1 0 5A5 5 0 0 1 0-5z"},
	feeds.LitOnTheLeft:  {"M0-5A5 5 0 0 0 0 5z"},
}

// WriteYear writes a year's months, with every event, and its working.
func WriteYear(w io.Writer, year Year) error {
	l := year.Language
	span := civil.Gregorian.Years(year.Number, year.Number)
	year.Calendars = convert.CalendarsOf(span, year.Calendars)
	content := yearView{Year: year, sharedNotes: newSharedNotes(year.Events)}
	title := l.Number(year.Number)
	if language.IsMedieval(span.First) {
		title = l.Gregorian(title)
		content.Calendars = withOldStyle(year.Calendars)
	}
	for weekday := range time.Saturday + 1 {
		content.Weekdays = append(content.Weekdays, l.Weekday(weekday))
	}
	for _, m := range civil.Gregorian.Months(year.Number) {
		content.Months = append(content.Months, content.monthOf(m, span.First))
	}
	chapters := working.Chapters(l, year.Subjects, civil.Gregorian, span)
	for _, chapter := range append(chapters, working.Method(l, year.Subjects)) {
		content.Working = append(content.Working, documentOf(l, chapter))
	}
	return write(w, "year.html", view[yearView]{year.Frame, title, content})
}

// withOldStyle adds the civil dates of a medieval year's own time, unless some calendar gives them.
func withOldStyle(calendars []*convert.Calendar) []*convert.Calendar {
	if slices.ContainsFunc(calendars, (*convert.Calendar).IsOldStyle) {
		return calendars
	}
	return append([]*convert.Calendar{convert.Julian}, calendars...)
}

func (y yearView) monthOf(source chrono.Month, newYear chrono.Day) month {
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
		beside := y.datesBeside(at)
		d := &day{
			Day:      at,
			Number:   l.Number(at.Sub(source.First) + 1),
			Name:     l.ShortDay(convert.Gregorian, at),
			Class:    classOf(at, events),
			Beside:   l.Dotted(beside...),
			Dates:    beside,
			Starting: startingOn(at, newYear, events),
			Everyday: everydayLines(at, events),
			Moon:     moons[feeds.MoonOn(at, events)],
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

func (y yearView) datesBeside(at chrono.Day) (dates []string) {
	for _, calendar := range y.Calendars {
		dates = append(dates, y.Language.DayAndShortMonth(calendar.Date(at)))
	}
	return dates
}

// startingOn puts on the year's first day what began in the year before.
func startingOn(at, newYear chrono.Day, events []feeds.Event) (starting []feeds.Event) {
	for _, e := range events {
		if max(e.First, newYear) == at && !e.IsEveryday() {
			starting = append(starting, e)
		}
	}
	slices.SortStableFunc(starting, feeds.InCellOrder)
	return starting
}

func everydayLines(at chrono.Day, events []feeds.Event) (lines []string) {
	for _, e := range feeds.OnDay(at, false, events) {
		if e.IsEveryday() {
			lines = append(lines, e.Label)
		}
	}
	return lines
}

// classOf returns a day's class in the style sheet, or "".
func classOf(at chrono.Day, events []feeds.Event) string {
	has := func(is func(feeds.Event) bool) bool {
		return slices.ContainsFunc(events, func(e feeds.Event) bool { return e.Contains(at) && is(e) })
	}
	switch {
	case has(func(e feeds.Event) bool { return e.Categories.Has(feeds.Fasts) && !e.IsSeason() }):
		return "fast"
	case has(func(e feeds.Event) bool { return e.RestsOn(at) }):
		return "rest"
	case has(func(e feeds.Event) bool { return e.Categories.Has(feeds.Fasts) }):
		return "long fast"
	}
	return ""
}
