package feeds

import (
	"cmp"
	"slices"

	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/engine/qaini"
	"taqwim/feeds/language"
)

var easterQaini = Series{
	Name:    "easter-qaini",
	Title:   "Easter by al-Qâ'inî (historical)",
	Summary: "Easter as a treatise of 852 gives it: the Sunday after al-Qâ'inî's Passover. No church keeps this date.",
	Color:   "firebrick",
	Topic:   Easter,
	kinds:   easterKinds,
	events:  yearly(civil.Gregorian.YearOf, addQainiEaster),
}

var easterQainiCycle = Series{
	Name:    "easter-qaini-cycle",
	Title:   "Easter by al-Qâ'inî's cycle (historical)",
	Summary: "The treatise's second reading: the Sunday after the fourteenth of the moon, by a 19-year cycle of Julian dates.",
	Color:   "sienna",
	Topic:   Easter,
	kinds:   append([]Kind{"fourteenth"}, easterKinds...),
	events:  yearly(civil.Gregorian.YearOf, addCycleEaster),
}

func addQainiEaster(list []Event, year int, s *Selection) []Event {
	l, found := s.Language, qaini.Easter(year)
	return computus{l, "qaini", qainiTitle, qainiLabel, func() string {
		return qainiNote(l, year,
			l.Text("By al-Qâ'inî's rules of 852, Easter (al-Fiṭr) is on {date}, the Sunday after his Passover on {day}.", "date", l.CivilDate(found.Easter), "day", l.Day(found.Passover)),
			l.Text("By his 19-year cycle: {date}.", "date", l.CivilDate(qaini.EasterByCycle(year).Easter)))
	}}.add(list, year, found.Season)
}

func addCycleEaster(list []Event, year int, s *Selection) []Event {
	l, found := s.Language, qaini.EasterByCycle(year)
	cycle := computus{l, "qaini-cycle", "{name} (al-Qâ'inî's cycle, historical)", "{name} (cycle, hist.)", func() string {
		return qainiNote(l, year,
			l.Text("By al-Qâ'inî's rules of 852, Easter (al-Fiṭr) is on {date}, the Sunday after the fourteenth of the moon on {day}.", "date", l.CivilDate(found.Easter), "day", l.Day(found.Fourteenth)),
			l.Text("By his Passover rule: {date}.", "date", l.CivilDate(qaini.Easter(year).Easter)))
	}}
	list = cycle.add(list, year, found.Season)
	list = append(list, cycle.event(year, "fourteenth", "Fourteenth of the moon", found.Fourteenth, l.Text("The full moon that sets Easter.")))
	slices.SortStableFunc(list, func(a, b Event) int { return cmp.Compare(a.First, b.First) })
	return list
}

func qainiNote(l *language.Language, year int, thisReading, otherReading string) string {
	return lines(l.Sentences(thisReading, l.Text("It is shown for study: no church sets its date this way.")), otherReading,
		l.Text("Orthodox Easter: {date}.", "date", l.CivilDate(easter.Orthodox(year).Easter)),
		l.Sentences(l.Text("Western Easter: {date}.", "date", l.CivilDate(easter.Western(year).Easter)), westernCaveat(l, year)))
}
