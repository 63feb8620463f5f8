package chrono

import (
	"testing"
	"time"
)

func TestWeekdaysAroundDayZero(t *testing.T) {
	if Day(0).Weekday() != time.Monday || Day(-2).Weekday() != time.Saturday {
		t.Error("day 0 is a Monday")
	}
	for day := Day(-15); day < 15; day++ {
		for weekday := range time.Saturday + 1 {
			before, after := day.OnOrBefore(weekday), day.After(weekday)
			if before.Weekday() != weekday || before > day || after <= day || after.Sub(before) != 7 {
				t.Errorf("the %vs around %d are %d and %d", weekday, day, before, after)
			}
		}
	}
}

func TestASpanIncludesBothEnds(t *testing.T) {
	span := Span{10, 12}
	for day, want := range map[Day]bool{9: false, 10: true, 12: true, 13: false} {
		if span.Contains(day) != want || span.Touches(Span{day, day}) != want {
			t.Errorf("day %d: want %v", day, want)
		}
	}
	if span.Days() != 3 {
		t.Errorf("it has %d days", span.Days())
	}
}

func TestWithinKeepsTheSharedDays(t *testing.T) {
	if got := (Span{3, 9}).Within(Span{5, 12}); got != (Span{5, 9}) {
		t.Errorf("got %v", got)
	}
	if got := (Span{3, 4}).Within(Span{5, 12}); got.Days() > 0 {
		t.Errorf("spans that do not touch share %v", got)
	}
}
