package figure

import (
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
	"taqwim/feeds/working"
	"taqwim/render/internal/press"
)

const stripHeight = 31.0

func (d drawing) months(room press.Box, figure working.MonthsFigure) {
	months := figure.Year.Months
	half := (len(months) + 1) / 2
	perFen := room.W / float64(months[half-1].End.Sub(months[0].Moon.True)+4*uighur.Day)
	d.strip(room.Below(room.Y+1), months[:half], figure.Divisions, perFen)
	d.strip(room.Below(room.Y+1+stripHeight), months[half:], figure.Divisions, perFen)
}

// strip draws months to scale, with a mark for each division that starts in them.
func (d drawing) strip(room press.Box, months []uighur.Month, divisions []uighur.Division, perFen float64) {
	const height = 11.0
	start, end := months[0].Moon.True, months[len(months)-1].End
	x := func(instant uighur.Instant) float64 { return room.X + perFen*float64(instant.Sub(start)) }
	for _, month := range months {
		area := press.Area(x(month.Moon.True), room.Y, x(month.End)-x(month.Moon.True), height)
		p, name := press.Filled(press.PaleGreen, press.Green, press.Thin), press.Type(press.Regular, 7.6, press.Black)
		number := d.l.Number(month.Number)
		if month.Leap {
			number = d.l.Text("in place of a month's number|leap")
			p, name = press.Solid(press.Green), press.Type(press.Bold, 7.6, press.White)
		}
		d.Rect(area, p)
		d.Text(area.Center(), area.Y+4, press.Middle, d.Shorten(d.l.Name(language.Months, month.Name()), name, area.W-1), name)
		d.Text(area.Center(), area.Y+7.7, press.Middle, d.Shorten(number, name, area.W-1), name.Sized(7.2))
	}
	for _, division := range divisions {
		if division.Start < start || division.Start > end {
			continue
		}
		at := press.At(x(division.Start), room.Y+height)
		p, s, drop := press.Hollow(press.Green), label.Sized(7.1), 9.0
		if division.Number%2 == 0 {
			p, s, drop = press.Filled(press.Black, press.White, press.Thin), label.Sized(7.1).In(press.Black), 2.0
		}
		d.Line(at, press.At(at.X, at.Y+drop), press.Hairline, press.Thin)
		d.Circle(at, 1, p)
		name := d.l.Chinese(division.Name())
		d.within(room, press.At(at.X, at.Y+drop+s.Em()), d.l.Number(division.Number)+" "+name.Han, s)
		if name.Latin != name.Han {
			d.within(room, press.At(at.X, at.Y+drop+s.Em()+s.Leading()), d.Shorten(name.Latin, s, 27*float64(uighur.Day)*perFen), s)
		}
	}
}
