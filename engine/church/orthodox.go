package church

import (
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/engine/internal/floor"
)

// A Style is the calendar by which an Orthodox church keeps its fixed days. Both have the same Pascha.
type Style int

// The styles.
const (
	OldStyle Style = iota // Julian
	NewStyle              // Revised Julian, which equals the Gregorian from March 1600 to February 2800
)

// Day returns the day of a date.
func (s Style) Day(year int, month time.Month, day int) chrono.Day {
	julian := civil.Julian.Day(year, month, day)
	if s == OldStyle {
		return julian
	}
	if month < time.March {
		year--
	}
	// Of nine century years, the revised calendar keeps the leap day in the second and the sixth.
	// It agrees with the Julian in the fourth century, that of Nicaea.
	centuries := floor.Div(year, 100)
	kept := floor.Div(centuries+7, 9) + floor.Div(centuries+3, 9)
	return julian.Add(kept - centuries + 2)
}

var orthodoxMovables = []movable{
	{"triodion", -70},
	{"meatfare", -56},
	{"cheesefare", -49},
	{"lent", -48},
	{"lazarus-saturday", -8},
	{"thomas-sunday", 7},
	{"mid-pentecost", 24},
	{"all-saints", 56},
}

var orthodoxFixed = []struct {
	id    ID
	month time.Month
	day   int
}{
	{Epiphany, time.January, 6},
	{"meeting-of-the-lord", time.February, 2},
	{"annunciation", time.March, 25},
	{"transfiguration", time.August, 6},
	{"dormition", time.August, 15},
	{"nativity-of-the-theotokos", time.September, 8},
	{"elevation-of-the-cross", time.September, 14},
	{"entry-of-the-theotokos", time.November, 21},
	{"christmas", time.December, 25},
}

// Orthodox returns the observances of a year of the style's own calendar, in order.
func Orthodox(year int, style Style) []Observance {
	var c calendar
	pascha := easter.Orthodox(year).Easter
	for _, m := range slices.Concat(sharedMovables, orthodoxMovables) {
		c.addMovable(m.id, pascha.Add(m.days), pascha.Add(m.days))
	}
	for _, f := range orthodoxFixed {
		c.addDay(f.id, style.Day(year, f.month, f.day))
	}
	c.addMovable("great-lent", pascha.Add(-48), pascha.Add(-1))
	// After a late Pascha, the new style leaves no room for this fast.
	if first, last := pascha.Add(57), style.Day(year, time.June, 28); first <= last {
		c.add("apostles-fast", first, last)
	}
	c.add("dormition-fast", style.Day(year, time.August, 1), style.Day(year, time.August, 14))
	c.add("nativity-fast", style.Day(year, time.November, 15), style.Day(year, time.December, 24))
	return c.inOrder()
}
