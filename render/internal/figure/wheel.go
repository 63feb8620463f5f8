package figure

import (
	"math"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/feeds/language"
	"taqwim/render/internal/press"
)

// Inks returns a calendar's colour, and the tint that goes with it.
func Inks(calendar *convert.Calendar) (ink, tint press.Ink) {
	switch {
	case calendar.IsHebrew():
		return press.Blue, press.PaleBlue
	case calendar.IsChinese():
		return press.Green, press.PaleGreen
	case calendar.IsCivil():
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

// hub has the year's number, with its Hebrew one above and its animal below.
func (w wheel) hub(radius float64) {
	put := func(below float64, text string, size float64, ink press.Ink) {
		s := w.Shrunk(press.Type(press.Regular, radius*size, ink), text, radius*1.55)
		y := w.center.Y + below*radius + s.CapHeight()/2
		w.Text(w.center.X, y, press.Middle, w.Shorten(text, s, radius*1.6), s)
	}
	own := w.Calendars[0]
	put(0, w.l.Years(own, own.YearOf(w.First), own.YearOf(w.Last)), 1.6, press.Red)
	middle := w.First.Add(w.Days() / 2)
	for _, calendar := range w.Calendars {
		_, _, year := w.l.InOwnScript(calendar.Date(middle))
		ink, _ := Inks(calendar)
		switch {
		case year == "":
		case calendar.IsChinese():
			put(0.5, year, 0.28, ink)
		case calendar != own:
			put(-0.5, year, 0.34, ink)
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
	if _, name, _ := w.l.InOwnScript(calendar.Date(month.First)); inner && name != "" {
		return name
	}
	return w.l.ShortMonth(calendar, month)
}

func (w wheel) ring(calendar *convert.Calendar, inner bool, radius, band, size float64) {
	ink, tint := Inks(calendar)
	months := calendar.MonthsIn(w.Span)
	s := w.Legible(press.Type(press.Regular, size, ink))
	numbered := false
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
		shown := month.Within(w.Span)
		text := w.label(calendar, month, inner)
		style, width := s, press.Thin
		if numbered {
			text = w.l.Number(month.Number)
		}
		if inner && calendar.YearOf(month.First.Add(-1)) != calendar.YearOf(month.First) {
			style = s.As(press.Bold)
			if shown.First == month.First {
				width = 2 * press.Thick
			}
		}
		w.Line(w.at(shown.First, 0, radius), w.at(shown.First, 0, radius-band), ink, width)
		// A few extra days, or a month cut by the top of the wheel, can be too short for a name.
		length := 2 * math.Pi * (radius - band) * float64(shown.Days()) / float64(w.Days())
		if length > w.Width(text, style)+1 {
			at := w.at(shown.First, float64(shown.Days())/2, radius-band/2)
			w.Text(at.X, at.Y+s.CapHeight()/2-0.1, press.Middle, text, style)
		}
	}
}
