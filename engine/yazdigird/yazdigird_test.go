package yazdigird

import (
	"testing"

	"taqwim/engine/internal/check"
)

// The epoch is 16 June 632 (Julian), and van Dalen, Kennedy and Saiyid have 17 Dai 642 on 20 October 1273.
func TestKnownDates(t *testing.T) {
	check.Dates(t, YearOf, NewStyle.Months, map[string]string{"0632-06-18": "0-13-5", "0632-06-19": "1-1-1", "1273-10-27": "642-10-17"})
	check.Dates(t, YearOf, OldStyle.Months, map[string]string{"0632-06-18": "0-12-30", "1273-10-27": "642-10-12"})
}

func TestWhereTheExtraDaysStand(t *testing.T) {
	for style, want := range map[Style]string{NewStyle: "[1 2 3 4 5 6 7 8 9 10 11 12 13]", OldStyle: "[1 2 3 4 5 6 7 8 13 9 10 11 12]"} {
		var numbers []int
		for _, month := range style.Months(642) {
			numbers = append(numbers, month.Number)
		}
		check.Equal(t, "order", numbers, want)
		check.Equal(t, "lengths", check.YearsTile(t, YearOf, style.Months, -1, 2), "[365 365 365 365]")
	}
}
