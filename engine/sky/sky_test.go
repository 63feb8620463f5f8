package sky

import (
	"math"
	"testing"
	"time"
)

func near(t *testing.T, what any, got, want, tolerance float64) {
	t.Helper()
	if math.IsNaN(got) || math.Abs(got-want) > tolerance {
		t.Errorf("%v: got %.7f, want %.7f", what, got, want)
	}
}

func at(t *testing.T, text string) time.Time {
	t.Helper()
	parsed, err := time.Parse(time.RFC3339, text)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

// Meeus (1998), examples 49.a and 49.b, less the Julian date of 2000.
func TestMeeussPhases(t *testing.T) {
	near(t, "February 1977", float64(Lunation(-283).ephemeris(NewMoon)), 2443192.65118-2451545, 1e-5)
	near(t, "January 2044", float64(Lunation(544).ephemeris(LastQuarter)), 2467636.49186-2451545, 1e-5)
}

// The values are from astronomia 4.2.0, which sums the same series.
func TestEveryTermOfThePhases(t *testing.T) {
	for lunation, phases := range map[Lunation][4]float64{
		-431: {-12722.085762, -12714.754900, -12708.024756, -12700.432497},
		-283: {-8352.348817, -8344.381300, -8336.781933, -8330.017141},
		-97:  {-2858.942184, -2851.391020, -2844.736951, -2837.395218},
		12:   {359.224180, 367.439256, 374.350973, 381.024863},
		137:  {4050.605438, 4058.805168, 4065.858865, 4072.477447},
		334:  {9868.351141, 9876.358117, 9883.012857, 9889.956056},
		544:  {16069.909288, 16077.668870, 16084.286347, 16091.491863},
	} {
		for phase, want := range phases {
			near(t, lunation, float64(lunation.ephemeris(Phase(phase))), want, 3e-6)
		}
	}
}

// The times are from astronomy-engine 2.1.19.
func TestPhasesFarFromOurTime(t *testing.T) {
	const seconds = 10 * 60
	for _, c := range []struct {
		phase Phase
		time  string
	}{
		{NewMoon, "0852-04-27T06:01:40Z"},
		{FullMoon, "1273-10-05T04:00:09Z"},
		{FirstQuarter, "1583-04-28T21:01:28Z"},
		{LastQuarter, "2900-01-15T02:35:05Z"},
	} {
		want := at(t, c.time)
		near(t, c.time, Nearest(c.phase, want).Time(c.phase).Sub(want).Seconds(), 0, seconds)
	}
}

func TestTheNearestPhaseIsWithinHalfAMonth(t *testing.T) {
	for phase := NewMoon; phase <= LastQuarter; phase++ {
		for _, days := range []int{-14, 14} {
			if got := Nearest(phase, Lunation(0).Time(phase).AddDate(0, 0, days)); got != 0 {
				t.Errorf("%d days from phase %d is lunation %d", days, phase, got)
			}
		}
	}
}

// The values are from astronomy-engine 2.1.19, near both ends of each fit.
func TestDeltaT(t *testing.T) {
	for year, want := range map[float64]float64{
		10: 10482.49, 300: 7681.12, 490: 5807.84, 510: 5611.11, 852: 2548.13,
		1273: 549.17, 1590: 125.10, 1610: 108.80, 1690: 9.89, 1710: 9.96,
		1790: 16.57, 1810: 12.50, 1855: 7.25, 1865: 6.03, 1895: -6.19,
		1905: 3.83, 1918: 20.16, 1925: 23.78, 1940: 24.41, 1945: 26.88,
		1960: 33.10, 1965: 35.79, 1985: 54.34, 1990: 56.89, 2004: 64.53,
		2027: 75.69, 2049: 92.13, 2051: 95.04, 2149: 325.81, 2500: 1459.68,
	} {
		near(t, year, deltaT(year), want, 0.01)
	}
}

// The values are from astronomia 4.2.0, which sums every term of VSOP87 and of the nutation.
func TestTheCutSeriesFollowTheWholeOnes(t *testing.T) {
	for _, c := range []struct {
		at       ephemerisTime
		earth    float64 // degrees
		nutation float64 // seconds of arc
	}{
		{-400000, 40.206403, -17.203},
		{-265000, 264.155637, -15.275},
		{-36000, 257.925723, 13.168},
		{-12345, 174.459268, -13.992},
		{-2637.5, 18.917762, 15.993},
		{4321, 37.714823, 15.586},
		{9900, 139.489593, 12.159},
		{31000, 54.074832, 15.311},
		{70000, 334.351322, -4.727},
	} {
		tolerance := 0.1 + math.Abs(c.at.centuries())/10
		near(t, c.at, float64(earth(c.at).within()/arcsecond), c.earth*3600, tolerance)
		near(t, c.at, float64(nutation(c.at)/arcsecond), c.nutation, 0.04)
	}
}

// Meeus (1998), example 25.b: 13 October 1992.
func TestMeeussSun(t *testing.T) {
	const day = 2448908.5 - 2451545
	near(t, "longitude", float64(apparentSun(day)/arcsecond), 199*3600+54*60+21.56, 0.1)
	near(t, "distance", sunDistance(day), 0.99760853, 1e-4)
}

// The times are from lunar-javascript 1.7.7. Each is within a minute of midnight in China.
func TestTheSunReachesALongitudeToTheSecond(t *testing.T) {
	for _, c := range []struct {
		longitude Degrees
		year      int
		time      string
	}{
		{30, 1950, "1950-04-20T23:59:06+08:00"},
		{DecemberSolstice, 1951, "1951-12-23T00:00:01+08:00"},
		{-60, 1979, "1979-01-20T23:59:56+08:00"},
		{300, 1978, "1979-01-20T23:59:56+08:00"},
		{60, 2008, "2008-05-21T00:00:54+08:00"},
	} {
		got := SunReaches(c.longitude, c.year)
		near(t, c.time, got.Sub(at(t, c.time)).Seconds(), 0, 1)
		near(t, c.time, float64(SunLongitude(got)/arcsecond), float64(c.longitude.within()/arcsecond), 0.03)
	}
}

func TestTheSeasonsAreQuartersOfTheCircle(t *testing.T) {
	for i, longitude := range []Degrees{MarchEquinox, JuneSolstice, SeptemberEquinox, DecemberSolstice} {
		near(t, i, float64(longitude), 90*float64(i), 0)
	}
}

// The degrees are from astronomia 4.2.0, given only the terms that cut.mjs keeps. So the smallest counts here too.
func TestEveryTermOfTheOrbit(t *testing.T) {
	for day, want := range map[ephemerisTime]float64{
		-400000: 40.206429636,
		-265000: 264.155661635,
		70000:   334.351314067,
	} {
		near(t, day, float64(earth(day).within()), want, 3e-9)
	}
}
