package pdf

import (
	"strings"
	"unicode/utf8"
)

// wrap breaks text into lines at spaces, and inside a word only if that alone is too wide.
func (c *canvas) wrap(text string, s style, width float64) []string {
	var lines []string
	line := ""
	for word := range strings.SplitSeq(text, " ") {
		if line != "" {
			if longer := line + " " + word; c.width(longer, s) <= width {
				line = longer
				continue
			}
			lines = append(lines, line)
		}
		for line = word; c.width(line, s) > width && utf8.RuneCountInString(line) > 1; {
			head := c.headThatFits(line, s, width)
			if hyphen := strings.LastIndexByte(head, '-'); hyphen > 0 {
				head = head[:hyphen+1]
			}
			lines, line = append(lines, head), line[len(head):]
		}
	}
	return append(lines, line)
}

// wrapLabel is wrap, but breaks at a bracket or comma if that takes no more lines.
func (c *canvas) wrapLabel(text string, s style, width float64) []string {
	lines := c.wrap(text, s, width)
	for _, at := range []int{strings.Index(text, " ("), strings.Index(text, ", ") + 1} {
		if at > 0 && len(lines) > 1 {
			if neater := append(c.wrap(text[:at], s, width), c.wrap(text[at+1:], s, width)...); len(neater) == len(lines) {
				return neater
			}
		}
	}
	return lines
}

// headThatFits returns as much of the text as fits, and at least one character.
func (c *canvas) headThatFits(text string, s style, width float64) string {
	used := 0.0
	for i, r := range text {
		if used += c.width(string(r), s); used > width && i > 0 {
			return text[:i]
		}
	}
	return text
}

// shorten cuts a running title to a width.
func (c *canvas) shorten(text string, s style, width float64) string {
	if c.width(text, s) <= width {
		return text
	}
	return c.headThatFits(text, s, width-c.width("…", s)) + "…"
}

// shrunk returns the style, made smaller if the text would pass the width.
func (c *canvas) shrunk(s style, text string, width float64) style {
	return s.sized(s.size * min(1, width/c.width(text, s)))
}

// lines sets lines from a top edge down and returns their bottom edge.
func (c *canvas) lines(x, top float64, a align, lines []string, s style) float64 {
	for _, line := range lines {
		c.text(x, top+s.em(), a, line, s)
		top += s.leading()
	}
	return top
}

// paragraph sets text at the top of a box and returns the room that is left.
func (c *canvas) paragraph(room box, text string, s style) box {
	bottom := c.lines(room.x, room.y, left, c.wrap(text, s, room.w), s)
	if bottom > room.bottom() {
		c.failf("no room for %q", text)
	}
	return room.below(bottom + 0.55*s.em())
}

func (c *canvas) heading(room box, text string) box {
	return c.paragraph(room.below(room.y+3), text, headingStyle)
}

// A table has its header in the first row.
type table struct {
	rows   [][]string
	marked int // a row to stress, or 0
}

// table fills the width of a box, with rows as tall as fit up to a limit, and returns the room that is left.
func (c *canvas) table(room box, t table, tallestRow float64) box {
	const gap, padding = 3.0, 1.5
	rowHeight := min(tallestRow, room.h/float64(len(t.rows)))
	s := bodyStyle.sized(min(8.4, rowHeight/1.4/millimetresInPoint))
	styleOf := func(row int) style {
		switch row {
		case 0:
			return s.as(italic).in(gray)
		case t.marked:
			return s.as(bold)
		}
		return s
	}
	widths, total := make([]float64, len(t.rows[0])), 0.0
	for column := range widths {
		for row, cells := range t.rows {
			widths[column] = max(widths[column], c.width(cells[column], styleOf(row)))
		}
		total += widths[column]
	}
	gaps := float64(len(widths) - 1)
	squeeze := min(1, (room.w-2*padding-gaps*gap)/total)
	s.size *= squeeze
	spacing := (room.w - 2*padding - total*squeeze) / gaps

	c.rule(room, room.y, black, thick/2)
	for row, cells := range t.rows {
		area := room.tall(rowHeight)
		if row == t.marked && row > 0 {
			c.fill(area.inset(0, thin), cream)
		}
		x := area.x + padding
		for column, cell := range cells {
			c.text(x, area.y+(rowHeight+s.capHeight())/2, left, cell, styleOf(row))
			x += widths[column]*squeeze + spacing
		}
		if room = room.below(area.bottom()); row == 0 || row == len(t.rows)-1 {
			c.rule(room, room.y, black, thick/2)
		} else {
			c.rule(room, room.y, faint, thin)
		}
	}
	return room.below(room.y + 2.5)
}
