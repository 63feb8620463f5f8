package uighur

import (
	"testing"

	"taqwim/engine/hijri"
	"taqwim/engine/internal/check"
)

// The table of section 20 runs from Muḥarram 599 to Rajab 704 of the Hijra.
func TestTheYearsThatTheTableTouches(t *testing.T) {
	const rajab = 6 // counted from 0
	check.Equal(t, "first", FirstInTable, YearOf(hijri.Zij.Months(599)[0].First))
	check.Equal(t, "last", LastInTable, YearOf(hijri.Zij.Months(704)[rajab].Last))
}
