// Package persian is today's Iranian calendar, the Solar Hijri.
//
// By law its year starts at the spring equinox. A cycle of 33 years stands in
// for that here, and gives the same days from 1178 to 1501 (1799 to 2122).
package persian

import (
	"taqwim/engine/chrono"
	"taqwim/engine/internal/floor"
)

// The years whose first and last days are those that the equinox gives.
const (
	FirstExact = 1178
	LastExact  = 1501
)

const epoch chrono.Day = 1948320

const (
	yearsInCycle = 33
	leapsInCycle = 8
)

var names = [...]string{
	"Farvardin", "Ordibehesht", "Khordad", "Tir", "Mordad", "Shahrivar",
	"Mehr", "Aban", "Azar", "Dey", "Bahman", "Esfand",
}

func newYear(year int) chrono.Day {
	return epoch.Add(365*(year-1) + floor.Div(leapsInCycle*year+21, yearsInCycle))
}

// YearOf returns the year that holds the day. The year before 1 is 0.
func YearOf(day chrono.Day) int {
	year := floor.Div(yearsInCycle*day.Sub(epoch), yearsInCycle*365+leapsInCycle) + 2
	for newYear(year) > day {
		year--
	}
	return year
}

// Months returns the months of a year: six of 31 days, five of 30, and one of 29 or 30.
func Months(year int) []chrono.Month {
	months := make([]chrono.Month, len(names))
	first, end := newYear(year), newYear(year+1)
	for i, name := range names {
		next := min(first.Add(31-i/6), end)
		months[i] = chrono.Month{Span: chrono.Span{First: first, Last: next.Add(-1)}, Number: i + 1, Name: name}
		first = next
	}
	return months
}
