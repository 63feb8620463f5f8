package feeds

import (
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/easter"
	"taqwim/feeds/language"
)

var easterOrthodox = Series{
	Name: "easter-orthodox",
	Aliases: "eastern easter,eastern orthodox easter,greek easter,greek orthodox easter,russian easter," +
		"russian orthodox easter,coptic easter,julian easter,pascha,orthodox pascha",
	Title:     "Orthodox Easter",
	Summary:   "Lent, Palm Sunday, Good Friday and Easter in the Orthodox churches.",
	Color:     "darkred",
	Topic:     Easter,
	Tradition: ChurchTradition,
	calendars: []*convert.Calendar{convert.Julian},
	kinds:     easterKinds,
	events:    yearly(civil.Gregorian.YearOf, addOrthodoxEaster),
}

var easterWestern = Series{
	Name:      "easter-western",
	Aliases:   "catholic easter,roman catholic easter,protestant easter,anglican easter,gregorian easter",
	Title:     "Western Easter",
	Summary:   "Ash Wednesday, Palm Sunday, Good Friday and Easter in the Western churches.",
	Color:     "purple",
	Topic:     Easter,
	Tradition: ChurchTradition,
	kinds:     easterKinds,
	events:    yearly(civil.Gregorian.YearOf, addWesternEaster),
}

// westernCaveat is for the years before there was a Gregorian computus.
func westernCaveat(l *language.Language, year int) string {
	if year >= easter.FirstWestern {
		return ""
	}
	return l.Text("That is the Gregorian rule carried back: before 1583 the West used the Julian one.")
}

// computus gives a series of Easter the UIDs and the mark that its church year has.
func (o origin) computus(l *language.Language, note func() string) computus {
	return computus{l: l, reckoning: o.reckoning, title: o.mark, label: o.mark, note: note}
}

func addOrthodoxEaster(list []Event, year int, s *Selection) []Event {
	l := s.Language
	season := easter.Orthodox(year)
	note := func() string { return orthodoxNote(l, year, season.Easter) }
	return orthodoxOrigin.computus(l, note).add(list, year, season)
}

func addWesternEaster(list []Event, year int, s *Selection) []Event {
	l := s.Language
	season := easter.Western(year)
	note := func() string {
		rule := l.Text("By the Gregorian computus, Western Easter is on {day}.", "day", l.Day(season.Easter))
		return lines(rule, westernCaveat(l, year))
	}
	lent := len(list)
	list = westernOrigin.computus(l, note).add(list, year, season)
	list[lent].Title = l.Text(westernOrigin.mark, "name", l.Text("Ash Wednesday: Lent begins"))
	list[lent].Label = l.Text("Ash Wednesday")
	return list
}
