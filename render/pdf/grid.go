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
	day            chrono.Day
	number         int
	week, column   int
	hebrew, uighur convert.Date
	entries        []entry
	shown          int // how many of the entries fit
}

// A grid is a month's weeks. Its rows grow for full days, and then its type shrinks.
type grid struct {
	*document
	cells    []cell
	area     press.Box // its width is known from the start, and its height once it is fitted
	numeral  press.Style
	dateSize float64

	entrySize float64
	heights   []float64
}

func (d *document) newGrid(month chrono.Month, area press.Box, numeral press.Style, dateSize float64, name func(feeds.Event) string) *grid {
	g := &grid{document: d, area: area, numeral: numeral, dateSize: dateSize}
	events := d.eventsIn(month.Span)
	for day := month.First; day <= month.Last; day++ {
		g.cells = append(g.cells, cell{
			day: day, number: day.Sub(month.First) + 1, week: d.row(month, day), column: d.column(day),
			hebrew: convert.Hebrew.Date(day), uighur: convert.Uighur.Date(day), entries: d.entriesOf(day, events, name),
		})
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
	// What the list below leaves out must be the last to be hidden.
	slices.SortStableFunc(entries, func(a, b entry) int { return int(b.event.Categories&feeds.Times) - int(a.event.Categories&feeds.Times) })
	return entries
}

func (g *grid) cellWidth() float64     { return g.area.W/7 - 2*cellPadding }
func (g *grid) dateStyle() press.Style { return tinyStyle.Sized(g.dateSize) }
func (g *grid) head() float64          { return cellPadding + 0.4 + g.numeral.CapHeight() + 0.2*g.numeral.Em() }

// datesShareALine reports whether the longest Hebrew and Uighur dates fit side by side.
func (g *grid) datesShareALine() bool {
	return !slices.ContainsFunc(g.cells, func(c cell) bool {
		return g.Width(g.l.DayAndMonth(c.hebrew), g.dateStyle())+g.Width(g.l.DayAndMonth(c.uighur), g.dateStyle())+3 > g.cellWidth()
	})
}

func (g *grid) foot() float64 {
	if g.datesShareALine() {
		return g.dateStyle().Leading() + cellPadding
	}
	return 2*g.dateStyle().Leading() + cellPadding
}

// fit lays the grid out with at most limit entries a day, and reports whether that fits the height.
func (g *grid) fit(height, entrySize float64, limit int) bool {
	g.area.H, g.entrySize = height, entrySize
	g.heights = make([]float64, g.cells[len(g.cells)-1].week+1)
	frame, leading := g.head()+g.foot(), tinyStyle.Sized(entrySize).Leading()
	for i := range g.cells {
		c := &g.cells[i]
		need := frame
		c.shown = min(limit, len(c.entries))
		for j := range c.entries[:c.shown] {
			e := &c.entries[j]
			e.lines = g.WrapLabel(e.text, eventStyle(e.event, entrySize), g.cellWidth())
			need += float64(len(e.lines))*leading + entryGap
		}
		if c.shown < len(c.entries) {
			need += leading
		}
		g.heights[c.week] = max(g.heights[c.week], need)
	}
	return level(g.heights, height-weekdayRow)
}

// fitMost shows as many entries a day as fit the height.
func (g *grid) fitMost(height, entrySize float64) bool {
	const mostInACell = 16
	for limit := min(g.mostEntries(), mostInACell); limit >= 0; limit-- {
		if g.fit(height, entrySize, limit) {
			return true
		}
	}
	return false
}

// shows reports whether an event stands in the cell of its first day.
func (g *grid) shows(event feeds.Event) bool {
	c := g.cells[event.First.Sub(g.cells[0].day)]
	return slices.ContainsFunc(c.entries[:c.shown], func(e entry) bool { return e.event.UID() == event.UID() })
}

// level raises the lowest rows together until all the rows fill the total.
func level(heights []float64, total float64) bool {
	tallestFirst := slices.Sorted(slices.Values(heights))
	slices.Reverse(tallestFirst)
	for i, height := range tallestFirst {
		if share := total / float64(len(heights)-i); height <= share {
			for row := range heights {
				heights[row] = max(heights[row], share)
			}
			return true
		}
		total -= height
	}
	return false
}

func (g *grid) mostEntries() int {
	return len(slices.MaxFunc(g.cells, func(a, b cell) int { return len(a.entries) - len(b.entries) }).entries)
}

func (g *grid) draw() {
	for column := range 7 {
		x := g.area.Slice(column, 7, 0).X + cellPadding
		g.Text(x, g.area.Y+weekdayRow-2, press.Start, g.Shorten(g.l.Weekday(g.weekday(column)), captionStyle.Sized(8.4), g.cellWidth()), captionStyle.Sized(8.4))
	}
	tops := []float64{g.area.Y + weekdayRow}
	for _, height := range g.heights {
		tops = append(tops, tops[len(tops)-1]+height)
	}
	for _, c := range g.cells {
		area := g.area.Below(tops[c.week]).Tall(g.heights[c.week]).Slice(c.column, 7, 0)
		paper := press.White
		if slices.ContainsFunc(g.events, func(e feeds.Event) bool { return e.Key && e.Contains(c.day) }) {
			paper = press.Cream
		}
		g.Rect(area, press.Filled(paper, press.Hairline, press.Thin))
		g.drawCell(c, area.Inset(cellPadding, 0))
	}
	g.Rule(g.area, tops[0], press.Black, press.Thick)
}

func (g *grid) drawCell(c cell, area press.Box) {
	top := area.Y + cellPadding + 0.4
	g.Text(area.X, top+g.numeral.CapHeight(), press.Start, g.l.Number(c.number), g.numeral)
	letters := tinyStyle.Sized(g.dateSize + 1.4)
	g.Text(area.End(), top+letters.CapHeight(), press.End, hebrew.Numeral(c.hebrew.Day), letters)

	y := area.Y + g.head()
	for _, e := range c.entries[:c.shown] {
		y = g.Lines(area.X, y, press.Start, e.lines, eventStyle(e.event, g.entrySize)) + entryGap
	}
	if hidden := len(c.entries) - c.shown; hidden > 0 {
		pointer := g.l.Count(hidden, "and {n} more", "and {n} more")
		g.Lines(area.X, y, press.Start, []string{pointer}, captionStyle.Sized(g.entrySize))
	}

	s, baseline := g.dateStyle(), area.Bottom()-cellPadding-0.2
	dayOf := func(date convert.Date) string { return g.Shorten(g.l.DayAndMonth(date), s, g.cellWidth()) }
	if g.datesShareALine() {
		g.Text(area.X, baseline, press.Start, dayOf(c.hebrew), s)
		g.Text(area.End(), baseline, press.End, dayOf(c.uighur), s.As(press.Italic))
	} else {
		g.Text(area.X, baseline-s.Leading(), press.Start, dayOf(c.hebrew), s)
		g.Text(area.X, baseline, press.Start, dayOf(c.uighur), s.As(press.Italic))
	}
}
