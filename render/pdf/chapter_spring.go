package pdf

import (
	"fmt"
	"math"
	"strconv"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/feeds/phrase"
)

// A reckoning is one rule for a spring feast, and its mark in the plot.
type reckoning struct {
	name   string
	day    func(year int) chrono.Day
	season func(year int) easter.Season // of an Easter
	mark   func(c *canvas, at point)
}

func passoverBy(name string, in hebrew.Intercalation, mark func(*canvas, point)) reckoning {
	return reckoning{name: name, mark: mark, day: func(year int) chrono.Day { return in.Year(hebrew.SpringYear(year)).Passover() }}
}

func easterBy(name string, season func(int) easter.Season, mark func(*canvas, point)) reckoning {
	return reckoning{name, func(year int) chrono.Day { return season(year).Easter }, season, mark}
}

func square(center point, side float64) box {
	return box{center.x - side/2, center.y - side/2, side, side}
}

// The marks nest, so that feasts on one day can all be seen: the larger are drawn first.
var (
	presentPassover = passoverBy("Passover today", hebrew.Present, func(c *canvas, at point) { c.circle(at, 0.6, solid(blue)) })
	qainiPassover   = passoverBy("Al-Qâ'inî's Passover", hebrew.Qaini, func(c *canvas, at point) { c.circle(at, 1.15, hollow(blue)) })

	qainiEaster = easterBy("Al-Qâ'inî's Easter", func(year int) easter.Season { return qaini.Easter(year).Season },
		func(c *canvas, at point) { c.rect(square(at, 1.05), solid(red)) })
	cycleEaster = easterBy("Easter by his cycle", func(year int) easter.Season { return qaini.EasterByCycle(year).Season },
		func(c *canvas, at point) { c.rect(square(at, 2.1), hollow(red)) })
	orthodoxEaster = easterBy("Orthodox Easter", easter.Orthodox, func(c *canvas, at point) { c.arrowhead(point{at.x, at.y + 1}, 1.5, hollow(black)) })
	westernEaster  = easterBy("Western Easter", easter.Western, func(c *canvas, at point) { c.arrowhead(point{at.x, at.y - 1}, -1.5, solid(black)) })
)

func (d *document) springChapter(room box) {
	present, his := presentPassover.day(d.Year), qainiPassover.day(d.Year)
	room = d.paragraph(room, "Passover begins on "+d.longDate(present)+".", leadStyle)
	comparison := "This year his Passover is the same as today's."
	if his != present {
		comparison = fmt.Sprintf("This year his Passover is %s than today's, on %s.", phrase.Offset(his.Sub(present)), d.longDate(his))
	}
	room = d.paragraph(room, "In 852 al-Qâ'inî recorded a Jewish calendar with a different order of leap years, and two ways to Easter: "+
		"the Sunday after that Passover, and the Sunday after a full moon fixed by a cycle of Julian dates. "+
		"In his time they agreed. Neither is a church's own rule today. "+comparison, bodyStyle)

	feasts := table{rows: [][]string{{"", "Lent begins", "Palm Sunday", "Good Friday", "Easter"}}}
	for _, r := range []reckoning{qainiEaster, cycleEaster, orthodoxEaster, westernEaster} {
		s := r.season(d.Year)
		feasts.rows = append(feasts.rows, []string{r.name, d.shortDate(s.Lent), d.shortDate(s.PalmSunday), d.shortDate(s.GoodFriday), d.shortDate(s.Easter)})
	}
	room = d.heading(d.table(room.below(room.y+1), feasts, 5.8), "Where they part, over nineteen years")

	for i, r := range []reckoning{presentPassover, qainiPassover, qainiEaster, cycleEaster, westernEaster, orthodoxEaster} {
		key := room.slice(i/2, 3, 0)
		at := point{key.x + 3, key.y + 2 + 5*float64(i%2)}
		d.line(point{at.x - 3, at.y}, point{at.x + 3, at.y}, hairline, thin)
		r.mark(d.canvas, at)
		d.text(at.x+5, at.y+1, left, r.name, bodyStyle.sized(8))
	}
	plot := room.below(room.y + 12.5)
	plot = plot.tall(min(plot.h-11, 165))
	d.springPlot(plot)
	caption := "Marks nest where dates agree. A bar joins the two Passovers where they part."
	if d.Year < easter.FirstWestern {
		caption += fmt.Sprintf(" The Western rule dates from %d, and is only carried back to these years.", easter.FirstWestern)
	}
	d.paragraph(room.below(plot.bottom()+2), caption, captionStyle)
}

func (d *document) springPlot(area box) {
	drawingOrder := []reckoning{westernEaster, orthodoxEaster, cycleEaster, qainiPassover, qainiEaster, presentPassover}
	sinceMarch := func(year int, day chrono.Day) int { return day.Sub(d.Calendar.Day(year, time.March, 1)) }
	first, last := math.MaxInt, math.MinInt
	for year := d.Year; year < d.Year+yearsAhead; year++ {
		for _, r := range drawingOrder {
			first, last = min(first, sinceMarch(year, r.day(year))-3), max(last, sinceMarch(year, r.day(year))+3)
		}
	}
	plot := box{area.x + 12, area.y + 5, area.w - 12, area.h - 5}
	x := func(days int) float64 { return plot.x + plot.w*float64(days-first)/float64(last-first) }
	step := plot.h / yearsAhead
	d.fill(box{area.x, plot.y, area.w, step}, cream)
	for days := first; days < last-1; days++ {
		date := d.Calendar.Date(d.Calendar.Day(d.Year, time.March, 1+days))
		if date.Day%10 == 1 && date.Day != 31 {
			ink := faint
			if date.Day == 1 {
				ink = gray
			}
			d.line(point{x(days), plot.y - 1}, point{x(days), plot.bottom()}, ink, thin)
			d.text(x(days), plot.y-2.2, middle, fmt.Sprintf("%d %.3s", date.Day, date.Month), tinyStyle.sized(7.2))
		}
	}
	for i := range yearsAhead {
		year, y := d.Year+i, plot.y+step*(float64(i)+0.5)
		at := func(r reckoning) point { return point{x(sinceMarch(year, r.day(year))), y} }
		d.text(area.x+1.5, y+1, left, strconv.Itoa(year), bodyStyle.sized(7.8))
		d.rule(plot, y, hairline, thin)
		d.line(at(presentPassover), at(qainiPassover), blue, thick)
		for _, r := range drawingOrder {
			r.mark(d.canvas, at(r))
		}
	}
	d.rule(area, plot.y, black, thick/2)
	d.rule(area, plot.bottom(), black, thick/2)
}
