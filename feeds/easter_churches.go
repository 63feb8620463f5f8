package feeds

import (
	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/feeds/language"
)

var easterOrthodox = Series{
	Name:    "easter-orthodox",
	Title:   "Orthodox Easter",
	Summary: "Lent, Palm Sunday, Good Friday and Easter in the Orthodox churches.",
	Color:   "darkred",
	Topic:   Easter,
	kinds:   easterKinds,
	events: yearly(civil.Gregorian.YearOf, func(list []Event, year int, s *Selection) []Event {
		const mark language.Message = "{name} (Orthodox)"
		l, season := s.Language, easter.Orthodox(year)
		return computus{l, "orthodox", mark, mark, func() string {
			return l.Text("By the Julian computus, Orthodox Easter is on {day}.", "day", l.Day(season.Easter))
		}}.add(list, year, season)
	}),
}

var easterWestern = Series{
	Name:    "easter-western",
	Title:   "Western Easter",
	Summary: "Ash Wednesday, Palm Sunday, Good Friday and Easter in the Western churches.",
	Color:   "purple",
	Topic:   Easter,
	kinds:   easterKinds,
	events:  yearly(civil.Gregorian.YearOf, addWesternEaster),
}

// westernCaveat is for the years before there was a Gregorian computus.
func westernCaveat(l *language.Language, year int) string {
	if year >= easter.FirstWestern {
		return ""
	}
	return l.Text("That is the Gregorian rule carried back: before 1583 the West used the Julian one.")
}

func addWesternEaster(list []Event, year int, s *Selection) []Event {
	const mark language.Message = "{name} (Western)"
	l, season, lent := s.Language, easter.Western(year), len(list)
	list = computus{l, "western", mark, mark, func() string {
		return lines(l.Text("By the Gregorian computus, Western Easter is on {day}.", "day", l.Day(season.Easter)), westernCaveat(l, year))
	}}.add(list, year, season)
	list[lent].Title, list[lent].Label = l.Text(mark, "name", l.Text("Ash Wednesday: Lent begins")), l.Text("Ash Wednesday")
	return list
}
