package pdf

import (
	"slices"

	"taqwim/feeds/working"
	"taqwim/render/internal/press"
)

// columns returns a table's type and widths. The type shrinks while it is legible, and then the widest columns wrap.
func (f *flow) columns(t working.Table) (s press.Style, widths []float64, gap float64) {
	s, widths = bodyStyle.Sized(8.4), make([]float64, len(t.Rows[0]))
	total := 0.0
	for column := range widths {
		for i, cells := range t.Rows {
			style := s
			if i+1 == t.Marked {
				style = s.As(press.Bold)
			}
			widths[column] = max(widths[column], f.Width(cells[column], style)+0.1)
		}
		if t.Header != nil {
			widths[column] = max(widths[column], min(f.Width(t.Header[column], s)+0.1, 20))
		}
		total += widths[column]
	}
	gaps := float64(len(widths) - 1)
	room := f.room.W - 2*tablePadding - gaps*tableGap
	squeeze := f.Legible(s.Sized(s.Size*min(1, room/total))).Size / s.Size
	for column := range widths {
		widths[column] *= squeeze
	}
	for total *= squeeze; total > room+0.01; total -= 0.5 {
		widths[slices.Index(widths, slices.Max(widths))] -= 0.5
	}
	return s.Sized(s.Size * squeeze), widths, tableGap + (room-total)/gaps
}

// table fills the width, and repeats its header on a new page.
func (f *flow) table(t working.Table, rowHeight float64) {
	s, widths, gap := f.columns(t)
	set := func(cells []string, s press.Style) (lines [][]string, height float64) {
		for column, cell := range cells {
			spare := gap - 0.7*tableGap
			if column == len(cells)-1 {
				spare = tablePadding
			}
			lines = append(lines, f.Wrap(cell, s, widths[column]+spare))
			height = max(height, rowHeight+float64(len(lines[column])-1)*s.Leading())
		}
		return lines, height
	}
	row := func(cells []string, s press.Style, rule press.Ink, width float64) {
		lines, height := set(cells, s)
		if s.Face == press.Bold {
			f.Fill(f.room.Tall(height).Inset(0, press.Thin), press.Cream)
		}
		x := f.room.X + tablePadding
		for column := range lines {
			f.Lines(x, f.room.Y+(rowHeight+s.CapHeight())/2-s.Em(), press.Start, lines[column], s)
			x += widths[column] + gap
		}
		f.skip(height)
		f.Rule(f.room, f.room.Y, rule, width)
	}
	f.need(3 * rowHeight)
	f.skip(tableMargin)
	for i, cells := range t.Rows {
		style := s
		if i+1 == t.Marked {
			style = s.As(press.Bold)
		}
		if _, height := set(cells, style); f.need(height) || i == 0 {
			if f.Rule(f.room, f.room.Y, press.Black, press.Thick/2); t.Header != nil {
				row(t.Header, s.As(press.Italic).In(press.Gray), press.Black, press.Thick/2)
			}
		}
		row(cells, style, press.Faint, press.Thin)
	}
	f.Rule(f.room, f.room.Y, press.Black, press.Thick/2)
	f.skip(tableBelow)
}
