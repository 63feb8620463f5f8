package feeds

import (
	"cmp"
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/feeds/phrase"
)

var easterQaini = Series{
	Name:    "easter-qaini",
	Title:   "Easter by al-Qâ'inî (historical)",
	Summary: "Easter as a treatise of 852 gives it: the Sunday after al-Qâ'inî's Passover. No church keeps this date.",
	Color:   "firebrick",
	Topic:   Easter,
	events: yearly(civil.Gregorian.YearOf, func(list []Event, year int, _ hebrew.Region) []Event {
		found := qaini.Easter(year)
		return computus{"qaini", "al-Qâ'inî, historical", "Qâ'inî, hist."}.add(list, year, found.Season, func() string {
			return qainiNote(year, found.Easter, "his Passover", found.Passover, "19-year cycle", qaini.EasterByCycle(year).Easter)
		})
	}),
}

var easterQainiCycle = Series{
	Name:    "easter-qaini-cycle",
	Title:   "Easter by al-Qâ'inî's cycle (historical)",
	Summary: "The treatise's second reading: the Sunday after the fourteenth of the moon, by a 19-year cycle of Julian dates.",
	Color:   "sienna",
	Topic:   Easter,
	events:  yearly(civil.Gregorian.YearOf, addCycleEaster),
}

func addCycleEaster(list []Event, year int, _ hebrew.Region) []Event {
	found := qaini.EasterByCycle(year)
	note := func() string {
		return qainiNote(year, found.Easter, "the fourteenth of the moon", found.Fourteenth, "Passover rule", qaini.Easter(year).Easter)
	}
	cycle := computus{"qaini-cycle", "al-Qâ'inî's cycle, historical", "cycle, hist."}
	list = cycle.add(list, year, found.Season, note)
	list = append(list, cycle.event(year, "fourteenth", "Fourteenth of the moon", found.Fourteenth, "The full moon that sets Easter.", note))
	slices.SortStableFunc(list, func(a, b Event) int { return cmp.Compare(a.First, b.First) })
	return list
}

func qainiNote(year int, sunday chrono.Day, moonName string, moon chrono.Day, otherName string, other chrono.Day) string {
	date := func(day chrono.Day) string { return civil.Gregorian.Date(day).String() }
	western := "Western Easter: " + date(easter.Western(year).Easter) + "."
	if year < easter.FirstWestern {
		western += " " + westernCarriedBack
	}
	return "By al-Qâ'inî's rules of 852, Easter (al-Fiṭr) is on " + date(sunday) + ", the Sunday after " + moonName +
		" on " + phrase.Day(moon) + ". It is shown for study: no church sets its date this way.\n" +
		"By his " + otherName + ": " + date(other) + ".\n" +
		"Orthodox Easter: " + date(easter.Orthodox(year).Easter) + ".\n" +
		western
}
