package civil

import (
	"testing"
	"time"

	"taqwim/engine/chrono"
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
