package feeds

import (
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/feeds/phrase"
)

// A computus is one way of finding Easter, as its events speak of it.
type computus struct {
	reckoning    string // for UIDs
	title, label string // what follows the name of each day
}

// add lists the days of a season. The note ends each description.
func (c computus) add(list []Event, year int, season easter.Season, note func() string) []Event {
	return append(list,
		c.event(year, "lent", "Lent begins", season.Lent, "The fast starts, "+phrase.Count(season.Easter.Sub(season.Lent), "day")+" before Easter.", note),
		c.event(year, "palm-sunday", "Palm Sunday", season.PalmSunday, "The Sunday before Easter.", note),
		c.event(year, "good-friday", "Good Friday", season.GoodFriday, "The Friday before Easter.", note),
		c.event(year, "easter", "Easter", season.Easter, "The feast of the Resurrection, and the end of the fast.", note),
	)
}

func (c computus) event(year int, kind Kind, name string, day chrono.Day, point string, note func() string) Event {
	return Event{
		Span: days(day, 1), id: identity{reckoning: c.reckoning, kind: kind, year: year},
		Title: name + " (" + c.title + ")", Label: name + " (" + c.label + ")", Key: kind == "easter",
		describe: func() string { return point + "\nThis day is " + civil.Julian.Date(day).String() + ".\n" + note() },
	}
}
