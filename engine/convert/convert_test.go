package convert

import (
	"testing"

	"taqwim/engine/civil"
)

// If the months tile the range, and each year owns its first and last day, every day round-trips.
func TestMonthsTileTheWholeRange(t *testing.T) {
	for _, calendar := range Calendars() {
		t.Run(calendar.Name, func(t *testing.T) {
			t.Parallel()
			first, last := calendar.YearOf(civil.Supported().First), calendar.YearOf(civil.Supported().Last)
			next := calendar.Months(first)[0].First
			for year := first; year <= last; year++ {
				months := calendar.Months(year)
				for _, month := range months {
					if month.First != next || month.Days() < 5 || month.Days() > 31 {
						t.Fatalf("%d: %+v", year, month)
					}
					next = month.Last.Add(1)
				}
				start, end := calendar.Date(months[0].First), calendar.Date(next.Add(-1))
				if start != (Date{calendar, year, months[0], 1}) || end.Year != year || end.Day != end.Month.Days() {
					t.Fatalf("%d runs from %v to %v", year, start, end)
				}
			}
		})
	}
}

func TestOldStylePutsTheExtraDaysAfterAban(t *testing.T) {
	day := Yazdigird.Months(300)[8].First
	if got := YazdigirdOld.Date(day + 5).String(); got != "1 Ādhar 300 Y (old style)" {
		t.Errorf("got %s", got)
	}
}
