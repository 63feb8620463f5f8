package pdf

import (
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

const sheetMargin, sheetGutter = 11.0, 5.0

func (d *document) sheet() {
	room := d.sheetPage()
	if d.has(feeds.Times) {
		d.timetable(room)
	} else if !d.plannerInBlocks(room) {
		d.plannerInColumns(room)
	}
}

// sheetPage starts a page with its heading and foot, and returns the room between.
func (d *document) sheetPage() press.Box {
	d.NewPage("")
	page := d.Bounds.Inset(sheetMargin, sheetMargin)
	const emblem = 18.0
	head := d.emblems(page, emblem)
	title := d.Shrunk(titleStyle.Sized(22), d.Title, 1.8*head.W)
	y := d.Lines(head.X, head.Y-1, press.Start, d.wrapAtMost(2, d.Title, title, head.W), title)
	years := []string{d.yearName()}
	for _, calendar := range d.beside {
		if !calendar.IsChinese() { // whose years have the civil numbers
			years = append(years, d.markedYears(calendar, d.span))
		}
	}
	subtitle := d.Shorten(d.l.Dotted(years...), leadStyle, head.W)
	y = d.Lines(head.X, y, press.Start, []string{subtitle}, leadStyle.As(press.Regular).In(press.Red))
	y += 1.5
	if d.hasEmblems() {
		y = max(y, page.Y+emblem+3)
	}
	d.Rule(page, y, press.Red, press.Thick)
	s := d.Legible(tinyStyle.Sized(6.8).As(press.Italic))
	x := page.X
	if !d.has(feeds.Times) {
		x = d.legend(x, page.Bottom(), s)
	}
	d.Text(x, page.Bottom(), press.Start, d.Shorten(d.l.Sentences(d.remarks()...), s, page.End()-x), s)
	return page.Below(y + 2).Tall(page.Bottom() - y - 2 - s.Leading())
}
