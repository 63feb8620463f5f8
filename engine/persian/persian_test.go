package persian

import (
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
		check.Equal(t, "leap years", check.LongYears(check.YearsTile(t, YearOf, Months, first, first+32), 365), "[1 5 9 13 17 22 26 30]")
	}
}
