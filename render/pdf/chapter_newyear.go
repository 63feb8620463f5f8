package pdf

import (
	"cmp"
	"fmt"
	"strconv"
	"time"

	"taqwim/engine/hebrew"
	"taqwim/feeds/phrase"
)

const yearsAhead = 19

func (d *document) newYearChapter(room box) {
	year := hebrew.Present.Year(hebrew.SpringYear(d.Year) + 1)
	room = d.paragraph(room, fmt.Sprintf("The year %d begins on %s.", year.Number, d.longDate(year.First)), leadStyle)
	room = d.paragraph(room, "Rosh Hashanah belongs on the day of the calculated new moon, the molad of Tishri, unless one of four rules puts it off. "+
		"This year's molad is "+phrase.Molad(year.NewYear.Molad)+". "+phrase.Postponement(year.NewYear)+
		" It opens "+phrase.YearKind(year)+".", bodyStyle)
	room = d.week(d.heading(room, "The molad in its week"), year.NewYear)
	room = d.paragraph(room, "Each day runs from 18:00 the evening before. A molad in a shaded zone is put off, and Lo ADU is tested last, "+
		"on the day reached. Dark zones acted this year; hollow ones are for another kind of year.", captionStyle)

	coming := table{rows: [][]string{{"Year", "Molad of Tishri", "Postponed by", "Rosh Hashanah", "Days", "Type"}}, marked: 1}
	for i := range yearsAhead {
		y := hebrew.Present.Year(year.Number + i)
		coming.rows = append(coming.rows, []string{
			strconv.Itoa(y.Number), y.NewYear.Molad.String(), cmp.Or(phrase.Rules(y.NewYear), "–"),
			fmt.Sprint(d.shortDate(y.First), " ", d.Calendar.YearOf(y.First)), strconv.Itoa(y.Days()), y.Type().String(),
		})
	}
	room = d.heading(room, "The coming nineteen years")
	rest := d.table(room.tall(room.h-10.5), coming, 6.4)
	d.paragraph(room.below(rest.y), "A type gives the weekday of Rosh Hashanah (Sunday is 1), a deficient, regular or complete year, and the weekday of Passover.", captionStyle)
}

// week draws each rule's zones on the seven days, with the molad and the day that it leads to.
func (d *document) week(room box, newYear hebrew.NewYear) box {
	const labelWidth, lane = 27.0, 6.0
	plot := box{room.x + labelWidth, room.y + 11.5, room.w - labelWidth, 4 * lane}
	x := func(weekday time.Weekday, at hebrew.Parts) float64 {
		return plot.x + plot.w*float64(hebrew.Parts(weekday)*hebrew.Day+at)/float64(hebrew.Week)
	}
	small := tinyStyle.sized(7.6)
	for _, test := range newYear.Tests {
		row := plot.below(plot.y + float64(test.Rule)*lane).tall(lane)
		d.rule(room, row.y, faint, thin)
		name := small.in(black)
		if test.Applied() {
			name = name.as(bold)
		}
		d.text(room.x, row.y+(lane+small.capHeight())/2, left, test.Rule.String(), name)
		for _, zone := range test.Rule.Zones() {
			p := paint{paleBlue, blue, thin}
			if !test.Eligible {
				p.fill = white
			} else if test.Applied() && zone.Weekday == test.From.Weekday() {
				p = solid(blue)
			}
			from := x(zone.Weekday, zone.From)
			d.rect(box{from, row.y + 1, x(zone.Weekday, zone.To) - from, lane - 2}, p)
		}
	}
	d.rule(room, plot.bottom(), faint, thin)
	for weekday := time.Sunday; weekday <= time.Saturday+1; weekday++ {
		d.line(point{x(weekday, 0), plot.y - 5}, point{x(weekday, 0), plot.bottom()}, hairline, thin)
		if weekday <= time.Saturday {
			d.text(x(weekday, hebrew.Day/2), plot.y-1.8, middle, fmt.Sprintf("%d · %.3s", weekday+1, weekday), small)
		}
	}

	at, label := x(newYear.Molad.Weekday(), newYear.Molad.TimeOfDay()), "molad "+newYear.Molad.String()
	d.line(point{at, plot.y}, point{at, plot.bottom() + 1}, white, 3*thick)
	d.line(point{at, plot.y}, point{at, plot.bottom() + 1}, red, thick)
	d.arrowhead(point{at, plot.bottom() + 0.4}, 2, solid(red))
	strong := small.as(bold).in(red)
	d.text(min(at, plot.right()-d.width(label, strong)/2), plot.bottom()+5.6, middle, label, strong)

	result := x(newYear.Day.Weekday(), hebrew.Day/2)
	d.arrowhead(point{result, plot.y - 5.2}, -1.8, solid(blue))
	d.text(min(result, plot.right()-d.width("Rosh Hashanah", strong)/2), plot.y-8.2, middle, "Rosh Hashanah", strong.in(blue))
	return room.below(plot.bottom() + 8)
}
