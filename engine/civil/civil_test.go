package civil

import (
	"testing"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/internal/check"
)

func TestGregorianAgreesWithPackageTime(t *testing.T) {
	const unixEpoch = 2440588
	for day := chrono.Day(-1000); day <= Supported().Last; day += 13 {
		want := time.Unix(int64(day-unixEpoch)*86400, 0).UTC()
		got := Gregorian.Date(day)
		if got != (Date{Gregorian, want.Year(), want.Month(), want.Day()}) || day.Weekday() != want.Weekday() {
			t.Fatalf("day %d: got %v, want %v", day, got, want)
		}
		if got.Year >= 0 && ISO(day) != want.Format(time.DateOnly) {
			t.Fatalf("day %d: got %s, want %v", day, ISO(day), want)
		}
	}
}

func TestJulianDayZero(t *testing.T) {
	if got := Julian.Date(0); got != (Date{Julian, -4712, time.January, 1}) {
		t.Errorf("got %v", got)
	}
}

func TestYearsAndMonthsAgreeWithPackageTime(t *testing.T) {
	check.Equal(t, "supported", Supported(), chrono.Span{First: check.Day(t, "0001-01-01"), Last: check.Day(t, "9998-12-31")})
	check.Dates(t, Gregorian.YearOf, Gregorian.Months, map[string]string{
		"2024-02-29": "2024-2-29", "2027-01-01": "2027-1-1", "2027-12-31": "2027-12-31",
	})
	check.Equal(t, "Gregorian lengths", check.YearsTile(t, Gregorian.YearOf, Gregorian.Months, 1899, 1901), "[365 365 365]")
	check.Equal(t, "Julian lengths", check.YearsTile(t, Julian.YearOf, Julian.Months, 1899, 1901), "[365 366 365]")
}

// Julian 4 October 1582 was followed by Gregorian 15 October.
func TestTheReform(t *testing.T) {
	check.Equal(t, "the day before", Julian.Date(check.Day(t, "1582-10-15")-1), "4 October 1582 (Julian)")
	check.Equal(t, "names", []Calendar{Gregorian, Julian}, "[Gregorian Julian]")
}

func TestISOBeyondFourDigitsHasASign(t *testing.T) {
	for year, want := range map[int]string{-1: "-0001-03-01", 0: "0000-03-01", 9999: "9999-03-01", 10000: "+10000-03-01"} {
		check.Equal(t, want, ISO(Gregorian.Day(year, time.March, 1)), want)
	}
}
