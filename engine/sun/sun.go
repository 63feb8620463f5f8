// Package sun finds when the sun reaches an altitude, by the equations that NOAA publishes
// from Jean Meeus, Astronomical Algorithms (1991), chapters 25 and 28.
//
// It is the one place where floating point is used, and it decides times, never dates.
package sun

import (
	"math"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
)

// Degrees measure an angle.
type Degrees float64

func (d Degrees) sin() float64 { return math.Sin(float64(d) * math.Pi / 180) }
func (d Degrees) cos() float64 { return math.Cos(float64(d) * math.Pi / 180) }

func fromRadians(radians float64) Degrees { return Degrees(radians * 180 / math.Pi) }

// Horizon is how far down the sun's centre is at sunrise and sunset: its radius, and refraction.
const Horizon Degrees = 50.0 / 60

// Dip returns how far the horizon drops for an observer so many metres up.
func Dip(metres float64) Degrees {
	const earthRadius = 6_356_900
	return fromRadians(math.Acos(earthRadius / (earthRadius + max(0, metres))))
}

// An Observer is a place and its clocks. North and east are positive.
type Observer struct {
	Latitude, Longitude Degrees
	Zone                *time.Location
}

// Morning returns when the rising sun is so far below the horizon, unless it never is that day.
func (o Observer) Morning(day chrono.Day, depression Degrees) (time.Time, bool) {
	return o.crossing(day, depression, -1)
}

// Evening returns when the setting sun is so far below the horizon, which can be after midnight, unless it never is.
func (o Observer) Evening(day chrono.Day, depression Degrees) (time.Time, bool) {
	return o.crossing(day, depression, +1)
}

const secondsInDay = 86400

func (o Observer) crossing(day chrono.Day, depression Degrees, side float64) (time.Time, bool) {
	// The mean noon nearest to the clocks' own, so that the date line moves no day.
	date := civil.Gregorian.Date(day)
	clockNoon := float64(time.Date(date.Year, date.Month, date.Day, 12, 0, 0, 0, o.Zone).Unix()) / secondsInDay
	meridian := 0.5 - float64(o.Longitude)/360
	meanNoon := math.Round(clockNoon-meridian) + meridian

	moment := meanNoon // in days since 1970
	for range 2 {      // the second pass has the sun where it is at the time found by the first
		declination, equationOfTime := position(moment)
		cosine := ((-depression).sin() - o.Latitude.sin()*declination.sin()) / (o.Latitude.cos() * declination.cos())
		if !(math.Abs(cosine) <= 1) {
			return time.Time{}, false
		}
		moment = meanNoon + (side*float64(fromRadians(math.Acos(cosine)))-float64(equationOfTime))/360
	}
	return time.UnixMilli(int64(math.Round(moment * secondsInDay * 1000))), true
}

// position returns the sun's declination, and how far it is ahead of the mean sun.
func position(daysSince1970 float64) (declination, equationOfTime Degrees) {
	const j2000, daysInCentury = 10957.5, 36525
	centuries := (daysSince1970 - j2000) / daysInCentury
	polynomial := func(constant, linear, square float64) float64 { return constant + centuries*(linear+centuries*square) }

	meanLongitude := Degrees(math.Mod(polynomial(280.46646, 36000.76983, 0.0003032), 360))
	anomaly := Degrees(math.Mod(polynomial(357.52911, 35999.05029, -0.0001537), 360))
	eccentricity := polynomial(0.016708634, -0.000042037, -0.0000001267)
	center := anomaly.sin()*polynomial(1.914602, -0.004817, -0.000014) + (2*anomaly).sin()*polynomial(0.019993, -0.000101, 0) + (3*anomaly).sin()*0.000289
	node := Degrees(polynomial(125.04, -1934.136, 0))
	longitude := meanLongitude + Degrees(center-0.00569-0.00478*node.sin())
	obliquity := Degrees(polynomial(84381.448, -46.815, -0.00059+0.001813*centuries)/3600 + 0.00256*node.cos())

	tangent := (obliquity / 2).sin() / (obliquity / 2).cos()
	tilt := tangent * tangent
	return fromRadians(math.Asin(obliquity.sin() * longitude.sin())), fromRadians(
		tilt*(2*meanLongitude).sin() - 2*eccentricity*anomaly.sin() + 4*eccentricity*tilt*anomaly.sin()*(2*meanLongitude).cos() -
			tilt*tilt*(4*meanLongitude).sin()/2 - 1.25*eccentricity*eccentricity*(2*anomaly).sin())
}
