package feeds

import (
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/easter"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

var easterKinds = []Kind{"lent", "palm-sunday", "good-friday", "easter"}

// A computus is one way of finding Easter, as its events speak of it.
type computus struct {
	l            *language.Language
	reckoning    string           // for UIDs
	title, label language.Message // each has a hole for the name of the day
	note         func() string    // ends each description
}

// add lists the days of a season.
func (c computus) add(list []Event, year int, season easter.Season) []Event {
	l := c.l
	fast := l.Text("The fast starts, {days} before Easter.", "days", l.Days(season.Easter.Sub(season.Lent)))
	if strings.HasPrefix(c.reckoning, "qaini") {
		fast = lines(fast, l.Text(reason.CohensFast))
	}
	return append(list,
		c.event(year, "lent", "Lent begins", season.Lent, fast),
		c.event(year, "palm-sunday", "Palm Sunday", season.PalmSunday, l.Text("The Sunday before Easter.")),
		c.event(year, "good-friday", "Good Friday", season.GoodFriday, l.Text("The Friday before Easter.")),
		c.event(year, "easter", "Easter", season.Easter, l.Text("The feast of the Resurrection, and the end of the fast.")),
	)
}

func (c computus) event(year int, kind Kind, name language.Message, day chrono.Day, point string) Event {
	l, categories := c.l, Minor
	if kind == "easter" {
		categories = Major
	}
	if strings.HasPrefix(c.reckoning, "qaini") {
		categories |= Historical
	}
	return Event{
		Span: days(day, 1), id: identity{reckoning: c.reckoning, kind: kind, year: year},
		Title: l.Text(c.title, "name", l.Text(name)), Label: l.Text(c.label, "name", l.Text(name)), Key: kind == "easter", Categories: categories, saysJulian: true,
		describe: func() string {
			return lines(point, julianDate(l, day), c.note())
		},
	}
}
