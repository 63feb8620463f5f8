package sun

import (
	"math"
	"testing"
	"time"

	"taqwim/engine/internal/check"
)

// The instants are those of astronomy-engine 2.1.19, in UTC.
func TestCrossingsFollowAnEphemeris(t *testing.T) {
	for _, c := range []struct {
		latitude, longitude, down Degrees
		day, morning, evening     string
	}{
		{31.8, 35.2, Horizon, "2027-03-21", "2027-03-21 03:42:19", "2027-03-21 15:51:05"},
		{40.7, -74, Horizon, "2027-02-11", "2027-02-11 11:55:08", "2027-02-11 22:25:48"},
		{60.2, 24.9, 8.5, "2027-12-21", "2027-12-21 06:00:47", "2027-12-21 14:35:48"},
		{-33.9, 151.2, 16.1, "1950-07-01", "1950-06-30 19:41:20", "1950-07-01 08:16:14"},
		{1.3, 103.9, Horizon, "2090-11-03", "2090-11-02 22:45:52", "2090-11-03 10:49:56"},
		{51.5, -0.1, Horizon, "1200-09-15", "1200-09-15 05:34:27", "1200-09-15 18:14:41"},
		{64, -22, Horizon, "2500-04-10", "2500-04-10 06:14:04", "2500-04-10 20:46:27"},
	} {
		observer := Observer{c.latitude, c.longitude, time.FixedZone("", int(c.longitude*240))}
		morning, _ := observer.Morning(check.Day(t, c.day), c.down)
		evening, _ := observer.Evening(check.Day(t, c.day), c.down)
		for text, got := range map[string]time.Time{c.morning: morning, c.evening: evening} {
			if want, _ := time.Parse(time.DateTime, text); got.Sub(want).Abs() > 8*time.Second {
				t.Errorf("got %v, want %s", got.UTC(), text)
			}
		}
	}
}

func TestTheSunDoesNotSetInAPolarSummer(t *testing.T) {
	_, sets := Observer{Latitude: 70, Zone: time.UTC}.Evening(check.Day(t, "2027-06-21"), Horizon)
	check.Equal(t, "sets", sets, false)
}

// The dip is close to the square root of twice the height over the earth's radius.
func TestTheHorizonDrops(t *testing.T) {
	want := math.Sqrt(2*800.0/6_357_000) * 180 / math.Pi
	got := float64(Dip(800))
	if math.IsNaN(got) || math.Abs(got-want) > 0.001 || Dip(0) != 0 || Dip(-400) != 0 {
		t.Errorf("got %v, want %v", got, want)
	}
}
