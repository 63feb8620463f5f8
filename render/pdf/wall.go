package pdf

import (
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
	title := d.Shorten(d.runningTitle(), footnote, room.W/4)
	d.Text(room.End(), room.Bottom(), press.End, title, footnote)
	room = room.Tall(room.H - footnote.Leading())
	d.Text(room.X, room.Bottom()+footnote.Leading(), press.Start, d.Shorten(d.l.Text("Jewish days begin the evening before. Under each stand its Hebrew and Uighur dates."), footnote, room.W*0.7), footnote.As(press.Italic))

	g := d.newGrid(month, room, press.Type(press.Regular, numeral, press.Black), dateSize, func(e feeds.Event) string {
		if e.Categories.Has(feeds.Times) {
			return e.Label
		}
		return e.Title
	})
	moladot := d.Wrap(d.l.Sentences(d.moladot(month)...), footnote, room.W)
	height := room.H - float64(len(moladot))*footnote.Leading() - 1.5
	if !g.fit(height, 7.6, g.mostEntries()) && !g.fit(height, 7, g.mostEntries()) && !g.fitMost(height, 6.4) {
		d.Failf("%s does not fit", month.Name)
	}
	g.draw()
	d.Lines(room.X, g.area.Bottom()+1.5, press.Start, moladot, footnote.In(press.Black))

	// What the cells cannot hold follows on a page of its own.
	list := d.newNoteList(room, dayIndent+1, 9)
	for _, c := range g.cells {
		for _, e := range c.entries[c.shown:] {
			list.add(e.event, d.l.DayNumber(d.calendar, c.number), e.text, "")
		}
	}
	list.draw(room.Tall(0), func() press.Box {
		d.NewPage("")
		return d.continuation(d.Bounds.Inset(margin, margin).Below(margin+4), month)
	})
}
