package feeds

import (
	"fmt"

	"taqwim/engine/hebrew"
	"taqwim/feeds/phrase"
)

var passoverQaini = Series{
	Name:    "passover-qaini",
	Title:   "Passover by al-Qâ'inî (historical)",
	Summary: "Passover under the order of leap years that al-Qâ'inî recorded in 852. It is a month later than today's in 2 years of 19.",
	Color:   "slateblue",
	Topic:   Passover,
	events:  yearly(hebrew.Qaini.YearOf, addQainiPassover),
}

func addQainiPassover(list []Event, number int, region hebrew.Region) []Event {
	year := hebrew.Qaini.Year(number)
	first, today := year.Passover(), hebrew.Present.Year(number).Passover()
	recast := func(event Event, note, timing string) Event {
		event.id.reckoning = "qaini"
		event.Title += " (al-Qâ'inî, historical" + note + ")"
		event.Label += " (Qâ'inî, hist.)"
		event.describe = func() string {
			comparison := "This year it is the same as today's Passover."
			if first != today {
				comparison = fmt.Sprintf("This year it differs from today's Passover: %s.\nToday's Passover starts on %s.",
					phrase.Offset(first.Sub(today)), phrase.Day(today))
			}
			date, _ := year.Date(event.First)
			return comparison + "\nThis is the calendar that al-Qâ'inî described in 852, shown for study and not for observance.\n" +
				timing + "\n" + inHebrew(event.HebrewName, date)
		}
		return event
	}
	note := ""
	// Besides the leap month, a different postponement of the next new year can part them.
	if gap := first.Sub(today); gap != 0 {
		note = ": " + phrase.Offset(gap)
	}
	return append(list, recast(passoverEve(year), "", dayBeginsBefore), recast(passoverFeast(year, region), note, beginsEveningBefore))
}
