package pdf

import (
	"math"
	"strconv"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/phrase"
)

func (d *document) cover() {
	frame := d.page.inset(11, 11)
	d.rect(frame, paint{white, red, 0.7})
	d.rect(frame.inset(1.4, 1.4), paint{white, red, thin})
	room := frame.inset(12, 12)

	title := titleStyle.sized(40)
	lines := d.wrap(d.Title, title, room.w)
	for float64(len(lines))*title.leading() > 27 {
		title.size--
		lines = d.wrap(d.Title, title, room.w)
	}
	y := d.lines(room.center(), room.y+room.h*0.015, middle, lines, title)
	y = d.lines(room.center(), y, middle, []string{"An almanac for the " + d.Calendar.String() + " year " + strconv.Itoa(d.Year)}, leadStyle)

	const yearsHeight = 33.0
	middleRoom := room.below(y).tall(room.bottom() - y - yearsHeight - 5)
	center, radius := point{room.center(), middleRoom.y + middleRoom.h/2}, min(room.w/2-3, middleRoom.h/2-7)
	d.wheel(center, radius)
	d.yearsInEveryCalendar(room.below(room.bottom()-yearsHeight).inset(room.w*0.04, 0))
}

// An arc is one month on a ring of the wheel.
type arc struct {
	chrono.Span
	label  string
	marked bool // the first month of its year
}

// wheel draws the year as a circle with a ring of months for each calendar, so that they can be seen to slip.
func (d *document) wheel(center point, radius float64) {
	var civilArcs, hebrewArcs, uighurArcs []arc
	for _, month := range d.Calendar.Months(d.Year) {
		civilArcs = append(civilArcs, arc{Span: month.Span, label: month.Name[:3]})
	}
	for number := hebrew.Present.YearOf(d.span.First); number <= hebrew.Present.YearOf(d.span.Last); number++ {
		for i, month := range hebrew.Present.Year(number).Months {
			hebrewArcs = append(hebrewArcs, arc{month.Span, month.Name.Hebrew(), i == 0})
		}
	}
	for number := uighur.YearOf(d.span.First); number <= uighur.YearOf(d.span.Last); number++ {
		for i, month := range uighur.NewYear(number).Months {
			uighurArcs = append(uighurArcs, arc{month.Span, month.Chinese().Han, i == 0})
		}
	}
	w := wheel{d, center}
	band, size := radius*0.165, radius/7.6
	for day := d.span.First; day <= d.span.Last; day++ {
		length := 0.9
		if d.column(day) == 0 {
			length = 2.2
		}
		d.line(w.at(day, 0.5, radius), w.at(day, 0.5, radius+length), gray, thin)
	}
	w.ring(civilArcs, radius, band, cream, style{regular, size * 1.1, black})
	w.ring(hebrewArcs, radius-band, band, paleBlue, style{regular, size, blue})
	w.ring(uighurArcs, radius-2*band, band, paleGreen, style{regular, size * 0.85, green})
	d.circle(center, radius-3*band, paint{white, black, thick / 2})

	numeral := style{regular, radius * 0.82, red}
	d.text(center.x, center.y+numeral.capHeight()/2, middle, strconv.Itoa(d.Year), numeral)
	small := captionStyle.sized(size)
	animal := uighur.NewYear(d.Year).Sexagenary()
	d.text(center.x, center.y-radius*0.2, middle, hebrew.YearNumeral(hebrew.SpringYear(d.Year)), small.as(regular).in(blue).sized(size*1.3))
	d.text(center.x, center.y+radius*0.25, middle, animal.Name().Han+" · "+animal.Animal().English, small.as(regular).in(green).sized(size*1.1))
}

type wheel struct {
	*document
	center point
}

// at returns the point for some days after the start of a day. The year runs clockwise from the top.
func (w wheel) at(day chrono.Day, later, radius float64) point {
	sin, cos := math.Sincos(2 * math.Pi * (float64(day.Sub(w.span.First)) + later) / float64(w.span.Days()))
	return point{w.center.x + radius*sin, w.center.y - radius*cos}
}

func (w wheel) ring(arcs []arc, radius, band float64, tint rgb, s style) {
	w.circle(w.center, radius, paint{tint, black, thick / 2})
	for _, a := range arcs {
		shown := chrono.Span{First: max(a.First, w.span.First), Last: min(a.Last, w.span.Last)}
		if shown.Days() < 1 {
			continue
		}
		label, width := s, thin
		if a.marked {
			label, width = s.as(bold), 2*thick
		}
		if shown.First != a.First {
			width = thin
		}
		w.line(w.at(shown.First, 0, radius), w.at(shown.First, 0, radius-band), s.color, width)
		// Only the months cut by the top of the wheel can be too short for their names.
		if length := 2 * math.Pi * (radius - band) * float64(shown.Days()) / float64(w.span.Days()); length > w.width(a.label, label)+1 {
			at := w.at(shown.First, float64(shown.Days())/2, radius-band/2)
			w.text(at.x, at.y+s.capHeight()/2-0.1, middle, a.label, label)
		}
	}
}

func (d *document) yearsInEveryCalendar(room box) {
	calendars := convert.Calendars()
	rows := (len(calendars) + 1) / 2
	step := room.h / float64(rows)
	for i, calendar := range calendars {
		row := room.slice(i/rows, 2, 12).below(room.y + float64(i%rows)*step).tall(step)
		d.text(row.x, row.bottom()-1.7, left, calendar.Title, captionStyle.sized(8.6))
		d.text(row.right(), row.bottom()-1.7, right, phrase.Years(calendar.YearOf(d.span.First), calendar.YearOf(d.span.Last)), bodyStyle.sized(8.6))
		d.rule(row, row.bottom(), faint, thin)
	}
}
