package pdf

import (
	"math"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
	"taqwim/render/internal/press"
)

func (d *document) cover() {
	frame := d.Bounds.Inset(11, 11)
	d.Rect(frame, press.Filled(press.White, press.Red, 0.7))
	d.Rect(frame.Inset(1.4, 1.4), press.Filled(press.White, press.Red, press.Thin))
	room := frame.Inset(12, 12)

	title := titleStyle.Sized(40)
	lines := d.Wrap(d.Title, title, room.W)
	for float64(len(lines))*title.Leading() > 27 {
		title.Size--
		lines = d.Wrap(d.Title, title, room.W)
	}
	subtitle := d.l.Text("An almanac for the year {year} of the {calendar} calendar", "year", d.l.Year(d.calendar, d.Year), "calendar", d.l.Name(language.Calendars, d.calendar.Title))
	y := d.Lines(room.Center(), room.Y+room.H*0.015, press.Middle, lines, title)
	y = d.Lines(room.Center(), y, press.Middle, []string{d.Shorten(subtitle, leadStyle, room.W)}, leadStyle)

	const yearsHeight = 33.0
	middleRoom := room.Below(y).Tall(room.Bottom() - y - yearsHeight - 5)
	center, radius := press.At(room.Center(), middleRoom.Y+middleRoom.H/2), min(room.W/2-3, middleRoom.H/2-7)
	d.wheel(center, radius)
	d.yearsInEveryCalendar(room.Below(room.Bottom()-yearsHeight).Inset(room.W*0.04, 0))
}

// An arc is one month on a ring of the wheel.
type arc struct {
	chrono.Span
	label  string
	marked bool // the first month of its year
}

// wheel draws the year as a circle with a ring of months for each calendar, so that they can be seen to slip.
func (d *document) wheel(center press.Point, radius float64) {
	var civilArcs, hebrewArcs, uighurArcs []arc
	for _, month := range d.Calendar.Months(d.Year) {
		civilArcs = append(civilArcs, arc{Span: month.Span, label: d.l.ShortMonth(d.calendar, month)})
	}
	for number := hebrew.Present.YearOf(d.span.First); number <= hebrew.Present.YearOf(d.span.Last); number++ {
		for i, month := range hebrew.Present.Year(number).Months {
			hebrewArcs = append(hebrewArcs, arc{month.Span, month.Name.Hebrew(), i == 0})
		}
	}
	for number := uighur.YearOf(d.span.First); number <= uighur.YearOf(d.span.Last); number++ {
		for i, month := range uighur.NewYear(number).Months {
			uighurArcs = append(uighurArcs, arc{month.Span, d.l.Chinese(month.Chinese()).Han, i == 0})
		}
	}
	w := wheel{d, center}
	band, size := radius*0.165, radius/7.6
	for day := d.span.First; day <= d.span.Last; day++ {
		length := 0.9
		if d.column(day) == 0 {
			length = 2.2
		}
		d.Line(w.at(day, 0.5, radius), w.at(day, 0.5, radius+length), press.Gray, press.Thin)
	}
	w.ring(civilArcs, radius, band, press.Cream, press.Type(press.Regular, size*1.1, press.Black))
	w.ring(hebrewArcs, radius-band, band, press.PaleBlue, press.Type(press.Regular, size, press.Blue))
	w.ring(uighurArcs, radius-2*band, band, press.PaleGreen, press.Type(press.Regular, size*0.85, press.Green))
	d.Circle(center, radius-3*band, press.Filled(press.White, press.Black, press.Thick/2))

	numeral := press.Type(press.Regular, radius*0.82, press.Red)
	d.Text(center.X, center.Y+numeral.CapHeight()/2, press.Middle, d.l.Number(d.Year), numeral)
	small := captionStyle.Sized(size)
	animal := uighur.NewYear(d.Year).Sexagenary()
	d.Text(center.X, center.Y-radius*0.2, press.Middle, hebrew.YearNumeral(hebrew.SpringYear(d.Year)), small.As(press.Regular).In(press.Blue).Sized(size*1.3))
	d.Text(center.X, center.Y+radius*0.25, press.Middle, d.Shorten(d.l.Chinese(animal.Name()).Han+" · "+d.l.Name(language.Animals, animal.Animal().English), small, radius*0.7), small.As(press.Regular).In(press.Green).Sized(size*1.1))
}

type wheel struct {
	*document
	center press.Point
}

// at returns the point for some days after the start of a day. The year runs clockwise from the top.
func (w wheel) at(day chrono.Day, later, radius float64) press.Point {
	sin, cos := math.Sincos(2 * math.Pi * (float64(day.Sub(w.span.First)) + later) / float64(w.span.Days()))
	return press.At(w.center.X+radius*sin, w.center.Y-radius*cos)
}

func (w wheel) ring(arcs []arc, radius, band float64, tint press.Ink, s press.Style) {
	w.Circle(w.center, radius, press.Filled(tint, press.Black, press.Thick/2))
	for _, a := range arcs {
		shown := chrono.Span{First: max(a.First, w.span.First), Last: min(a.Last, w.span.Last)}
		if shown.Days() < 1 {
			continue
		}
		label, width := s, press.Thin
		if a.marked {
			label, width = s.As(press.Bold), 2*press.Thick
		}
		if shown.First != a.First {
			width = press.Thin
		}
		w.Line(w.at(shown.First, 0, radius), w.at(shown.First, 0, radius-band), s.Ink, width)
		// Only the months cut by the top of the wheel can be too short for their names.
		if length := 2 * math.Pi * (radius - band) * float64(shown.Days()) / float64(w.span.Days()); length > w.Width(a.label, label)+1 {
			at := w.at(shown.First, float64(shown.Days())/2, radius-band/2)
			w.Text(at.X, at.Y+s.CapHeight()/2-0.1, press.Middle, a.label, label)
		}
	}
}

func (d *document) yearsInEveryCalendar(room press.Box) {
	calendars := convert.Calendars()
	rows := (len(calendars) + 1) / 2
	step := room.H / float64(rows)
	for i, calendar := range calendars {
		row := room.Slice(i/rows, 2, 12).Below(room.Y + float64(i%rows)*step).Tall(step)
		d.Text(row.X, row.Bottom()-1.7, press.Start, d.Shorten(d.l.Name(language.Calendars, calendar.Title), captionStyle.Sized(8.6), row.W*0.62), captionStyle.Sized(8.6))
		d.Text(row.End(), row.Bottom()-1.7, press.End, d.l.Years(calendar, calendar.YearOf(d.span.First), calendar.YearOf(d.span.Last)), bodyStyle.Sized(8.6))
		d.Rule(row, row.Bottom(), press.Faint, press.Thin)
	}
}
