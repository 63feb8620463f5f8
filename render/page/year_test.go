package page

import (
	"testing"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
)

func TestDatesCountedOnAreThoseThatEachDayConvertsTo(t *testing.T) {
	span := civil.Gregorian.Years(2027, 2028)
	y := yearView{Year: Year{Calendars: convert.CalendarsOf(span, convert.Calendars())}}
	for i, dates := range y.datesBeside(span) {
		for c, calendar := range y.Calendars {
			day := span.First.Add(i)
			if want := y.Language.DayAndShortMonth(calendar.Date(day)); dates[c] != want {
				t.Fatalf("%s in %s: got %s, want %s", civil.ISO(day), calendar.Name, dates[c], want)
			}
		}
	}
}
