package pdf

import (
	"strings"

	"taqwim/engine/chrono"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

func (d *document) wall() {
	for _, month := range d.Calendar.Months(d.Year) {
		d.NewPage(d.monthName(month))
		d.wallMonth(month)
	}
}

func (d *document) wallMonth(month chrono.Month) {
	margin, heading, numeral, dateSize := 12.0, 36.0, 23.0, 6.0
	if d.Paper == A5 {
		margin, heading, numeral, dateSize = 10.5, 26, 16, 5.7
	}
	// The top edge is deeper, to leave room for a binding or a hook.
	room := d.monthHeader(d.Bounds.Inset(margin, margin).Below(margin+4), month, titleStyle.Sized(heading))
	footnote := tinyStyle.Sized(6.8)
	title := d.Shorten(d.Title, footnote, room.W/4)
	d.Text(room.End(), room.Bottom(), press.End, title, footnote)
	room = room.Tall(room.H - footnote.Leading())
	d.Text(room.X, room.Bottom()+footnote.Leading(), press.Start, d.Shorten(d.l.Text("Jewish days begin the evening before. Under each stand its Hebrew and Uighur dates."), footnote, room.W*0.7), footnote.As(press.Italic))

	g := d.newGrid(month, room, press.Type(press.Regular, numeral, press.Black), dateSize, func(e feeds.Event) string { return e.Title })
	moladot := d.moladot(month)
	for limit := g.mostEntries(); limit >= 0; limit-- {
		notes := d.Wrap(strings.Join(append(overflow(g, limit), moladot...), " "), footnote, room.W)
		height := room.H - float64(len(notes))*footnote.Leading() - 1.5
		for _, size := range []float64{7.6, 7, 6.4} {
			if g.fit(height, size, limit) {
				g.draw()
				d.Lines(room.X, g.area.Bottom()+1.5, press.Start, notes, footnote.In(press.Black))
				return
			}
		}
	}
	d.Failf("%s does not fit", month.Name)
}

// overflow names the entries past the limit in each day.
func overflow(g *grid, limit int) []string {
	var sentences []string
	for _, c := range g.cells {
		var texts []string
		for _, e := range c.entries[min(limit, len(c.entries)):] {
			texts = append(texts, e.text)
		}
		if len(texts) > 0 {
			sentences = append(sentences, g.l.Text("a date, and its events|{date}: {events}.", "date", g.l.DayAndMonth(g.calendar.Date(c.day)), "events", strings.Join(texts, "; ")))
		}
	}
	return sentences
}
