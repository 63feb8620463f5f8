package persian

import (
	"fmt"
	"testing"

	"taqwim/engine/internal/check"
)

// The dates are those of ICU.
func TestDatesEqualICU(t *testing.T) {
	check.Dates(t, YearOf, Months, map[string]string{
		"1800-03-21": "1179-1-1", "1979-02-11": "1357-11-22", "2025-03-20": "1403-12-30", "2025-03-21": "1404-1-1",
		"2027-09-22": "1406-6-31", "2027-09-23": "1406-7-1", "2100-12-31": "1479-10-10",
	})
}

// A year is leap if it leaves one of these remainders by 33.
func TestTheLeapYearsOfThirtyThree(t *testing.T) {
	for _, first := range []int{-32, 1, 33*42 + 1, 33*280 + 1} {
		lengths := check.YearsTile(t, YearOf, Months, first, first+32)
		check.Equal(t, "leap years", check.LongYears(lengths, 365), "[1 5 9 13 17 22 26 30]")
	}
}

// Each day is the first whose true noon at 52.5° E follows the equinox, by astronomy-engine.
// That of 1177 turns on less than two minutes, and that of 1503 on three.
func TestWhereTheCycleLeavesTheEquinox(t *testing.T) {
	byEquinox := map[int]string{
		1177: "1798-03-21", 1178: "1799-03-21", 1179: "1800-03-21",
		1501: "2122-03-21", 1502: "2123-03-21", 1503: "2124-03-20",
	}
	startsRight := func(year int) bool { return newYear(year) == check.Day(t, byEquinox[year]) }
	for _, year := range []int{1177, 1178, 1501, 1502} {
		isExact := startsRight(year) && startsRight(year+1)
		check.Equal(t, fmt.Sprint(year, " is said to be exact"), FirstExact <= year && year <= LastExact, isExact)
	}
}
