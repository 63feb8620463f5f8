package figure

import (
	"math"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/feeds/working"
	"taqwim/render/internal/press"
)

// A reckoning is one rule for a spring feast, and its mark in the plot.
type reckoning struct {
	working.Feast
	mark func(at press.Point)
}

func square(center press.Point, side float64) press.Box {
	return press.Area(center.X-side/2, center.Y-side/2, side, side)
}

func (d drawing) spring(room press.Box, figure working.SpringFigure) {
	passovers, easters := working.Passovers(), working.Easters()
	presentPassover := reckoning{passovers[0], func(at press.Point) { d.Circle(at, 0.6, press.Solid(press.Blue)) }}
	qainiPassover := reckoning{passovers[1], func(at press.Point) { d.Circle(at, 1.15, press.Hollow(press.Blue)) }}
	qainiEaster := reckoning{easters[0], func(at press.Point) { d.Rect(square(at, 1.05), press.Solid(press.Red)) }}
	cycleEaster := reckoning{easters[1], func(at press.Point) { d.Rect(square(at, 2.1), press.Hollow(press.Red)) }}
	orthodoxEaster := reckoning{easters[2], func(at press.Point) { d.Arrowhead(press.At(at.X, at.Y+1), 1.5, press.Hollow(press.Black)) }}
	westernEaster := reckoning{easters[3], func(at press.Point) { d.Arrowhead(press.At(at.X, at.Y-1), -1.5, press.Solid(press.Black)) }}
	keys := []reckoning{presentPassover, qainiPassover, qainiEaster, cycleEaster, westernEaster, orthodoxEaster}
	// The marks nest, so that feasts on one day can all be seen: the larger are drawn first.
	drawn := []reckoning{westernEaster, orthodoxEaster, cycleEaster, qainiPassover, qainiEaster, presentPassover}
	if !figure.Qaini {
		keys = []reckoning{westernEaster, orthodoxEaster, presentPassover}
		drawn = keys
	}
	rows := len(keys) / 3
	for i, r := range keys {
		key, s := room.Slice(i/rows, 3, 0), label.Sized(8).In(press.Black)
		at := press.At(key.X+3, key.Y+2+5*float64(i%rows))
		d.Line(press.At(at.X-3, at.Y), press.At(at.X+3, at.Y), press.Hairline, press.Thin)
		r.mark(at)
		d.Text(at.X+5, at.Y+1, press.Start, d.Shorten(d.l.Text(r.Name), s, key.W-9), s)
	}
	area := room.Below(room.Y + 12.5)
	d.plot(area.Tall(area.H-2), figure, drawn)
}

func (d drawing) plot(area press.Box, figure working.SpringFigure, drawingOrder []reckoning) {
	sinceMarch := func(year int, day chrono.Day) int { return day.Sub(figure.Calendar.Day(year, time.March, 1)) }
	years, passovers := figure.Last-figure.First+1, working.Passovers()
	first, last := math.MaxInt, math.MinInt
	for year := figure.First; year <= figure.Last; year++ {
		for _, r := range drawingOrder {
			first, last = min(first, sinceMarch(year, r.Day(year))-3), max(last, sinceMarch(year, r.Day(year))+3)
		}
	}
	plot := press.Area(area.X+12, area.Y+5, area.W-12, area.H-5)
	x := func(days int) float64 { return plot.X + plot.W*float64(days-first)/float64(last-first) }
	step := plot.H / float64(years)
	d.Fill(press.Area(area.X, plot.Y, area.W, step), press.Cream)
	for days := first; days < last-1; days++ {
		date := convert.Civil(figure.Calendar).Date(figure.Calendar.Day(figure.First, time.March, 1+days))
		if date.Day%10 == 1 && date.Day != 31 {
			ink := press.Faint
			if date.Day == 1 {
				ink = press.Gray
			}
			d.Line(press.At(x(days), plot.Y-1), press.At(x(days), plot.Bottom()), ink, press.Thin)
			d.within(area, press.At(x(days), plot.Y-2.2), d.l.DayAndShortMonth(date), label.Sized(7.2))
		}
	}
	for i := range years {
		year, y := figure.First+i, plot.Y+step*(float64(i)+0.5)
		at := func(r working.Feast) press.Point { return press.At(x(sinceMarch(year, r.Day(year))), y) }
		d.Text(area.X+1.5, y+1, press.Start, d.l.Number(year), label.In(press.Black))
		d.Rule(plot, y, press.Hairline, press.Thin)
		if figure.Qaini {
			d.Line(at(passovers[0]), at(passovers[1]), press.Blue, press.Thick)
		}
		for _, r := range drawingOrder {
			r.mark(at(r.Feast))
		}
	}
	d.Rule(area, plot.Y, press.Black, press.Thick/2)
	d.Rule(area, plot.Bottom(), press.Black, press.Thick/2)
}
