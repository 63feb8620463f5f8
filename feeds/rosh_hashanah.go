package feeds

import (
	"strconv"

	"taqwim/engine/hebrew"
	"taqwim/feeds/phrase"
)

var roshHashanah = Series{
	Name:    "rosh-hashanah",
	Title:   "Rosh Hashanah",
	Summary: "The Jewish new year, with the rules that postponed it and the reason in plain words.",
	Color:   "darkgoldenrod",
	Topic:   NewYear,
	events: yearly(hebrew.Present.YearOf, func(list []Event, number int, _ hebrew.Region) []Event {
		return append(list, newYear(hebrew.Present.Year(number)))
	}),
}

func newYear(year *hebrew.Year) Event {
	const name = "ראש השנה"
	title := "Rosh Hashanah " + strconv.Itoa(year.Number)
	if delay := year.NewYear.Delay(); delay > 0 {
		title += " (postponed " + phrase.Count(delay, "day") + ": " + phrase.Rules(year.NewYear) + ")"
	}
	return Event{
		Span: days(year.First, 2), id: identity{kind: "rosh-hashanah", year: year.Number},
		Title: title, Label: "Rosh Hashanah", HebrewName: name, Key: true,
		describe: func() string {
			return "The Jewish new year. " + beginsEveningBefore + "\n" + phrase.Postponement(year.NewYear) + "\n" +
				"The new moon (the molad) is " + phrase.Molad(year.NewYear.Molad) + ". From 18:00 the next day counts.\n" +
				"This is " + phrase.YearKind(year) + ".\n" +
				inHebrew(name, hebrew.Date{Year: year.Number, Month: hebrew.Tishri, Day: 1})
		},
	}
}
