package easter

import (
	"fmt"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/internal/check"
)

// The Gregorian dates are those of ncal. They take in the earliest and latest Easters, and both exceptions of the epact.
func TestEastersEqualNcal(t *testing.T) {
	for year, want := range map[int]string{
		1583: "04-10 04-10", 1700: "04-11 04-11", 1818: "03-22 04-26", 1886: "04-25 04-25",
		1943: "04-25 04-25", 1954: "04-18 04-25", 1981: "04-19 04-26", 2000: "04-23 04-30",
		2027: "03-28 05-02", 2038: "04-25 04-25", 2049: "04-18 04-25", 2076: "04-19 04-26",
		2100: "03-28 05-02", 2285: "03-22 04-26", 3165: "04-18 05-02", 4200: "04-20 04-27",
	} {
		check.Equal(t, fmt.Sprint(year), civil.ISO(Western(year).Easter)[5:]+" "+civil.ISO(Orthodox(year).Easter)[5:], want)
	}
}

// These are the two algorithms of Meeus, Astronomical Algorithms, chapter 8, which share no step with ours.
func TestEveryYearEqualsMeeus(t *testing.T) {
	for year := FirstWestern; year <= civil.MaxYear; year++ {
		golden, century, rest := year%19, year/100, year%100
		moon := (19*golden + century - century/4 - (century-(century+8)/25+1)/3 + 15) % 30
		toSunday := (32 + 2*(century%4) + 2*(rest/4) - moon - rest%4) % 7
		late := (golden + 11*moon + 22*toSunday) / 451
		check.Equal(t, "Western", Western(year).Easter, civil.Gregorian.Day(year, time.March, 22+moon+toSunday-7*late))

		moon = (19*golden + 15) % 30
		toSunday = (2*(year%4) + 4*(year%7) - moon + 34) % 7
		check.Equal(t, "Orthodox", Orthodox(year).Easter, civil.Julian.Day(year, time.March, 22+moon+toSunday))
	}
}

// Ash Wednesday is 46 days before Easter, and Clean Monday 48.
func TestTheDaysBeforeEaster(t *testing.T) {
	dates := func(s Season) []string {
		return []string{civil.ISO(s.Lent), civil.ISO(s.PalmSunday), civil.ISO(s.GoodFriday)}
	}
	check.Equal(t, "Western", dates(Western(2027)), "[2027-02-10 2027-03-21 2027-03-26]")
	check.Equal(t, "Orthodox", dates(Orthodox(2027)), "[2027-03-15 2027-04-25 2027-04-30]")
}
