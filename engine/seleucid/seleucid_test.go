package seleucid

import (
	"testing"

	"taqwim/engine/internal/check"
)

// Al-Khwārizmī's year 1135 starts on 1 October 823 (Julian), and al-Qâ'inî counts one less.
func TestTheYearTurnsInOctober(t *testing.T) {
	check.Dates(t, Common.YearOf, Common.Months, map[string]string{
		"0823-10-04": "1134-12-30", "0823-10-05": "1135-1-1", "0824-01-05": "1135-4-1",
	})
	check.Dates(t, Qaini.YearOf, Qaini.Months, map[string]string{"0823-10-05": "1134-1-1"})
	check.Equal(t, "lengths, with the leap day of 824", check.YearsTile(t, Common.YearOf, Common.Months, 1134, 1137), "[365 366 365 365]")
}
