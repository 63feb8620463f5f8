package times

import (
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/sun"
)

var newYork = Practice{Observer: sun.Observer{Latitude: 40.71427, Longitude: -74.00597, Zone: time.FixedZone("EST", -5*3600)}}

// For that day @hebcal/core 6.9.3 has the third hour end at 09:41:46, and the fourth at 10:29:42.
func TestADeadlineRoundsDown(t *testing.T) {
	day := civil.Gregorian.Day(2027, time.January, 15)
	for hours, want := range map[int]string{3: "09:41", 4: "10:29"} {
		if got := newYork.Apply(Rule{Base: Daylight, Hours: hours}, day).Format("15:04"); got != want {
			t.Errorf("hour %d ends at %s", hours, got)
		}
	}
}
