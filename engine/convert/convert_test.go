package convert

import (
	"strings"
	"testing"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/internal/check"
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

func TestWhatACalendarSaysOfItself(t *testing.T) {
	check.Equal(t, "civil", []string{Civil(civil.Gregorian).Name, Civil(civil.Julian).Name}, "[gregorian julian]")
	for _, calendar := range Calendars() {
		check.Equal(t, calendar.Name+" is civil", calendar.IsCivil(), calendar.Name == "gregorian" || calendar.Name == "julian")
		check.Equal(t, calendar.Name+" is Hebrew", calendar.IsHebrew(), strings.HasPrefix(calendar.Name, "hebrew"))
	}
}

func TestAYearBelow100IsMarked(t *testing.T) {
	check.Equal(t, "99", Gregorian.Date(check.Day(t, "0099-12-31")), "31 December 99 CE")
	check.Equal(t, "100", Gregorian.Date(check.Day(t, "0100-01-01")), "1 January 100")
}

func TestAYearAndTheMonthsOfASpan(t *testing.T) {
	check.Equal(t, "2027", Gregorian.Year(2027), civil.Gregorian.Years(2027, 2027))
	span := chrono.Span{First: check.Day(t, "2026-12-31"), Last: check.Day(t, "2027-02-01")}
	var names []string
	for _, month := range Gregorian.MonthsIn(span) {
		names = append(names, month.Name)
	}
	check.Equal(t, "months", names, "[December January February]")
}
