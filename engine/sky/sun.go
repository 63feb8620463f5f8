package sky

import (
	"math"
	"time"
)

// The sun's longitudes at the equinoxes and solstices.
const (
	MarchEquinox     Degrees = 0
	JuneSolstice     Degrees = 90
	SeptemberEquinox Degrees = 180
	DecemberSolstice Degrees = 270
)

const (
	arcsecond    Degrees = 1.0 / 3600
	tropicalYear         = 365.24219 // days
)

// SunLongitude returns where the sun is seen on the ecliptic, from the equinox of the date.
func SunLongitude(t time.Time) Degrees { return apparentSun(ephemerisOf(t)) }

// SunReaches returns when the sun comes to a longitude, in the course that it starts at the March equinox of a year.
// So 300° is in January of the next year, and -60° in January of this.
func SunReaches(longitude Degrees, year int) time.Time {
	const equinoxOf2000 = 78.8
	turns := float64(year-2000) + float64(longitude/fullCircle)
	at := ephemerisTime(equinoxOf2000 + turns*tropicalYear)
	// The first guess is within four days, and each step leaves a thousandth of the error.
	for range 3 {
		short := (longitude - apparentSun(at) + fullCircle/2).within() - fullCircle/2
		nearness := 1 / sunDistance(at)
		at += ephemerisTime(float64(short/fullCircle) * tropicalYear / (nearness * nearness))
	}
	return at.universal()
}

// apparentSun follows Meeus, Astronomical Algorithms (1998), chapter 25.
func apparentSun(at ephemerisTime) Degrees {
	const (
		toFK5      = -0.09033 * arcsecond
		aberration = -20.4898 * arcsecond
		// VSOP87 has the older rate of precession. This is the IAU's correction of 2000, for each century.
		slowerPrecession = -0.29965 * arcsecond
	)
	longitude := earth(at) + fullCircle/2 + toFK5
	longitude += slowerPrecession * Degrees(at.centuries())
	longitude += aberration / Degrees(sunDistance(at))
	return (longitude + nutation(at)).within()
}

// A wave is one term of a series, in radians and millennia.
type wave struct{ size, phase, frequency float64 }

func earth(at ephemerisTime) Degrees {
	millennia := at.centuries() / 10
	var sums [len(earthLongitude)]float64
	for power, waves := range earthLongitude {
		for _, w := range waves {
			sums[power] += w.size * math.Cos(w.phase+w.frequency*millennia)
		}
	}
	return Degrees(polynomial(millennia, sums[:]...) * 180 / math.Pi)
}

// sunDistance is in astronomical units.
func sunDistance(at ephemerisTime) float64 {
	anomaly := sunAnomaly(at).radians()
	return 1.00014 - 0.01671*math.Cos(anomaly) - 0.00014*math.Cos(2*anomaly)
}

func sunAnomaly(at ephemerisTime) Degrees { return Degrees(357.52772 + 35999.050340*at.centuries()) }

// nutation is the nodding of the equinox, by the larger terms of Meeus's table 22.A.
func nutation(at ephemerisTime) Degrees {
	t := at.centuries()
	elongation := Degrees(297.85036 + 445267.111480*t).radians()
	sun := sunAnomaly(at).radians()
	moon := Degrees(134.96298 + 477198.867398*t).radians()
	node := Degrees(125.04452 - 1934.136261*t).radians()
	moonLongitude := Degrees(93.27191+483202.017538*t).radians() + node
	sunLongitude := moonLongitude - elongation
	seconds := -(17.1996+0.01742*t)*math.Sin(node) -
		1.3187*math.Sin(2*sunLongitude) -
		0.2274*math.Sin(2*moonLongitude) +
		0.2062*math.Sin(2*node) +
		0.1426*math.Sin(sun) +
		0.0712*math.Sin(moon) -
		0.0517*math.Sin(2*sunLongitude+sun) -
		0.0386*math.Sin(2*moonLongitude-node) -
		0.0301*math.Sin(2*moonLongitude+moon) +
		0.0217*math.Sin(2*sunLongitude-sun) -
		0.0158*math.Sin(moon-2*elongation) +
		0.0129*math.Sin(2*sunLongitude-node) +
		0.0123*math.Sin(2*moonLongitude-moon)
	return Degrees(seconds) * arcsecond
}
