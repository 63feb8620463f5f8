package pdf

import (
	"taqwim/engine/chrono"
	"taqwim/render/internal/press"
)

// smallestMiniature is the height of a month's name and weeks in the smallest type.
func (d *document) smallestMiniature(month chrono.Month) float64 {
	return d.Legible(bodyStyle.Sized(0)).Leading() * 1.01 * (float64(d.row(month, month.Last)) + 2.3)
}

// miniature draws a month's numbers alone, and if wanted marks those that stand out.
func (d *document) miniature(area press.Box, month chrono.Month, marked bool) {
	least := d.Legible(bodyStyle.Sized(0)).Leading() * 1.01
	step, firstWeek := area.H/8.3, 1
	if step < least { // no room for the weekdays
		step, firstWeek = min(1.25*least, area.H/(float64(d.row(month, month.Last))+2.3)), 0
	}
	s := d.Legible(bodyStyle.Sized(min(8, step/1.4/press.MillimetresInPoint)))
	name := press.Type(press.Bold, s.Size+1.4*float64(firstWeek), press.Black)
	d.Text(area.X+1, area.Y+step*0.85, press.Start, d.Shorten(d.monthName(month), name, area.W-1), name)
	d.Rule(area, area.Y+step*1.25, press.Hairline, press.Thin)
	put := func(row, column int, text string, s press.Style, o observance) {
		at := press.At(area.Slice(column, 7, 0).Center(), area.Y+step*(1.8+float64(row)))
		if o.rest || o.fast {
			d.drawCellGround(area.Slice(column, 7, 0).Below(at.Y-0.55*step).Tall(step), observance{rest: o.rest, fast: o.fast})
		} else if o.key {
			d.Circle(at, step*0.49, press.Hollow(press.Red))
		}
		if o.rest || o.key {
			s = s.As(press.Bold)
		}
		d.Text(at.X, at.Y+s.CapHeight()/2, press.Middle, d.Shorten(text, s, area.W/7), s)
	}
	for column := range 7 * firstWeek {
		put(0, column, d.l.WeekdayInitial(d.weekday(column)), d.Legible(s.As(press.Italic).In(press.Gray).Sized(s.Size-1)), observance{})
	}
	for day := month.First; day <= month.Last; day++ {
		var o observance
		if marked {
			o = d.observanceOf(day)
		}
		put(firstWeek+d.row(month, day), d.column(day), d.l.DayNumber(d.calendar, day.Sub(month.First)+1), s, o)
	}
}
