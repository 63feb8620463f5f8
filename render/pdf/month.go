package pdf

import (
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
	"taqwim/render/internal/press"
)

// monthHeader names a month in the three calendars and returns the room below.
func (d *document) monthHeader(room press.Box, month chrono.Month, title press.Style) press.Box {
	baseline := room.Y + title.CapHeight()
	end := d.Text(room.X, baseline, press.Start, d.Shorten(d.monthName(month), title, room.W/2), title)
	end = d.Text(end+0.3*title.Em(), baseline, press.Start, d.yearName(), title.In(press.Red).Sized(title.Size*0.6))

	animal := uighur.NewYear(uighur.YearOf(month.Last)).Sexagenary().Animal()
	jewish := d.l.Text("months, and their year|{months} {year}", "months", d.monthNames(convert.Hebrew, month.Span),
		"year", d.l.Years(convert.Hebrew, hebrew.Present.YearOf(month.First), hebrew.Present.YearOf(month.Last)))
	turkish := d.l.Text("{months}, year of the {animal}", "months", d.monthNames(convert.Uighur, month.Span), "animal", d.l.Name(language.Animals, animal.English))
	s := d.Shrunk(d.Shrunk(bodyStyle, jewish, room.End()-end-4), turkish, room.End()-end-4)
	d.Text(room.End(), baseline-s.Leading(), press.End, jewish, s.In(press.Blue))
	d.Text(room.End(), baseline, press.End, turkish, s.As(press.Italic).In(press.Green))
	return room.Below(baseline + 0.3*title.Em() + 2)
}

func (d *document) monthNames(calendar *convert.Calendar, span chrono.Span) string {
	var names []string
	for _, month := range calendar.MonthsIn(span) {
		names = append(names, d.monthName(month))
	}
	return strings.Join(names, " – ")
}

// moladot returns a sentence for each molad whose clock time falls in the month.
func (d *document) moladot(month chrono.Month) []string {
	var sentences []string
	first := hebrew.Present.YearOf(month.First)
	for number := first; number <= first+1; number++ {
		for _, m := range hebrew.Present.Year(number).Months {
			if day, _ := m.Molad.Clock(); month.Contains(day) {
				sentences = append(sentences, d.l.Text("Molad {month} {year}: {molad}, on {date}.", "month", d.l.Name(language.Months, m.Name.String()),
					"year", d.l.HebrewYear(number), "molad", d.l.Molad(m.Molad), "date", d.l.DayAndMonth(d.calendar.Date(day))))
			}
		}
	}
	return sentences
}
