package coptic

import (
	"testing"

	"taqwim/engine/internal/check"
)

// The dates are those of ICU 78.
func TestKnownDates(t *testing.T) {
	check.Dates(t, YearOf, Months, map[string]string{
		"0284-08-29": "1-1-1",
		"2026-09-10": "1742-13-5",
		"2026-09-11": "1743-1-1",
		"2027-01-07": "1743-4-29",
		"2027-09-11": "1743-13-6",
		"2027-09-12": "1744-1-1",
	})
}

// A year is long when it leaves 3 on division by 4, before the epoch as after it.
func TestEveryFourthYearIsLong(t *testing.T) {
	check.Equal(t, "lengths", check.YearsTile(t, YearOf, Months, -2, 4), "[365 366 365 365 365 366 365]")
}
