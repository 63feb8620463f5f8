package pdf

import (
	"fmt"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/phrase"
)

// monthHeader names a month in the three calendars and returns the room below.
func (d *document) monthHeader(room box, month chrono.Month, title style) box {
	baseline := room.y + title.capHeight()
	end := d.text(room.x, baseline, left, month.Name, title)
	end = d.text(end+0.3*title.em(), baseline, left, d.yearName(), title.in(red).sized(title.size*0.6))

	animal := uighur.NewYear(uighur.YearOf(month.Last)).Sexagenary().Animal()
	jewish := monthNames(convert.Hebrew, month.Span) + " " + phrase.Years(hebrew.Present.YearOf(month.First), hebrew.Present.YearOf(month.Last))
	turkish := monthNames(convert.Uighur, month.Span) + ", year of the " + animal.English
	s := d.shrunk(d.shrunk(bodyStyle, jewish, room.right()-end-4), turkish, room.right()-end-4)
	d.text(room.right(), baseline-s.leading(), right, jewish, s.in(blue))
	d.text(room.right(), baseline, right, turkish, s.as(italic).in(green))
	return room.below(baseline + 0.3*title.em() + 2)
}

func monthNames(calendar *convert.Calendar, span chrono.Span) string {
	var names []string
	for _, month := range calendar.MonthsIn(span) {
		names = append(names, month.Name)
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
				sentences = append(sentences, fmt.Sprintf("Molad %v %d: %s, on %d %s.",
					m.Name, number, phrase.Molad(m.Molad), d.Calendar.Date(day).Day, month.Name))
			}
		}
	}
	return sentences
}
