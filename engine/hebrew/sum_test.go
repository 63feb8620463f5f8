package hebrew

import "testing"

func TestTheSumsAgreeWithTheCount(t *testing.T) {
	// Maimonides' remainders, chapter 6.
	for i, want := range []Columns{{2, 5, 204}, {2, 16, 595}, {4, 8, 876}, {5, 21, 589}} {
		if got := Present.SumOfTishri(4615).Terms[i].Step; got != want {
			t.Errorf("step %d is %v, want %v", i, got, want)
		}
	}
	for year := 1; year < Period; year += 997 {
		for _, in := range []Intercalation{Present, Qaini} {
			months := in.Year(year).Months
			for i, sum := range []Sum{in.SumOfTishri(year), months[0].Molad.PlusMonth()} {
				if want := columnsOf(months[i].Molad.timeOfWeek() + Day); sum.Result != want {
					t.Errorf("month %d of %d adds up to %v, want %v", i, year, sum.Result, want)
				}
			}
		}
	}
}
