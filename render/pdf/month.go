package pdf

import (
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
	"taqwim/feeds/language"
	"taqwim/render/internal/figure"
	"taqwim/render/internal/press"
)

// monthHeader names a month in each calendar and returns the room below.
func (d *document) monthHeader(room press.Box, month chrono.Month, title press.Style) press.Box {
	year, name := d.markedYears(d.calendar, month.Span), d.monthName(month)
	title = d.Shrunk(title, name+" "+year, room.W*0.6)
	baseline := room.Y + max(title.CapHeight(), float64(len(d.beside)-1)*bodyStyle.Leading()+bodyStyle.CapHeight())
	end := d.Text(room.X, baseline, press.Start, d.Shorten(name, title, room.W/2), title)
	end = d.Text(end+0.3*title.Em(), baseline, press.Start, year, title.In(press.Red).Sized(title.Size*0.6))

	s, width := bodyStyle, room.End()-end-4
	for _, calendar := range d.beside {
		s = d.Shrunk(s, d.monthsIn(calendar, month.Span), width)
	}
	for i, calendar := range d.beside {
		line := besideStyle(s, calendar, i)
		d.Text(room.End(), baseline-float64(len(d.beside)-1-i)*s.Leading(), press.End, d.Shorten(d.monthsIn(calendar, month.Span), line, width), line)
	}
	return room.Below(baseline + 0.3*title.Em() + 2)
}

// besideStyle is the same in the header and in the cells, so that one is the key to the other.
func besideStyle(s press.Style, calendar *convert.Calendar, place int) press.Style {
	if place == 1 {
		s = s.As(press.Italic)
	}
	ink, _ := figure.Inks(calendar)
	return s.In(ink)
}

func (d *document) monthsIn(calendar *convert.Calendar, span chrono.Span) string {
	if calendar == convert.Gregorian && d.calendar == convert.Julian && !language.IsMedieval(span.First) {
		return d.l.Gregorian(d.l.MonthsIn(calendar, span))
	}
	return d.l.MonthsIn(calendar, span)
}

// underGrid returns a sentence for each molad of the month, and for candles that are lit just before the almanac begins.
func (d *document) underGrid(month chrono.Month) []string {
	var sentences []string
	if eve := month.First.Add(-1); eve < d.span.First {
		for event := range d.Selection.Events(chrono.Span{First: eve, Last: eve}) {
			if event.Kind == "candle-lighting" {
				sentences = append(sentences, d.l.Text("On the evening before, {day}: {event}.", "day", d.l.ShortDay(convert.Civil(d.civil), eve), "event", event.Title))
			}
		}
	}
	if !d.hasMoladot() {
		return sentences
	}
	first := hebrew.Present.YearOf(month.First)
	for number := first; number <= first+1; number++ {
		for _, m := range hebrew.Present.Year(number).Months {
			// A Hebrew year's own first molad can fall before it.
			if day, _ := m.Molad.Clock(); month.Contains(day) || (m.First == d.span.First && m.Span == month.Span) {
				sentences = append(sentences, d.l.Text("Molad {month} {year}: {molad}, on {date}.", "month", d.l.Name(language.Months, m.Name.String()),
					"year", d.l.HebrewYear(number), "molad", d.l.Molad(m.Molad), "date", d.l.DayAndMonth(d.calendar.Date(day))))
			}
		}
	}
	return sentences
}

func (d *document) hasMoladot() bool {
	return slices.ContainsFunc(d.events, func(e feeds.Event) bool { return e.Kind == "molad" })
}
