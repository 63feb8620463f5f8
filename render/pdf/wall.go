package pdf

import (
	"taqwim/engine/chrono"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

func (d *document) wall() {
	for _, month := range d.months {
		d.NewPage(d.monthName(month))
		d.wallMonth(month)
	}
}

func (d *document) wallMonth(month chrono.Month) {
	margin, heading, numeral := 12.0, 36.0, 21.0
	if d.Paper == A5 {
		margin, heading, numeral = 10.5, 24, 13
	}
	// The top edge is deeper, to leave room for a binding or a hook.
	page := d.Bounds.Inset(margin, margin).Below(margin + 4)
	const emblem = 18.0
	top := d.monthHeader(d.emblems(page.Below(page.Y-4), emblem).Below(page.Y), month, titleStyle.Sized(heading)).Y
	if d.hasEmblems() {
		top = max(top, page.Y-4+emblem+1)
	}
	footnote := d.Legible(tinyStyle.Sized(6.8))
	room := d.wallFoot(page.Below(top), footnote)

	g := d.newGrid(month, room, press.Type(press.Regular, numeral, press.Black), func(e feeds.Event) string {
		if e.Categories.Has(feeds.Times) {
			return e.Label
		}
		return e.Title
	})
	var under []string
	if sentences := d.underGrid(month); sentences != nil {
		under = d.Wrap(d.l.Sentences(sentences...), footnote, room.W)
	}
	g.fitWall(room.H - float64(len(under))*footnote.Leading() - 1.5)
	g.draw()
	d.Lines(room.X, g.area.Bottom()+1.5, press.Start, under, footnote.In(press.Black))

	// What the cells cannot hold follows on a page of its own.
	list := d.newNoteList(room, dayIndent+1, 9)
	for _, c := range g.cells {
		for _, e := range c.entries[c.shown:] {
			list.add(e.event, d.l.DayNumber(d.calendar, c.number), e.text, "")
		}
	}
	list.draw(room.Tall(0), func() press.Box {
		d.NewPage("")
		return d.continuation(page, month)
	})
}

// fitWall gives up large type first, then the neighbouring months, and last of all entries.
func (g *grid) fitWall(height float64) {
	g.findNeighbours()
	for range 2 {
		for _, size := range []float64{8.6, 7.6, 7, 6.4} {
			if g.fit(height, size) {
				return
			}
		}
		g.neighbours = nil
	}
	if !g.fitMost(height, 6.4) {
		g.Failf("the month does not fit")
	}
}

// wallFoot sets the key and the title, which has lines of its own if it is long, and returns the room above.
func (d *document) wallFoot(room press.Box, s press.Style) press.Box {
	title, baseline := d.Legible(bodyStyle.Sized(8.6)), room.Bottom()
	x := d.legend(room.X, baseline, s)
	x = d.Text(x, baseline, press.Start, d.Shorten(d.l.Sentences(d.remarks()...), s, room.End()-x), s.As(press.Italic))
	if d.Width(d.Title, title) < room.End()-x-6 {
		d.Text(room.End(), baseline, press.End, d.Title, title)
		return room.Tall(room.H - title.Leading())
	}
	lines := d.wrapAtMost(3, d.Title, title, room.W)
	top := baseline - s.Leading() - float64(len(lines))*title.Leading()
	d.Lines(room.X, top, press.Start, lines, title)
	return room.Tall(top - room.Y)
}

func (d *document) wrapAtMost(most int, text string, s press.Style, width float64) []string {
	lines := d.Wrap(text, s, width)
	if len(lines) > most {
		lines = append(lines[:most-1], d.Shorten(lines[most-1]+" "+lines[most], s, width))
	}
	return lines
}

// A neighbour is last month or next, in an empty cell.
type neighbour struct {
	month        chrono.Month
	week, column int
}

func (g *grid) findNeighbours() {
	first, last := g.cells[0], g.cells[len(g.cells)-1]
	var empty [][2]int
	for column := range first.column {
		empty = append(empty, [2]int{0, column})
	}
	for column := last.column + 1; column < 7; column++ {
		empty = append(empty, [2]int{last.week, column})
	}
	if len(empty) > 0 {
		at := empty[len(empty)-1]
		g.neighbours = append(g.neighbours, neighbour{g.calendar.Date(last.day.Add(1)).Month, at[0], at[1]})
	}
	if len(empty) > 1 {
		g.neighbours = append(g.neighbours, neighbour{g.calendar.Date(first.day.Add(-1)).Month, empty[0][0], empty[0][1]})
	}
}
