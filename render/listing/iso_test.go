package listing

import (
	"testing"
	"time"

	"taqwim/engine/civil"
)

func TestARememberedMonthGivesTheDatesOfGoItself(t *testing.T) {
	start := time.Date(1896, time.January, 1, 0, 0, 0, 0, time.UTC)
	first := civil.Gregorian.Day(1896, time.January, 1)
	for _, step := range []int{1, -1, 29, 365} {
		var w isoWriter
		for i := range 2000 {
			want := start.AddDate(0, 0, i*step).Format(time.DateOnly)
			if got := string(w.append(nil, first.Add(i*step))); got != want {
				t.Fatalf("by steps of %d: got %s, want %s", step, got, want)
			}
		}
	}
}
