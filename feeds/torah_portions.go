package feeds

import (
	"taqwim/engine/hebrew"
	"taqwim/engine/torah"
	"taqwim/feeds/language"
)

var torahPortions = Series{
	Name:    "torah-portions",
	Title:   "Weekly Torah portions",
	Summary: "The portion read on each Sabbath, with its doublings.",
	Color:   "teal",
	events: yearly(hebrew.Present.YearOf, func(list []Event, year int, s *Selection) []Event {
		for _, reading := range torah.Cycle(year, s.Region) {
			list = append(list, torahPortion(s, year, reading))
		}
		return list
	}),
}

func torahPortion(s *Selection, year int, reading torah.Reading) Event {
	l := s.Language
	label, name := l.Name(language.Portions, reading.Portion.String()), "פרשת "+reading.Portion.Hebrew()
	point := language.Message("The week's reading, from {book}.")
	if reading.Doubled {
		label = l.Text("two portions|{first}-{second}", "first", label, "second", l.Name(language.Portions, reading.Last().String()))
		name += "־" + reading.Last().Hebrew()
		point = "The week's double reading, from {book}."
	}
	return Event{
		Span: days(reading.Day, 1), id: identity{kind: "torah-portion", year: year, number: int(reading.Portion)},
		Title: l.Text("Parashat {portion}", "portion", label), Label: label, HebrewName: name,
		describe: func() string {
			return lines(l.Text(point, "book", l.Name(language.Books, reading.Portion.Book())),
				l.Text("The Sabbath begins the evening before."), inHebrew(l, name, hebrew.Present.Date(reading.Day)))
		},
	}
}
