package feeds

import (
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

var passover = Series{
	Name:    "passover",
	Title:   "Passover",
	Summary: "Passover and its eve, by the Jewish calendar in use today.",
	Color:   "royalblue",
	Topic:   Passover,
	kinds:   []Kind{"passover-eve", "passover"},
	events: yearly(hebrew.Present.YearOf, func(list []Event, number int, s *Selection) []Event {
		year := hebrew.Present.Year(number)
		return append(list, passoverEve(s.Language, year), passoverFeast(s.Language, year, s.Region))
	}),
}

func passoverEve(l *language.Language, year *hebrew.Year) Event {
	const name = "ערב פסח"
	title := l.Text("Passover eve")
	return Event{
		Span: days(year.Passover().Add(-1), 1), id: identity{kind: "passover-eve", year: year.Number},
		Title: title, Label: title, HebrewName: name, Categories: Eves,
		describe: func() string {
			return lines(l.Text("Passover begins this evening, with the seder."), l.Text(dayBeginsBefore),
				inHebrew(l, name, hebrew.Date{Year: year.Number, Month: hebrew.Nisan, Day: 14}))
		},
	}
}

func passoverFeast(l *language.Language, year *hebrew.Year, region hebrew.Region) Event {
	const name = "פסח"
	label := l.Text("Passover")
	return Event{
		Span: days(year.Passover(), region.PassoverDays()), id: identity{kind: "passover", year: year.Number},
		Title: withYear(l, label, year.Number), Label: label, HebrewName: name, Key: true, Categories: RestDays | Major,
		describe: func() string {
			return lines(l.Text("The festival of the Exodus, {days} of unleavened bread.", "days", l.Days(region.PassoverDays())),
				l.Text(beginsEveningBefore), inHebrew(l, name, hebrew.Date{Year: year.Number, Month: hebrew.Nisan, Day: 15}))
		},
	}
}
