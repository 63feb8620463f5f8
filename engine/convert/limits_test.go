package convert

import (
	"testing"

	"taqwim/engine/chrono"
	"taqwim/engine/internal/check"
)

// The Chinese years 1900 to 2199 are these days, by lunar-javascript 1.7.7.
func TestACalendarHoldsOnlyForItsYears(t *testing.T) {
	whole := chrono.Span{First: check.Day(t, "1900-01-31"), Last: check.Day(t, "2200-02-14")}
	check.Equal(t, "span", Chinese.Span(), whole)
	for span, want := range map[chrono.Span]int{
		whole: 2,
		{First: whole.First - 1, Last: whole.First}: 1,
		{First: whole.Last, Last: whole.Last + 1}:   1,
	} {
		check.Equal(t, "calendars", len(CalendarsOf(span, []*Calendar{Coptic, Chinese})), want)
	}
}

func TestTheTwoChineseCalendarsSayWhichTheyAre(t *testing.T) {
	for calendar, want := range map[*Calendar][2]bool{Uighur: {true, false}, Chinese: {false, true}, Hebrew: {}} {
		check.Equal(t, calendar.Name, [2]bool{calendar.IsOfTheZij(), calendar.IsModernChinese()}, want)
	}
}

func TestOnlyTheJulianCalendarIsOldStyle(t *testing.T) {
	for _, calendar := range Calendars() {
		check.Equal(t, calendar.Name, calendar.IsOldStyle(), calendar == Julian)
	}
}
