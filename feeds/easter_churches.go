package feeds

import (
	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
	"taqwim/feeds/phrase"
)

var easterOrthodox = Series{
	Name:    "easter-orthodox",
	Title:   "Orthodox Easter",
	Summary: "Lent, Palm Sunday, Good Friday and Easter in the Orthodox churches.",
	Color:   "darkred",
	Topic:   Easter,
	events: yearly(civil.Gregorian.YearOf, func(list []Event, year int, _ hebrew.Region) []Event {
		season := easter.Orthodox(year)
		return computus{"orthodox", "Orthodox", "Orthodox"}.add(list, year, season, func() string {
			return "By the Julian computus, Orthodox Easter is on " + phrase.Day(season.Easter) + "."
		})
	}),
}

var easterWestern = Series{
	Name:    "easter-western",
	Title:   "Western Easter",
	Summary: "Ash Wednesday, Palm Sunday, Good Friday and Easter in the Western churches.",
	Color:   "purple",
	Topic:   Easter,
	events:  yearly(civil.Gregorian.YearOf, addWesternEaster),
}

const westernCarriedBack = "That is the Gregorian rule carried back: before 1583 the West used the Julian one."

func addWesternEaster(list []Event, year int, _ hebrew.Region) []Event {
	season, lent := easter.Western(year), len(list)
	list = computus{"western", "Western", "Western"}.add(list, year, season, func() string {
		note := "By the Gregorian computus, Western Easter is on " + phrase.Day(season.Easter) + "."
		if year < easter.FirstWestern {
			note += "\n" + westernCarriedBack
		}
		return note
	})
	list[lent].Title, list[lent].Label = "Ash Wednesday: Lent begins (Western)", "Ash Wednesday"
	return list
}
