// Package sky gives the true phases of the moon and the true longitude of the sun, from published series.
// Unlike the calendars' own rules, it works in floating point. Its times are rounded to the second.
package sky

import (
	"math"
	"slices"
	"time"
)

// The Gregorian years for which the series are vouched for. Beyond them the functions still answer, but ever less well.
const (
	FirstYear = 1
	LastYear  = 2999
)

// Degrees are an angle.
type Degrees float64

const fullCircle Degrees = 360

func (d Degrees) radians() float64 { return float64(d) * math.Pi / 180 }

// within returns the same direction, from 0 up to 360.
func (d Degrees) within() Degrees {
	return d - fullCircle*Degrees(math.Floor(float64(d/fullCircle)))
}

// An ephemerisTime counts days from noon of 1 January 2000 on the astronomers' even clock, which ignores the earth's slowing.
type ephemerisTime float64

const (
	secondsInDay  = 86400
	daysInYear    = 365.2425
	daysInCentury = 36525
	noonOf2000    = 946728000 // in Unix time
)

func (e ephemerisTime) centuries() float64 { return float64(e) / daysInCentury }

func daysSince2000(t time.Time) float64 { return float64(t.Unix()-noonOf2000) / secondsInDay }

func ephemerisOf(t time.Time) ephemerisTime {
	days := daysSince2000(t)
	return ephemerisTime(days + deltaT(2000+days/daysInYear)/secondsInDay)
}

func (e ephemerisTime) universal() time.Time {
	seconds := float64(e)*secondsInDay - deltaT(2000+float64(e)/daysInYear)
	return time.Unix(noonOf2000+int64(math.Round(seconds)), 0).UTC()
}

// polynomial takes the coefficients from the constant one up.
func polynomial(x float64, coefficients ...float64) (sum float64) {
	for _, coefficient := range slices.Backward(coefficients) {
		sum = sum*x + coefficient
	}
	return sum
}
