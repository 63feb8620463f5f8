package pdf

import (
	"fmt"
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

const (
	cellPadding = 1.1
	cellTop     = stripHeight + 0.9
	entryGap    = 0.45
	weekdayRow  = 6.0
)

// An entry is an event as one day's cell shows it.
type entry struct {
	event feeds.Event
	text  string
	lines []string
}

type cell struct {
	day          chrono.Day
	number       int
	week, column int
	corner       string
	dates        []string // at the foot
	entries      []entry
	shown        int // how many of the entries fit
}

// A grid is a month's weeks. Its rows grow for full days, and then its type shrinks.
type grid struct {
	*document
	cells      []cell
	area       press.Box // its width is known from the start, and its height once it is fitted
	numeral    press.Style
	footed     []*convert.Calendar // those whose dates stand at the foot
	neighbours []neighbour
	terse      bool // the dates at the foot have no months

	entrySize float64
	heights   []float64
}

func (d *document) newGrid(month chrono.Month, area press.Box, numeral press.Style, name func(feeds.Event) string) *grid {
	g := &grid{document: d, area: area, numeral: numeral, footed: d.beside}
	// Under a year of another calendar, the civil date is what a reader looks for next.
	civilInCorner := !d.calendar.IsCivil() && len(d.beside) > 0 && d.beside[0].IsCivil()
	if civilInCorner {
		g.footed = d.beside[1:]
	}
	events := d.eventsIn(month.Span)
	for day := month.First; day <= month.Last; day++ {
		c := cell{day: day, number: day.Sub(month.First) + 1, week: d.row(month, day), column: d.column(day), entries: d.entriesOf(day, events, name)}
		for _, calendar := range g.footed {
			c.dates = append(c.dates, d.l.DayAndShortMonth(calendar.Date(day)))
		}
		if civilInCorner {
			c.corner = d.l.DayAndShortMonth(d.beside[0].Date(day))
		} else if d.shows(convert.Hebrew) && !d.l.WritesHebrew() {
			c.corner = hebrew.Numeral(convert.Hebrew.Date(day).Day)
		}
		g.cells = append(g.cells, c)
	}
	return g
}

// entriesOf lists the events that start on a day, and those that go on through
// it unless the day has its own event for that, as Passover's days do.
func (d *document) entriesOf(day chrono.Day, events []feeds.Event, name func(feeds.Event) string) []entry {
	var entries []entry
	for _, event := range events {
		if event.First == day {
			entries = append(entries, entry{event: event, text: name(event)})
		}
	}
	for _, event := range events {
		if event.First < day && day <= event.Last {
			number := day.Sub(event.First) + 1
			text := d.l.Text("{name}, day {number}", "name", event.Label, "number", d.l.DayNumber(convert.Hebrew, number))
			if !slices.ContainsFunc(entries, func(e entry) bool {
				return e.event.Kind == feeds.Kind(fmt.Sprint(event.Kind, "-", number)) && event.Series != "passover-qaini"
			}) {
				event.Key = false
				entries = append(entries, entry{event: event, text: text})
			}
		}
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return rank(a.event) - rank(b.event) })
	return entries
}

// rank puts first what a full cell must be the last to hide.
func rank(e feeds.Event) int {
	switch {
	case e.Key || e.Categories.Has(feeds.RestDays):
		return 0
	case e.Kind == "candle-lighting" || e.Kind == "havdalah":
		return 1
	case e.Categories.Has(feeds.Times):
		return 3
	case e.Kind == "omer" || e.Kind == "molad":
		return 4
	}
	return 2
}

func (g *grid) cellWidth() float64     { return g.area.W/7 - 2*cellPadding }
func (g *grid) dateStyle() press.Style { return g.Legible(tinyStyle.Sized(6)) }
func (g *grid) head() float64          { return g.numeralTop() + g.numeral.CapHeight() + 0.24*g.numeral.Em() }

func (g *grid) numeralTop() float64 {
	if g.calendar == convert.Hebrew && g.l.WritesHebrew() {
		return cellTop + 0.1*g.numeral.Em() // lamed is taller than a capital
	}
	return cellTop
}

// datesShareALine reports whether the last two dates of every cell fit side by side.
func (g *grid) datesShareALine() bool {
	n := len(g.footed)
	return n > 1 && !slices.ContainsFunc(g.cells, func(c cell) bool {
		return g.Width(c.dates[n-2], g.dateStyle())+g.Width(c.dates[n-1], g.dateStyle())+2 > g.cellWidth()
	})
}

func (g *grid) footLines() int {
	if g.terse {
		return 1
	}
	if g.datesShareALine() {
		return len(g.footed) - 1
	}
	return len(g.footed)
}

// holds reports whether an event stands in the cell of its first day.
func (g *grid) holds(event feeds.Event) bool {
	c := g.cells[event.First.Sub(g.cells[0].day)]
	return slices.ContainsFunc(c.entries[:c.shown], func(e entry) bool { return e.event.UID() == event.UID() })
}
