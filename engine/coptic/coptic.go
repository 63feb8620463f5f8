// Package coptic is the calendar of Egypt's church, in the era of the Martyrs: twelve months
// of 30 days and five extra days, with a sixth in every fourth year.
package coptic

import (
	"taqwim/engine/chrono"
	"taqwim/engine/internal/floor"
)

// epoch is 29 August 284 (Julian), in Diocletian's first year.
const epoch chrono.Day = 1825030

const daysInFourYears = 4*365 + 1

var names = [...]string{
	"Tout", "Baba", "Hator", "Kiahk", "Toba", "Amshir",
	"Baramhat", "Baramouda", "Bashans", "Paona", "Epep", "Mesra", "Nasie",
}

// newYear counts a leap day for each of the years 3, 7, 11 and so on that have passed.
func newYear(year int) chrono.Day { return epoch.Add(365*(year-1) + floor.Div(year, 4)) }

// YearOf returns the year that holds the day. The year before 1 is 0.
func YearOf(day chrono.Day) int {
	// Year 0 starts just after a leap day, so from there each fourth year is the long one.
	days := day.Sub(newYear(0))
	return floor.Div(4*days+3, daysInFourYears)
}

// Months returns the months of a year in order. The extra days are month 13.
func Months(year int) []chrono.Month {
	months := make([]chrono.Month, len(names))
	end := newYear(year + 1).Add(-1)
	for i, name := range names {
		first := newYear(year).Add(30 * i)
		span := chrono.Span{First: first, Last: min(first.Add(29), end)}
		months[i] = chrono.Month{Span: span, Number: i + 1, Name: name}
	}
	return months
}
