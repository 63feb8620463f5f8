package hebrew

import (
	"strconv"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/internal/floor"
)

// Parts measure time in 1,080ths of an hour (halakim).
type Parts int64

// The units of the calendar.
const (
	Part     Parts = 1
	Minute         = 18 * Part
	Hour           = 60 * Minute
	Day            = 24 * Hour
	Week           = 7 * Day
	Lunation       = 29*Day + 12*Hour + 793*Part
)

// The Hebrew day starts at 18:00, six hours before the civil day.
const evening = 6 * Hour

// String returns the hours and parts, as in "9 h 204 p".
func (p Parts) String() string {
	return strconv.FormatInt(int64(p/Hour), 10) + " h " + strconv.FormatInt(int64(p%Hour), 10) + " p"
}

// A Moment is a point on the calendar's own count of time. It belongs to no
// time zone; by convention it is read as Jerusalem mean time.
type Moment struct{ sinceDayZero Parts }

// At returns the moment that is some time after midnight on a civil day.
func At(day chrono.Day, sinceMidnight Parts) Moment {
	return Moment{Parts(day)*Day + evening + sinceMidnight}
}

// Add returns the moment some parts later.
func (m Moment) Add(p Parts) Moment { return Moment{m.sinceDayZero + p} }

// Sub returns the time from earlier to m.
func (m Moment) Sub(earlier Moment) Parts { return m.sinceDayZero - earlier.sinceDayZero }

// Day returns the Hebrew day that holds the moment. From 18:00 that is the next civil day.
func (m Moment) Day() chrono.Day { return chrono.Day(floor.Div(m.sinceDayZero, Day)) }

// Weekday returns the weekday of the Hebrew day.
func (m Moment) Weekday() time.Weekday { return m.Day().Weekday() }

// TimeOfDay returns the time since the Hebrew day began at 18:00.
func (m Moment) TimeOfDay() Parts { return floor.Mod(m.sinceDayZero, Day) }

// timeOfWeek returns the time since the week began on Saturday at 18:00.
func (m Moment) timeOfWeek() Parts { return Parts(m.Weekday())*Day + m.TimeOfDay() }

// Clock returns the civil day of the moment and the time since its midnight.
func (m Moment) Clock() (day chrono.Day, sinceMidnight Parts) {
	shifted := m.Add(-evening)
	return shifted.Day(), shifted.TimeOfDay()
}

// String returns the day of the week (Sunday is 1), hours and parts, as in "2 d 5 h 204 p".
func (m Moment) String() string {
	return strconv.Itoa(int(m.Weekday())+1) + " d " + m.TimeOfDay().String()
}

// A Molad is the mean new moon that the calendar assigns to a month.
type Molad struct{ Moment }

// MoladOn returns a molad that is known only by its weekday and time, as the old tables give one.
// It lies in the first week.
func MoladOn(weekday time.Weekday, timeOfDay Parts) Molad {
	first := Present.Year(1).NewYear.Molad
	days := Parts(weekday - first.Weekday())
	return Molad{Moment: first.Add(days*Day + timeOfDay - first.TimeOfDay())}
}
