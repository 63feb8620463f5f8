package pdf

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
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
	area     box // its width is known from the start, and its height once it is fitted
	numeral  style
	dateSize float64

	entrySize float64
	heights   []float64
}

func (d *document) newGrid(month chrono.Month, area box, numeral style, dateSize float64, name func(feeds.Event) string) *grid {
	g := &grid{document: d, area: area, numeral: numeral, dateSize: dateSize}
	events := d.eventsIn(month.Span)
	for day := month.First; day <= month.Last; day++ {
		g.cells = append(g.cells, cell{
			day: day, number: day.Sub(month.First) + 1, week: d.row(month, day), column: d.column(day),
			hebrew: convert.Hebrew.Date(day), uighur: convert.Uighur.Date(day), entries: entriesOf(day, events, name),
		})
	}
	return g
}

// entriesOf lists the events that start on a day, and those that go on through
// it unless the day has its own event for that, as Passover's days do.
func entriesOf(day chrono.Day, events []feeds.Event, name func(feeds.Event) string) []entry {
	var entries []entry
	for _, event := range events {
		if event.First == day {
			entries = append(entries, entry{event: event, text: name(event)})
		}
	}
	for _, event := range events {
		if event.First < day && day <= event.Last {
			text := fmt.Sprintf("%s, day %d", event.Label, day.Sub(event.First)+1)
			if !slices.ContainsFunc(entries, func(e entry) bool { return strings.HasPrefix(e.text, text) }) {
				event.Key = false
				entries = append(entries, entry{event: event, text: text})
			}
		}
	}
	return entries
}

func (g *grid) cellWidth() float64 { return g.area.w/7 - 2*cellPadding }
func (g *grid) dateStyle() style   { return tinyStyle.sized(g.dateSize) }
func (g *grid) head() float64      { return cellPadding + 0.4 + g.numeral.capHeight() + 0.2*g.numeral.em() }

// datesShareALine reports whether the longest Hebrew and Uighur dates fit side by side.
func (g *grid) datesShareALine() bool {
	return g.width("30 Cheshvan  30 Biryegirminč", g.dateStyle()) <= g.cellWidth()
}

func (g *grid) foot() float64 {
	if g.datesShareALine() {
		return g.dateStyle().leading() + cellPadding
	}
	return 2*g.dateStyle().leading() + cellPadding
}

// fit lays the grid out with at most limit entries a day, and reports whether that fits the height.
func (g *grid) fit(height, entrySize float64, limit int) bool {
	g.area.h, g.entrySize = height, entrySize
	g.heights = make([]float64, g.cells[len(g.cells)-1].week+1)
	frame, leading := g.head()+g.foot(), tinyStyle.sized(entrySize).leading()
	for i := range g.cells {
		c := &g.cells[i]
		need := frame
		c.shown = min(limit, len(c.entries))
		for j := range c.entries[:c.shown] {
			e := &c.entries[j]
			e.lines = g.wrapLabel(e.text, eventStyle(e.event, entrySize), g.cellWidth())
			need += float64(len(e.lines))*leading + entryGap
		}
		if c.shown < len(c.entries) {
			need += leading
		}
		g.heights[c.week] = max(g.heights[c.week], need)
	}
	return level(g.heights, height-weekdayRow)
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
		x := g.area.slice(column, 7, 0).x + cellPadding
		g.text(x, g.area.y+weekdayRow-2, left, g.weekday(column).String(), captionStyle.sized(8.4))
	}
	tops := []float64{g.area.y + weekdayRow}
	for _, height := range g.heights {
		tops = append(tops, tops[len(tops)-1]+height)
	}
	for _, c := range g.cells {
		area := g.area.below(tops[c.week]).tall(g.heights[c.week]).slice(c.column, 7, 0)
		paper := white
		if slices.ContainsFunc(g.events, func(e feeds.Event) bool { return e.Key && e.Contains(c.day) }) {
			paper = cream
		}
		g.rect(area, paint{paper, hairline, thin})
		g.drawCell(c, area.inset(cellPadding, 0))
	}
	g.rule(g.area, tops[0], black, thick)
}

func (g *grid) drawCell(c cell, area box) {
	top := area.y + cellPadding + 0.4
	g.text(area.x, top+g.numeral.capHeight(), left, strconv.Itoa(c.number), g.numeral)
	letters := tinyStyle.sized(g.dateSize + 1.4)
	g.text(area.right(), top+letters.capHeight(), right, hebrew.Numeral(c.hebrew.Day), letters)

	y := area.y + g.head()
	for _, e := range c.entries[:c.shown] {
		y = g.lines(area.x, y, left, e.lines, eventStyle(e.event, g.entrySize)) + entryGap
	}
	if hidden := len(c.entries) - c.shown; hidden > 0 {
		pointer := fmt.Sprintf("%d more below", hidden)
		if c.shown == 0 {
			pointer = "see below"
		}
		g.lines(area.x, y, left, []string{pointer}, captionStyle.sized(g.entrySize))
	}

	s, baseline := g.dateStyle(), area.bottom()-cellPadding-0.2
	dayOf := func(date convert.Date) string { return strconv.Itoa(date.Day) + " " + date.Month.Name }
	if g.datesShareALine() {
		g.text(area.x, baseline, left, dayOf(c.hebrew), s)
		g.text(area.right(), baseline, right, dayOf(c.uighur), s.as(italic))
	} else {
		g.text(area.x, baseline-s.leading(), left, dayOf(c.hebrew), s)
		g.text(area.x, baseline, left, dayOf(c.uighur), s.as(italic))
	}
}
