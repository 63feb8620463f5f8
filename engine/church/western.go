package church

import (
	"slices"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/easter"
)

// The feasts that some countries keep on a Sunday.
const (
	Epiphany      ID = "epiphany"
	Ascension     ID = "ascension"
	CorpusChristi ID = "corpus-christi"
)

// Transferable returns those feasts.
func Transferable() []ID { return []ID{Epiphany, Ascension, CorpusChristi} }

var westernMovables = []movable{
	{"shrove-tuesday", -47},
	{"lent", -46},
	{"trinity", 56},
	{CorpusChristi, 60},
}

// Western returns a civil year's observances in order. Those that are named move to their Sunday.
func Western(year int, onSunday ...ID) []Observance {
	var c calendar
	sunday := easter.Western(year).Easter
	for _, m := range slices.Concat(sharedMovables, westernMovables) {
		day := sunday.Add(m.days)
		if slices.Contains(onSunday, m.id) {
			day = day.After(time.Sunday)
		}
		c.addMovable(m.id, day, day)
	}
	epiphany := civil.Gregorian.Day(year, time.January, 6)
	if slices.Contains(onSunday, Epiphany) {
		epiphany = civil.Gregorian.Day(year, time.January, 1).After(time.Sunday)
	}
	christmas := civil.Gregorian.Day(year, time.December, 25)
	lastOfAdvent := christmas.Add(-1).OnOrBefore(time.Sunday)
	c.addDay(Epiphany, epiphany)
	c.addDay("assumption", civil.Gregorian.Day(year, time.August, 15))
	c.addDay("all-saints", civil.Gregorian.Day(year, time.November, 1))
	c.addDay("advent", lastOfAdvent.Add(-3*7))
	c.addDay("christmas", christmas)
	return c.inOrder()
}
