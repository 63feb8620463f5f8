package feeds

import (
	"strconv"

	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
	"taqwim/feeds/phrase"
)

var hebrewMonths = Series{
	Name:    "hebrew-months",
	Title:   "Hebrew months",
	Summary: "Rosh Chodesh, and the molad (the calculated new moon) of every month.",
	Color:   "steelblue",
	events:  yearly(hebrew.Present.YearOf, addHebrewMonths),
}

// monthWords are joined once, and not again for every year.
var monthWords = func() (words [hebrew.AdarI + 1]struct{ molad, moladInHebrew, newMonth, newMonthInHebrew string }) {
	for month := hebrew.Nisan; month <= hebrew.AdarI; month++ {
		w := &words[month]
		w.molad, w.newMonth = "Molad "+month.String(), "Rosh Chodesh "+month.String()
		w.moladInHebrew, w.newMonthInHebrew = "מולד "+month.Hebrew(), "ראש חודש "+month.Hebrew()
	}
	return words
}()

func addHebrewMonths(list []Event, number int, _ hebrew.Region) []Event {
	year := hebrew.Present.Year(number)
	for i := range year.Months {
		month := &year.Months[i]
		list = append(list, molad(year, month))
		if event, kept := roshChodesh(year, month); kept {
			list = append(list, event)
			// A molad can fall on the second day of Rosh Chodesh.
			if last := len(list) - 1; list[last-1].First > event.First {
				list[last-1], list[last] = event, list[last-1]
			}
		}
	}
	return list
}

func molad(year *hebrew.Year, month *hebrew.Month) Event {
	day, _ := month.Molad.Clock()
	label, name := monthWords[month.Name].molad, monthWords[month.Name].moladInHebrew
	return Event{
		Span: days(day, 1), id: identity{kind: "molad", year: year.Number, number: month.Name.Number()},
		Title: label + " " + strconv.Itoa(year.Number), Label: label, HebrewName: name,
		describe: func() string {
			return "The calculated new moon: " + phrase.Molad(month.Molad) + ".\n" +
				"Hours count from 18:00 the evening before, and have 1080 parts. No time zone moves it.\n" +
				inHebrew(name, dateIn(year, month.Molad.Day()))
		},
	}
}

func roshChodesh(year *hebrew.Year, month *hebrew.Month) (Event, bool) {
	span, kept := festival.NewMonth(year, month.Name)
	title, name := monthWords[month.Name].newMonth, monthWords[month.Name].newMonthInHebrew
	return Event{
		Span: span, id: identity{kind: "rosh-chodesh", year: year.Number, number: month.Name.Number()},
		Title: title, Label: title, HebrewName: name,
		describe: func() string {
			return "The start of the month, kept for " + phrase.Count(span.Days(), "day") + ".\n" + beginsEveningBefore + "\n" +
				inHebrew(name, dateIn(year, span.First))
		},
	}, kept
}
