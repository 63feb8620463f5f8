package pdf

import (
	"slices"

	"taqwim/engine/chrono"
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

	monthHeight := min(49, (room.H-height-12)/4)
	for i, month := range d.Calendar.Months(d.Year) {
		area := room.Below(room.Y+float64(i/3)*monthHeight).Tall(monthHeight-2).Slice(i%3, 3, 8)
		d.miniature(area, month, key)
		d.Link(area, monthPages[i])
	}

	if len(key) == 0 {
		return
	}
	f := &flow{d, room.Below(room.Y + 4*monthHeight - 2)}
	f.heading(d.l.Text("Key dates"))
	list.draw(f.room, func() press.Box { return d.newLeaf("") })
}

func (d *document) miniature(area press.Box, month chrono.Month, key []feeds.Event) {
	step := area.H / 8.3
	s := bodyStyle.Sized(min(8, step/1.4/press.MillimetresInPoint))
	d.Text(area.X+1, area.Y+step*0.85, press.Start, d.Shorten(d.monthName(month), headingStyle, area.W), press.Type(press.Bold, s.Size+1.4, press.Black))
	d.Rule(area, area.Y+step*1.25, press.Hairline, press.Thin)
	place := func(row, column int) press.Point {
		return press.At(area.Slice(column, 7, 0).Center(), area.Y+step*(1.8+float64(row)))
	}
	for column := range 7 {
		at := place(0, column)
		d.Text(at.X, at.Y+s.CapHeight()/2, press.Middle, d.l.WeekdayInitial(d.weekday(column)), s.As(press.Italic).In(press.Gray).Sized(s.Size-1))
	}
	for day := month.First; day <= month.Last; day++ {
		index, number := day.Sub(month.First), s
		at := place(1+d.row(month, day), d.column(day))
		if i := slices.IndexFunc(key, func(e feeds.Event) bool { return e.First == day }); i >= 0 {
			d.Circle(at, step*0.49, press.Solid(eventStyle(key[i], 0).Ink))
			number = s.As(press.Bold).In(press.White)
		}
		d.Text(at.X, at.Y+s.CapHeight()/2, press.Middle, d.l.Number(index+1), number)
	}
}
