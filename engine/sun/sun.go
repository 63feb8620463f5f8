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

func (d Degrees) sin() float64               { return math.Sin(float64(d) * math.Pi / 180) }
func (d Degrees) sinCos() (sin, cos float64) { return math.Sincos(float64(d) * math.Pi / 180) }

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

	sinLatitude, cosLatitude := o.Latitude.sinCos()
	sinAltitude := (-depression).sin()
	moment := meanNoon // in days since 1970
	for range 2 {      // the second pass has the sun where it is at the time found by the first
		sinDeclination, equationOfTime := position(moment)
		cosine := (sinAltitude - sinLatitude*sinDeclination) / (cosLatitude * math.Sqrt(1-sinDeclination*sinDeclination))
		if !(math.Abs(cosine) <= 1) {
			return time.Time{}, false
		}
		moment = meanNoon + (side*float64(fromRadians(math.Acos(cosine)))-float64(equationOfTime))/360
	}
	return time.UnixMilli(int64(math.Round(moment * secondsInDay * 1000))), true
}

// position returns the sine of the sun's declination, and how far it is ahead of the mean sun.
func position(daysSince1970 float64) (sinDeclination float64, equationOfTime Degrees) {
	const j2000, daysInCentury = 10957.5, 36525
	centuries := (daysSince1970 - j2000) / daysInCentury
	polynomial := func(constant, linear, square float64) float64 { return constant + centuries*(linear+centuries*square) }

	meanLongitude, eccentricity := Degrees(polynomial(280.46646, 36000.76983, 0.0003032)), polynomial(0.016708634, -0.000042037, -0.0000001267)
	sinAnomaly, cosAnomaly := Degrees(polynomial(357.52911, 35999.05029, -0.0001537)).sinCos()
	sin2Anomaly, sin3Anomaly := 2*sinAnomaly*cosAnomaly, sinAnomaly*(3-4*sinAnomaly*sinAnomaly)
	center := sinAnomaly*polynomial(1.914602, -0.004817, -0.000014) + sin2Anomaly*polynomial(0.019993, -0.000101, 0) + sin3Anomaly*0.000289
	sinNode, cosNode := Degrees(polynomial(125.04, -1934.136, 0)).sinCos()
	longitude := meanLongitude + Degrees(center-0.00569-0.00478*sinNode)
	sinObliquity, cosObliquity := Degrees(polynomial(84381.448, -46.815, -0.00059+0.001813*centuries)/3600 + 0.00256*cosNode).sinCos()

	tilt := (1 - cosObliquity) / (1 + cosObliquity) // the square of the tangent of half of it
	sin2Mean, cos2Mean := (2 * meanLongitude).sinCos()
	return sinObliquity * longitude.sin(), fromRadians(
		tilt*sin2Mean - 2*eccentricity*sinAnomaly + 4*eccentricity*tilt*sinAnomaly*cos2Mean -
			tilt*tilt*sin2Mean*cos2Mean - 1.25*eccentricity*eccentricity*sin2Anomaly)
}
