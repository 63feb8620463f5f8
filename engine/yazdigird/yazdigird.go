// Package yazdigird is the Persian calendar of the astronomers: twelve months
// of 30 days and five extra days, with no leap year.
package yazdigird

import (
	"taqwim/engine/chrono"
	"taqwim/engine/internal/floor"
)

const epoch chrono.Day = 1952063

// extraDays is the month number of the five extra days.
const extraDays = 13

// A Style says where the five extra days stand. They are month 13 in both.
type Style int

// The styles.
const (
	NewStyle Style = iota // at the end of the year
	OldStyle              // after Ābān, the eighth month
)

var order = [...][]int{
	NewStyle: {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, extraDays},
	OldStyle: {1, 2, 3, 4, 5, 6, 7, 8, extraDays, 9, 10, 11, 12},
}

var names = [...]string{
	"Farvardīn", "Urdībihišt", "Khurdād", "Tīr", "Murdād", "Shahrīvar",
	"Mihr", "Ābān", "Ādhar", "Dai", "Bahman", "Isfandārmudh", "Andargāh",
}

// YearOf returns the year that holds the day. The year before 1 is 0.
func YearOf(day chrono.Day) int { return floor.Div(day.Sub(epoch), 365) + 1 }

// Months returns the months of a year in order, the extra days among them.
func (s Style) Months(year int) []chrono.Month {
	months := make([]chrono.Month, len(names))
	first := epoch.Add(365 * (year - 1))
	for i, number := range order[s] {
		last := first.Add(29)
		if number == extraDays {
			last = first.Add(4)
		}
		months[i] = chrono.Month{Span: chrono.Span{First: first, Last: last}, Number: number, Name: names[number-1]}
		first = last.Add(1)
	}
	return months
}
