package feeds

import (
	"cmp"
	"slices"

	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/engine/qaini"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

var easterQaini = Series{
	Name:    "easter-qaini",
	Title:   "Easter by al-Qâ'inî (historical)",
	Summary: "The Sunday after al-Qâ'inî's Passover, as Cohen reads his ninth-century treatise. No church keeps this date.",
	Color:   "firebrick",
	Topic:   Easter,
	kinds:   easterKinds,
	events:  yearly(civil.Gregorian.YearOf, addQainiEaster),
}

var easterQainiCycle = Series{
	Name:    "easter-qaini-cycle",
	Title:   "Easter by a cycle after al-Qâ'inî (historical)",
	Summary: "Our own second reading of the treatise, in effect the Julian computus: the Sunday after the fourteenth of the moon.",
	Color:   "sienna",
	Topic:   Easter,
	kinds:   append([]Kind{"fourteenth"}, easterKinds...),
	events:  yearly(civil.Gregorian.YearOf, addCycleEaster),
}

func addQainiEaster(list []Event, year int, s *Selection) []Event {
	l, found := s.Language, qaini.Easter(year)
	return computus{l, "qaini", qainiTitle, qainiLabel, func() string {
		return qainiNote(l, year,
			l.Text("As Cohen reads al-Qâ'inî, Easter (al-Fiṭr) is on {date}, the Sunday after his Passover on {day}.", "date", l.CivilDate(found.Easter), "day", l.Day(found.Passover)),
			lines(append(reason.QainiLimits(l, found), l.Text(reason.CohensLeapYears), l.Text("By our second reading, a cycle: {date}.", "date", l.CivilDate(qaini.EasterByCycle(year).Easter)))...))
	}}.add(list, year, found.Season)
}

func addCycleEaster(list []Event, year int, s *Selection) []Event {
	l, found := s.Language, qaini.EasterByCycle(year)
	cycle := computus{l, "qaini-cycle", "{name} (cycle after al-Qâ'inî, historical)", "{name} (cycle, hist.)", func() string {
		return qainiNote(l, year,
			l.Text("As we read al-Qâ'inî, Easter (al-Fiṭr) is on {date}, the Sunday after the fourteenth of the moon on {day}.", "date", l.CivilDate(found.Easter), "day", l.Day(found.Fourteenth)),
			lines(l.Text(reason.OurReading), l.Text("By Cohen's reading: {date}.", "date", l.CivilDate(qaini.Easter(year).Easter))))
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
