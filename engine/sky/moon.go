package sky

import (
	"math"
	"time"
)

// A Phase is one of the four moments at which the moon is a whole number of right angles ahead of the sun.
type Phase int

// The phases, in order.
const (
	NewMoon Phase = iota
	FirstQuarter
	FullMoon
	LastQuarter
)

// A Lunation is one course of the phases. Lunation 0 starts with the new moon of 6 January 2000.
type Lunation int

const (
	firstMeanNewMoon = 5.09766      // as an ephemerisTime
	synodicMonth     = 29.530588861 // days
)

// Nearest returns the lunation whose phase is nearest to a time, by the mean motion.
func Nearest(phase Phase, t time.Time) Lunation {
	months := (daysSince2000(t) - firstMeanNewMoon) / synodicMonth
	return Lunation(math.Round(months - phase.fraction()))
}

// Time returns when the lunation comes to a phase.
func (l Lunation) Time(phase Phase) time.Time { return l.ephemeris(phase).universal() }

func (p Phase) fraction() float64 { return float64(p) / 4 }

// ephemeris follows Meeus, Astronomical Algorithms (1998), chapter 49.
func (l Lunation) ephemeris(phase Phase) ephemerisTime {
	const lunationsInCentury = 1236.85
	months := float64(l) + phase.fraction()
	centuries := months / lunationsInCentury
	days := firstMeanNewMoon + synodicMonth*months + polynomial(centuries, 0, 0, 0.00015437, -1.5e-7, 7.3e-10)
	place := meanPlaceAt(months, centuries)
	days += place.inequality(phase) + planets(months, centuries)
	switch phase {
	case FirstQuarter:
		days += place.quarterLag()
	case LastQuarter:
		days -= place.quarterLag()
	}
	return ephemerisTime(days)
}

// A meanPlace holds the angles, in radians, on which the inequalities hang.
type meanPlace struct {
	sun, moon    float64 // their anomalies
	latitude     float64 // the moon's distance from its node
	node         float64
	eccentricity float64 // of the earth's orbit, as a share of that in 2000
}

func meanPlaceAt(months, centuries float64) meanPlace {
	angle := func(start, monthly float64, slow ...float64) float64 {
		drift := centuries * centuries * polynomial(centuries, slow...)
		return Degrees(start + monthly*months + drift).radians()
	}
	return meanPlace{
		sun:          angle(2.5534, 29.10535670, -1.4e-6, -1.1e-7),
		moon:         angle(201.5643, 385.81693528, 0.0107582, 1.238e-5, -5.8e-8),
		latitude:     angle(160.7108, 390.67050284, -0.0016118, -2.27e-6, 1.1e-8),
		node:         angle(124.7746, -1.56375588, 0.0020672, 2.15e-6),
		eccentricity: polynomial(centuries, 1, -0.002516, -7.4e-6),
	}
}

func (p meanPlace) inequality(phase Phase) float64 {
	days := -0.00017 * math.Sin(p.node)
	for _, term := range lunarTerms {
		size := term.sizeAt(phase) * math.Pow(p.eccentricity, math.Abs(term.sun))
		days += size * math.Sin(term.sun*p.sun+term.moon*p.moon+term.latitude*p.latitude)
	}
	return days
}

// quarterLag is what Meeus calls W.
func (p meanPlace) quarterLag() float64 {
	slight := math.Cos(p.moon+p.sun) - math.Cos(p.moon-p.sun) + math.Cos(2*p.latitude)
	return 0.00306 - 0.00038*p.eccentricity*math.Cos(p.sun) + 0.00026*math.Cos(p.moon) + 0.00002*slight
}

// A lunarTerm gives the days that it adds to each phase, and the multiples of the angles in its argument.
type lunarTerm struct {
	atNew, atFull, atQuarter float64
	sun, moon, latitude      float64
}

func (t lunarTerm) sizeAt(phase Phase) float64 {
	switch phase {
	case NewMoon:
		return t.atNew
	case FullMoon:
		return t.atFull
	}
	return t.atQuarter
}

var lunarTerms = [...]lunarTerm{
	{-0.40720, -0.40614, -0.62801, 0, 1, 0},
	{0.17241, 0.17302, 0.17172, 1, 0, 0},
	{0.01608, 0.01614, 0.00862, 0, 2, 0},
	{0.01039, 0.01043, 0.00804, 0, 0, 2},
	{0.00739, 0.00734, 0.00454, -1, 1, 0},
	{-0.00514, -0.00515, -0.01183, 1, 1, 0},
	{0.00208, 0.00209, 0.00204, 2, 0, 0},
	{-0.00111, -0.00111, -0.00180, 0, 1, -2},
	{-0.00057, -0.00057, -0.00070, 0, 1, 2},
	{0.00056, 0.00056, 0.00027, 1, 2, 0},
	{-0.00042, -0.00042, -0.00040, 0, 3, 0},
	{0.00042, 0.00042, 0.00032, 1, 0, 2},
	{0.00038, 0.00038, 0.00032, 1, 0, -2},
	{-0.00024, -0.00024, -0.00034, -1, 2, 0},
	{-0.00007, -0.00007, -0.00028, 2, 1, 0},
	{0.00004, 0.00004, 0.00002, 0, 2, -2},
	{0.00004, 0.00004, 0.00003, 3, 0, 0},
	{0.00003, 0.00003, 0.00003, 1, 1, -2},
	{0.00003, 0.00003, 0.00004, 0, 2, 2},
	{-0.00003, -0.00003, -0.00004, 1, 1, 2},
	{0.00003, 0.00003, 0.00002, -1, 1, 2},
	{-0.00002, -0.00002, -0.00005, -1, 1, -2},
	{-0.00002, -0.00002, -0.00002, 1, 3, 0},
	{0.00002, 0.00002, 0, 0, 4, 0},
	{0, 0, 0.00004, -2, 1, 0},
}

// planetaryTerms are in days and degrees.
var planetaryTerms = [...]struct{ size, start, monthly, slowing float64 }{
	{0.000325, 299.77, 0.107408, 0.009173},
	{0.000165, 251.88, 0.016321, 0},
	{0.000164, 251.83, 26.651886, 0},
	{0.000126, 349.42, 36.412478, 0},
	{0.000110, 84.66, 18.206239, 0},
	{0.000062, 141.74, 53.303771, 0},
	{0.000060, 207.14, 2.453732, 0},
	{0.000056, 154.84, 7.306860, 0},
	{0.000047, 34.52, 27.261239, 0},
	{0.000042, 207.19, 0.121824, 0},
	{0.000040, 291.34, 1.844379, 0},
	{0.000037, 161.72, 24.198154, 0},
	{0.000035, 239.56, 25.513099, 0},
	{0.000023, 331.55, 3.592518, 0},
}

func planets(months, centuries float64) (days float64) {
	for _, term := range planetaryTerms {
		angle := Degrees(term.start + term.monthly*months - term.slowing*centuries*centuries)
		days += term.size * math.Sin(angle.radians())
	}
	return days
}
