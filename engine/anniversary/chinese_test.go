package anniversary

import (
	"testing"

	"taqwim/engine/chinese"
	"taqwim/engine/chrono"
	"taqwim/engine/internal/check"
)

// By lunar-javascript 1.7.7, the sixth month of 2025 has 30 days from 25 June, and is followed by a leap one.
// The fourth has 29 days from 28 April.
func TestAChineseBirthday(t *testing.T) {
	for _, c := range []struct {
		month chrono.Month
		day   int
		want  string
		rule  Rule
	}{
		{chrono.Month{Number: 6}, 30, "2025-07-24", SameDate},
		{chrono.Month{Number: 6, Leap: true}, 1, "2025-06-25", NeverLeap},
		{chrono.Month{Number: 4}, 30, "2025-05-26", LastDay},
	} {
		got := Chinese(chinese.Months(2025), c.month, c.day)
		check.Equal(t, c.want, got, Occurrence{check.Day(t, c.want), c.rule})
	}
}
