package feeds

import (
	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
)

const (
	beginsEveningBefore = "Begins the evening before."
	dayBeginsBefore     = "Hebrew dates start the evening before, so this one ends at sunset."
)

// inHebrew gives a Jewish day's name and date. The line opens in Latin letters
// so that apps lay it out left to right.
func inHebrew(name string, date hebrew.Date) string {
	return date.String() + " · " + name + ", " + date.Hebrew()
}

// dateIn returns the Hebrew date of a day in or near a year of the present calendar.
func dateIn(year *hebrew.Year, day chrono.Day) hebrew.Date {
	if date, inside := year.Date(day); inside {
		return date
	}
	return hebrew.Present.Date(day)
}
