// Package chinese is today's Chinese calendar, which follows the true sun and moon as China's clocks see them.
// A year has the number of the civil year in which it begins.
package chinese

import (
	"slices"
	"sync/atomic"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/internal/floor"
	"taqwim/engine/sky"
)

// The years for which the calendar holds. Earlier almanacs had other rules, and later moons cannot yet be timed.
const (
	FirstYear = 1900
	LastYear  = 2199
)

// A Month starts on the day of a true new moon.
type Month struct {
	chrono.Month
	NewMoon Moment
}

// A Year is its months, in order.
type Year struct {
	Number int
	Months []Month
}

// known saves working a year out twice, which takes some thousands of cosines.
var known [LastYear - FirstYear + 1]atomic.Pointer[[]Month]

// NewYear returns a year.
func NewYear(number int) Year {
	if number < FirstYear || number > LastYear {
		return Year{number, monthsOf(number)}
	}
	slot := &known[number-FirstYear]
	if slot.Load() == nil {
		slot.Store(new(monthsOf(number)))
	}
	return Year{number, slices.Clone(*slot.Load())}
}

// YearOf returns the year that holds the day.
func YearOf(day chrono.Day) int {
	date := civil.Gregorian.Date(day)
	if date.Month <= time.February && day < NewYear(date.Year).Months[0].First {
		return date.Year - 1
	}
	return date.Year
}

// Months returns the months of a year in order.
func Months(year int) []chrono.Month {
	months := make([]chrono.Month, 0, 13)
	for _, month := range NewYear(year).Months {
		months = append(months, month.Month)
	}
	return months
}

// EveryMonth returns one month of each name, with no days.
func EveryMonth() (months []chrono.Month) {
	for number := 1; number <= 12; number++ {
		for _, isLeap := range []bool{false, true} {
			months = append(months, chrono.Month{Number: number, Leap: isLeap, Name: MonthName(number, isLeap).English})
		}
	}
	return months
}

// MonthOf returns the month that holds the day.
func MonthOf(day chrono.Day) Month {
	months := NewYear(YearOf(day)).Months
	return months[slices.IndexFunc(months, func(m Month) bool { return m.Contains(day) })]
}

// monthsOf cuts a year from the two runs of months that it touches.
func monthsOf(year int) []Month {
	opensAYear := func(m Month) bool { return m.Number == 1 && !m.Leap }
	early := betweenSolstices(year)
	late := betweenSolstices(year + 1)
	return slices.Concat(early[slices.IndexFunc(early, opensAYear):], late[:slices.IndexFunc(late, opensAYear)])
}

// solsticeMonth is the number of the month that holds the winter solstice.
const solsticeMonth = 11

// betweenSolstices numbers the months from that of the winter solstice before a civil year, up to that of the next.
func betweenSolstices(year int) []Month {
	first := lunationOfSolstice(year - 1)
	end := lunationOfSolstice(year)
	needsLeap := end-first > 12
	var months []Month
	number := solsticeMonth - 1
	next := momentOf(first.Time(sky.NewMoon))
	for lunation := first; lunation < end; lunation++ {
		newMoon := next
		next = momentOf((lunation + 1).Time(sky.NewMoon))
		span := chrono.Span{First: newMoon.Day, Last: next.Day.Add(-1)}
		isLeap := needsLeap && !hasMajorTerm(span)
		if isLeap {
			needsLeap = false
		} else {
			number = floor.Mod(number, 12) + 1
		}
		month := chrono.Month{Span: span, Number: number, Leap: isLeap, Name: MonthName(number, isLeap).English}
		months = append(months, Month{month, newMoon})
	}
	return months
}

// lunationOfSolstice goes by days: a new moon later on the day of the solstice still starts its month.
func lunationOfSolstice(year int) sky.Lunation {
	solstice := momentOf(sky.SunReaches(sky.DecemberSolstice, year))
	lunation := sky.Nearest(sky.NewMoon, solstice.Time)
	if momentOf(lunation.Time(sky.NewMoon)).Day > solstice.Day {
		lunation--
	}
	return lunation
}

// hasMajorTerm reports whether the sun reaches a multiple of 30° on one of some days.
func hasMajorTerm(span chrono.Span) bool {
	signAt := func(day chrono.Day) int { return int(sky.SunLongitude(startOf(day)) / 30) }
	return signAt(span.First) != signAt(span.Last.Add(1))
}

// Doubt reports whether a day's date hangs on a new moon that is too near midnight, and gives that moon's other day.
func Doubt(day chrono.Day) (otherStart chrono.Day, isDoubtful bool) {
	if other, isDoubtful := MonthOf(day).NewMoon.OtherDay(); isDoubtful {
		return other, true
	}
	other, isDoubtful := MonthOf(day.Add(1)).NewMoon.OtherDay()
	return other, isDoubtful && other == day
}
