package pdf

import (
	"slices"

	"taqwim/feeds"
	"taqwim/render/internal/press"
)

func (d *document) glance(room press.Box, monthPages []int) {
	key := slices.DeleteFunc(slices.Clone(d.events), func(e feeds.Event) bool { return !e.Key })
	const size = 8.0
	dateWidth := 0.0
	for _, event := range key {
		dateWidth = max(dateWidth, d.Width(d.l.ShortDay(d.calendar, event.First), bodyStyle.Sized(size).As(press.Bold))+2)
	}
	list := d.newNoteList(room, dateWidth+2, size)
	for _, event := range key {
		event.HebrewName, event.Key = "", false
		list.add(event, d.l.ShortDay(d.calendar, event.First), event.Title, "")
	}
	_, height := list.balance()

	rows := float64((len(d.months) + 2) / 3)
	monthHeight := min(49, room.H/rows, max(34, (room.H-height-12)/rows))
	for i, month := range d.months {
		area := room.Below(room.Y+float64(i/3)*monthHeight).Tall(monthHeight-2).Slice(i%3, 3, 8)
		d.miniature(area, month, true)
		d.Link(area, monthPages[i])
	}
	// The pages after this one are taken, and each month lists its own dates anyway.
	f := &flow{d, room.Below(room.Y + rows*monthHeight - 2)}
	if len(key) == 0 || height+headingHeight > f.room.H {
		return
	}
	f.heading(d.l.Text("Key dates"))
	list.draw(f.room, func() press.Box { return d.newLeaf("") })
}
