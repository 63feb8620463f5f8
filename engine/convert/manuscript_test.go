package convert

import (
	"testing"

	"taqwim/engine/internal/check"
	"taqwim/engine/uighur"
)

// The apparatus after section 20 of van Dalen, Kennedy and Saiyid has 55 month starts and 13 leap months that depart from the rule.
func TestHowTheTableDepartsFromTheRule(t *testing.T) {
	check.YearsTile(t, Manuscripts.YearOf, Manuscripts.Months, uighur.FirstInTable-1, uighur.LastInTable+1)
	starts, leapMonths := 0, 0
	for year := uighur.FirstInTable; year <= uighur.LastInTable; year++ {
		for i, month := range Manuscripts.Months(year) {
			byRule := Uighur.Months(year)[i]
			if month.First != byRule.First {
				starts++
			}
			if month.Leap && !byRule.Leap {
				leapMonths++
			}
			_, differs := InManuscripts(byRule.First.Add(10))
			check.Equal(t, "differs", differs, month.First != byRule.First || month.Name != byRule.Name)
		}
	}
	check.Equal(t, "departures", []int{starts, leapMonths}, []int{55, 13})
}
