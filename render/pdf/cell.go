package pdf

import (
	"slices"

	"taqwim/render/internal/press"
)

func (g *grid) draw() {
	for column := range 7 {
		x := g.area.Slice(column, 7, 0).X + cellPadding
		g.Text(x, g.area.Y+weekdayRow-2, press.Start, g.Shorten(g.l.Weekday(g.weekday(column)), captionStyle.Sized(8.4), g.cellWidth()), captionStyle.Sized(8.4))
	}
	tops := []float64{g.area.Y + weekdayRow}
	for _, height := range g.heights {
		tops = append(tops, tops[len(tops)-1]+height)
	}
	place := func(week, column int) press.Box {
		return g.area.Below(tops[week]).Tall(g.heights[week]).Slice(column, 7, 0)
	}
	footLines := g.footLines()
	for _, c := range g.cells {
		area, o := place(c.week, c.column), g.observanceOf(c.day)
		g.drawCellGround(area, o)
		g.drawCell(c, area.Inset(cellPadding, 0), o)
		g.drawDates(c, area.Inset(cellPadding, cellPadding+0.2), footLines)
	}
	for _, n := range g.neighbours {
		area := place(n.week, n.column).Inset(1.5, 0.7)
		g.miniature(area.Tall(min(area.H, 28)), n.month, false)
	}
	g.Rule(g.area, tops[0], press.Black, press.Thick/2)
}

func (g *grid) drawCell(c cell, area press.Box, o observance) {
	top, numeral := area.Y+g.numeralTop(), g.numeral
	if o.key || o.rest {
		numeral = numeral.As(press.Bold)
	}
	end := g.Text(area.X, top+numeral.CapHeight(), press.Start, g.l.DayNumber(g.calendar, c.number), numeral)
	corner := g.Legible(tinyStyle.Sized(7.2))
	if !g.calendar.IsCivil() {
		corner = g.Shrunk(bodyStyle.Sized(max(7.2, numeral.Size*0.43)), c.corner, area.End()-end-1.2)
	}
	g.Text(area.End(), top+corner.CapHeight(), press.End, g.Shorten(c.corner, corner, area.End()-end-1), corner)

	y := area.Y + g.head()
	for _, e := range c.entries[:c.shown] {
		y = g.Lines(area.X, y, press.Start, e.lines, eventStyle(e.event, g.entrySize)) + entryGap
	}
	if hidden := len(c.entries) - c.shown; hidden > 0 {
		pointer := g.l.Count(hidden, "and {n} more", "and {n} more")
		g.Lines(area.X, y, press.Start, []string{pointer}, captionStyle.Sized(g.entrySize))
	}
}

func (g *grid) drawDates(c cell, area press.Box, lines int) {
	for i, date := range c.dates {
		s := besideStyle(g.dateStyle(), g.footed[i], slices.Index(g.beside, g.footed[i]))
		if date = g.Shorten(date, s, area.W); g.terse {
			along := float64(i) / float64(len(c.dates)-1)
			g.Text(area.X+along*area.W, area.Bottom(), press.Align(along), g.l.DayNumber(g.footed[i], g.footed[i].Date(c.day).Day), s)
		} else if i < lines {
			g.Text(area.X, area.Bottom()-float64(lines-1-i)*s.Leading(), press.Start, date, s)
		} else {
			g.Text(area.End(), area.Bottom(), press.End, date, s)
		}
	}
}
