package pdf

import (
	"fmt"
	"slices"
	"strconv"

	"taqwim/engine/uighur"
	"taqwim/feeds/phrase"
)

func (d *document) uighurChapter(room box) {
	year := uighur.NewYear(d.Year)
	room = d.paragraph(room, fmt.Sprintf("The year of the %s begins on %s.", year.Sexagenary().Animal().English, d.longDate(year.First)), leadStyle)
	room = d.paragraph(room, fmt.Sprintf("It is the year of the %s, and has %d days. Each month starts at a true new moon as Ṭūsī's Īlkhānī Zīj reckons it; "+
		"one from 18:00 on dates the next day. This is a medieval rule, often a day off today's Chinese calendar.", phrase.UighurYear(year), year.Days()), bodyStyle)

	months := table{rows: [][]string{{"", "Turkish", "Chinese", "", "True new moon", "First day", "Days"}}}
	for i, month := range year.Months {
		if month.Leap {
			months.marked = i + 1
		}
		day, _ := month.Moon.True.Clock()
		months.rows = append(months.rows, []string{
			monthNumber(month), month.Name(), month.Chinese().Latin, month.Chinese().Han,
			d.shortDate(day) + ", " + phrase.UighurClock(month.Moon.True), d.shortDate(month.First), strconv.Itoa(month.Days()),
		})
	}
	const stripHeight, stripsAndWords = 31.0, 100.0
	room = room.below(room.y + 1)
	room = room.below(d.table(room.tall(room.h-stripsAndWords), months, 8).y)

	room = d.paragraph(d.heading(room, "Months against the solar divisions"), phrase.Shun(year), bodyStyle)
	divisions := slices.Concat(uighur.Divisions(d.Year-1), uighur.Divisions(d.Year), uighur.Divisions(d.Year+1))
	half := (len(year.Months) + 1) / 2
	perFen := room.w / float64(year.Months[half-1].End.Sub(year.Months[0].Moon.True)+4*uighur.Day)
	for _, row := range [][]uighur.Month{year.Months[:half], year.Months[half:]} {
		d.strip(room.below(room.y+1), row, divisions, perFen)
		room = room.below(room.y + stripHeight)
	}
	d.paragraph(room, "A filled mark starts an even division and a hollow one an odd. Two divisions are a little longer than a month, so the marks creep forward.", captionStyle)
}

func monthNumber(month uighur.Month) string {
	if month.Leap {
		return "leap"
	}
	return strconv.Itoa(month.Number)
}

// strip draws months to scale, with a mark for each division that starts in them.
func (d *document) strip(room box, months []uighur.Month, divisions []uighur.Division, perFen float64) {
	const height = 11.0
	start, end := months[0].Moon.True, months[len(months)-1].End
	x := func(instant uighur.Instant) float64 { return room.x + perFen*float64(instant.Sub(start)) }
	for _, month := range months {
		area := box{x(month.Moon.True), room.y, x(month.End) - x(month.Moon.True), height}
		p, name := paint{paleGreen, green, thin}, style{regular, 7.6, black}
		if month.Leap {
			p, name = solid(green), style{bold, 7.6, white}
		}
		d.rect(area, p)
		d.text(area.center(), area.y+4, middle, month.Name(), name)
		d.text(area.center(), area.y+7.7, middle, monthNumber(month), name.sized(6.6))
	}
	for _, division := range divisions {
		if division.Start < start || division.Start > end {
			continue
		}
		at := point{x(division.Start), room.y + height}
		p, s, drop := hollow(green), tinyStyle, 8.6
		if division.Number%2 == 0 {
			p, s, drop = paint{black, white, thin}, tinyStyle.in(black), 2.0
		}
		d.line(at, point{at.x, at.y + drop}, hairline, thin)
		d.circle(at, 1, p)
		lines := []string{strconv.Itoa(division.Number) + " " + division.Name().Han, division.Name().Latin}
		reach := max(d.width(lines[0], s), d.width(lines[1], s)) / 2
		d.lines(min(max(at.x, room.x+reach), room.right()-reach), at.y+drop, middle, lines, s)
	}
}
