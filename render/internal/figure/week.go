package figure

import (
	"time"

	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
	"taqwim/render/internal/press"
)

const weekHeight = 43.5

// week draws each rule's zones on the seven days, with the molad and the day that it leads to.
func (d drawing) week(room press.Box, newYear hebrew.NewYear) {
	const labelWidth, lane = 27.0, 6.0
	plot := press.Area(room.X+labelWidth, room.Y+11.5, room.W-labelWidth, 4*lane)
	x := func(weekday time.Weekday, at hebrew.Parts) float64 {
		return plot.X + plot.W*float64(hebrew.Parts(weekday)*hebrew.Day+at)/float64(hebrew.Week)
	}
	small := label
	for _, test := range newYear.Tests {
		row := plot.Below(plot.Y + float64(test.Rule)*lane).Tall(lane)
		d.Rule(room, row.Y, press.Faint, press.Thin)
		name := small.In(press.Black)
		if test.Applied() {
			name = name.As(press.Bold)
		}
		d.Text(room.X, row.Y+(lane+small.CapHeight())/2, press.Start, d.Shorten(d.l.Name(language.Rules, test.Rule.String()), name, labelWidth-1), name)
		for _, zone := range test.Rule.Zones() {
			p := press.Filled(press.PaleBlue, press.Blue, press.Thin)
			if !test.Eligible {
				p = press.Filled(press.White, press.Blue, press.Thin)
			} else if test.Applied() && zone.Weekday == test.From.Weekday() {
				p = press.Solid(press.Blue)
			}
			from := x(zone.Weekday, zone.From)
			d.Rect(press.Area(from, row.Y+1, x(zone.Weekday, zone.To)-from, lane-2), p)
		}
	}
	d.Rule(room, plot.Bottom(), press.Faint, press.Thin)
	for weekday := time.Sunday; weekday <= time.Saturday+1; weekday++ {
		d.Line(press.At(x(weekday, 0), plot.Y-5), press.At(x(weekday, 0), plot.Bottom()), press.Hairline, press.Thin)
		if weekday <= time.Saturday {
			d.Text(x(weekday, hebrew.Day/2), plot.Y-1.8, press.Middle, d.Shorten(d.l.Dotted(d.l.Number(int(weekday)+1), d.l.ShortWeekday(weekday)), small, plot.W/7), small)
		}
	}

	at := x(newYear.Molad.Weekday(), newYear.Molad.TimeOfDay())
	d.Line(press.At(at, plot.Y), press.At(at, plot.Bottom()+1), press.White, 3*press.Thick)
	d.Line(press.At(at, plot.Y), press.At(at, plot.Bottom()+1), press.Red, press.Thick)
	d.Arrowhead(press.At(at, plot.Bottom()+0.4), 2, press.Solid(press.Red))
	strong := small.As(press.Bold).In(press.Red)
	d.within(room, press.At(at, plot.Bottom()+5.6), d.l.Text("molad {molad}", "molad", d.l.Moment(newYear.Molad.Moment)), strong)

	result := x(newYear.Day.Weekday(), hebrew.Day/2)
	d.Arrowhead(press.At(result, plot.Y-5.2), -1.8, press.Solid(press.Blue))
	d.within(room, press.At(result, plot.Y-8.2), d.l.Text("Rosh Hashanah"), strong.In(press.Blue))
}
