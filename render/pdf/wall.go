package pdf

import (
	"fmt"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/feeds"
)

func (d *document) wall() {
	for _, month := range d.Calendar.Months(d.Year) {
		d.newPage(month.Name)
		d.wallMonth(month)
	}
}

func (d *document) wallMonth(month chrono.Month) {
	margin, heading, numeral, dateSize := 12.0, 36.0, 23.0, 6.0
	if d.Paper == A5 {
		margin, heading, numeral, dateSize = 10.5, 26, 16, 5.7
	}
	// The top edge is deeper, to leave room for a binding or a hook.
	room := d.monthHeader(d.page.inset(margin, margin).below(margin+4), month, titleStyle.sized(heading))
	footnote := tinyStyle.sized(6.8)
	title := d.shorten(d.Title, footnote, room.w/4)
	d.text(room.right(), room.bottom(), right, title, footnote)
	room = room.tall(room.h - footnote.leading())
	d.text(room.x, room.bottom()+footnote.leading(), left, "Jewish days begin the evening before. Hebrew dates are upright, and Uighur dates in italics.", footnote.as(italic))

	g := d.newGrid(month, room, style{regular, numeral, black}, dateSize, func(e feeds.Event) string { return e.Title })
	moladot := d.moladot(month)
	for limit := g.mostEntries(); limit >= 0; limit-- {
		notes := d.wrap(strings.Join(append(overflow(g, month, limit), moladot...), " "), footnote, room.w)
		height := room.h - float64(len(notes))*footnote.leading() - 1.5
		for _, size := range []float64{7.6, 7, 6.4} {
			if g.fit(height, size, limit) {
				g.draw()
				d.lines(room.x, g.area.bottom()+1.5, left, notes, footnote.in(black))
				return
			}
		}
	}
	d.failf("%s does not fit", month.Name)
}

// overflow names the entries past the limit in each day.
func overflow(g *grid, month chrono.Month, limit int) []string {
	var sentences []string
	for _, c := range g.cells {
		var texts []string
		for _, e := range c.entries[min(limit, len(c.entries)):] {
			texts = append(texts, e.text)
		}
		if len(texts) > 0 {
			sentences = append(sentences, fmt.Sprintf("%d %s: %s.", c.number, month.Name, strings.Join(texts, "; ")))
		}
	}
	return sentences
}
