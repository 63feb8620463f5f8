package figure

import (
	"math"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
	"taqwim/render/internal/press"
)

// Inks returns a calendar's colour, and the tint that goes with it.
func Inks(calendar *convert.Calendar) (ink, tint press.Ink) {
	switch calendar {
	case convert.Hebrew, convert.HebrewQaini:
		return press.Blue, press.PaleBlue
	case convert.Uighur:
		return press.Green, press.PaleGreen
	case convert.Gregorian, convert.Julian:
		return press.Black, press.Cream
	}
	return press.Red, press.PaleRed
}

// A Wheel is a year as a circle, with a ring of months for each calendar, so that they can be seen to slip.
type Wheel struct {
	chrono.Span
	Calendars  []*convert.Calendar // from the outside in
	WeekStarts time.Weekday
}

type wheel struct {
	drawing
	Wheel
	center press.Point
}

// Draw draws the wheel. Its ticks stand a little outside the radius.
func (figure Wheel) Draw(c *press.Canvas, l *language.Language, center press.Point, radius float64) {
	w := wheel{drawing{c, l}, figure, center}
	for day := w.First; day <= w.Last; day++ {
		length := 0.9
		if day.Weekday() == w.WeekStarts {
			length = 2.2
		}
		w.Line(w.at(day, 0.5, radius), w.at(day, 0.5, radius+length), press.Gray, press.Thin)
	}
	band := radius * min(0.23, 0.5/float64(len(w.Calendars)))
	for i, calendar := range w.Calendars {
		w.ring(calendar, i > 0, radius-float64(i)*band, band, radius/7.6)
	}
	hub := radius - float64(len(w.Calendars))*band
	w.Circle(center, hub, press.Filled(press.White, press.Black, press.Thick/2))
	w.hub(hub)
}

func (w wheel) hub(radius float64) {
	own, middle := w.Calendars[0], w.First.Add(w.Days()/2)
	put := func(below float64, text string, s press.Style) {
		s = w.Shrunk(s, text, radius*1.55)
		w.Text(w.center.X, w.center.Y+below*radius+s.CapHeight()/2, press.Middle, w.Shorten(text, s, radius*1.6), s)
	}
	put(0, w.l.Years(own, own.YearOf(w.First), own.YearOf(w.Last)), press.Type(press.Regular, radius*1.6, press.Red))
	for _, calendar := range w.Calendars {
		if calendar == convert.Hebrew && own != calendar {
			put(-0.5, hebrew.YearNumeral(calendar.YearOf(middle)), press.Type(press.Regular, radius*0.34, press.Blue))
		} else if calendar == convert.Uighur {
			name := uighur.NewYear(uighur.YearOf(middle)).Sexagenary()
			put(0.5, w.l.Dotted(w.l.Chinese(name.Name()).Han, w.l.Name(language.Animals, name.Animal().English)), press.Type(press.Regular, radius*0.28, press.Green))
		}
	}
}

// at returns the point for some days after the start of a day. The year runs clockwise from the top.
func (w wheel) at(day chrono.Day, later, radius float64) press.Point {
	sin, cos := math.Sincos(2 * math.Pi * (float64(day.Sub(w.First)) + later) / float64(w.Days()))
	return press.At(w.center.X+radius*sin, w.center.Y-radius*cos)
}

// label names a month, and on an inner ring in its calendar's own script, which is the shorter.
func (w wheel) label(calendar *convert.Calendar, month chrono.Month, inner bool) string {
	switch {
	case inner && calendar == convert.Hebrew:
		return hebrew.Present.Date(month.First).Month.Hebrew()
	case inner && calendar == convert.Uighur:
		return w.l.Chinese(uighur.Month{Number: month.Number, Leap: month.Leap}.Chinese()).Han
	}
	return w.l.ShortMonth(calendar, month)
}

func (w wheel) ring(calendar *convert.Calendar, inner bool, radius, band, size float64) {
	ink, tint := Inks(calendar)
	months, s, numbered := calendar.MonthsIn(w.Span), w.Legible(press.Type(press.Regular, size, ink)), false
	for _, month := range months {
		label := w.label(calendar, month, inner)
		s = w.Shrunk(s, label, band*0.9)
		numbered = numbered || w.Width(label, s) > band
	}
	if numbered {
		s = w.Legible(s.Sized(size))
	}
	w.Circle(w.center, radius, press.Filled(tint, press.Black, press.Thick/2))
	for _, month := range months {
		shown := chrono.Span{First: max(month.First, w.First), Last: min(month.Last, w.Last)}
		text, style, width := w.label(calendar, month, inner), s, press.Thin
		if numbered {
			text = w.l.Number(month.Number)
		}
		if inner && calendar.YearOf(month.First.Add(-1)) != calendar.YearOf(month.First) {
			if style = s.As(press.Bold); shown.First == month.First {
				width = 2 * press.Thick
			}
		}
		w.Line(w.at(shown.First, 0, radius), w.at(shown.First, 0, radius-band), ink, width)
		// Only the months cut by the top of the wheel can be too short for their names.
		if length := 2 * math.Pi * (radius - band) * float64(shown.Days()) / float64(w.Days()); length > w.Width(text, style)+1 {
			at := w.at(shown.First, float64(shown.Days())/2, radius-band/2)
			w.Text(at.X, at.Y+s.CapHeight()/2-0.1, press.Middle, text, style)
		}
	}
}
