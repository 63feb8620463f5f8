package feeds

import (
	"strconv"

	"taqwim/engine/hebrew"
	"taqwim/feeds/phrase"
)

var passover = Series{
	Name:    "passover",
	Title:   "Passover",
	Summary: "Passover and its eve, by the Jewish calendar in use today.",
	Color:   "royalblue",
	Topic:   Passover,
	events: yearly(hebrew.Present.YearOf, func(list []Event, number int, region hebrew.Region) []Event {
		year := hebrew.Present.Year(number)
		return append(list, passoverEve(year), passoverFeast(year, region))
	}),
}

func passoverEve(year *hebrew.Year) Event {
	const name = "ערב פסח"
	return Event{
		Span: days(year.Passover().Add(-1), 1), id: identity{kind: "passover-eve", year: year.Number},
		Title: "Passover eve", Label: "Passover eve", HebrewName: name,
		describe: func() string {
			return "Passover begins this evening, with the seder.\n" + dayBeginsBefore + "\n" +
				inHebrew(name, hebrew.Date{Year: year.Number, Month: hebrew.Nisan, Day: 14})
		},
	}
}

func passoverFeast(year *hebrew.Year, region hebrew.Region) Event {
	const name = "פסח"
	return Event{
		Span: days(year.Passover(), region.PassoverDays()), id: identity{kind: "passover", year: year.Number},
		Title: "Passover " + strconv.Itoa(year.Number), Label: "Passover", HebrewName: name, Key: true,
		describe: func() string {
			return "The festival of the Exodus, " + phrase.Count(region.PassoverDays(), "day") + " of unleavened bread.\n" +
				beginsEveningBefore + "\n" + inHebrew(name, hebrew.Date{Year: year.Number, Month: hebrew.Nisan, Day: 15})
		},
	}
}
