package pdf

import (
	"slices"
	"strconv"

	"taqwim/engine/chrono"
	"taqwim/feeds"
)

func (d *document) glance(room box) {
	key := slices.DeleteFunc(slices.Clone(d.events), func(e feeds.Event) bool { return !e.Key })
	const dateWidth, size, gap = 19.5, 8.0, 1.3
	var notes []note
	for _, event := range key {
		s := eventStyle(event, size).as(regular)
		lines := d.wrapLabel(event.Title, s, room.slice(0, 2, noteGutter).w-dateWidth)
		notes = append(notes, note{event: event, title: lines, height: float64(len(lines))*s.leading() + gap})
	}
	columns, height := balance(notes)

	monthHeight := min(49, (room.h-height-12)/4)
	for i, month := range d.Calendar.Months(d.Year) {
		area := room.below(room.y+float64(i/3)*monthHeight).tall(monthHeight-2).slice(i%3, 3, 8)
		d.miniature(area, month, key)
		d.link(area, firstLeafPage+1+i)
	}

	if len(key) == 0 {
		return
	}
	room = d.heading(room.below(room.y+4*monthHeight-2), "Key dates")
	for i, notes := range columns {
		column := room.slice(i, 2, noteGutter)
		for _, n := range notes {
			d.lines(column.x, column.y, left, []string{d.shortDate(n.event.First)}, bodyStyle.sized(size))
			d.lines(column.x+dateWidth, column.y, left, n.title, eventStyle(n.event, size).as(regular))
			column = column.below(column.y + n.height)
		}
	}
}

func (d *document) miniature(area box, month chrono.Month, key []feeds.Event) {
	step := area.h / 8.3
	s := bodyStyle.sized(min(8, step/1.4/millimetresInPoint))
	d.text(area.x+1, area.y+step*0.85, left, month.Name, style{bold, s.size + 1.4, black})
	d.rule(area, area.y+step*1.25, hairline, thin)
	place := func(row, column int) point {
		return point{area.slice(column, 7, 0).center(), area.y + step*(1.8+float64(row))}
	}
	for column := range 7 {
		at := place(0, column)
		d.text(at.x, at.y+s.capHeight()/2, middle, d.weekday(column).String()[:2], s.as(italic).in(gray).sized(s.size-1))
	}
	for day := month.First; day <= month.Last; day++ {
		index, number := day.Sub(month.First), s
		at := place(1+d.row(month, day), d.column(day))
		if i := slices.IndexFunc(key, func(e feeds.Event) bool { return e.First == day }); i >= 0 {
			d.circle(at, step*0.49, solid(eventStyle(key[i], 0).color))
			number = s.as(bold).in(white)
		}
		d.text(at.x, at.y+s.capHeight()/2, middle, strconv.Itoa(index+1), number)
	}
}
