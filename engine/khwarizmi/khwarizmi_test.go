package khwarizmi

import (
	"testing"

	"taqwim/engine/hebrew"
	"taqwim/engine/internal/check"
)

func TestSunAndMoonMeetAtEveryMolad(t *testing.T) {
	for year := -19; year < 6000; year += 7 {
		for _, month := range hebrew.Present.Year(year).Months {
			if sky := At(month.Molad.Moment); sky.Sun != sky.Moon || sky.MoonAge != 0 {
				t.Fatalf("%v %d: %+v", month.Name, year, sky)
			}
		}
	}
}

func TestEveryCycleStartsFromTheEpochsPosition(t *testing.T) {
	for _, year := range []int{2, 21, 2 + 19*300} {
		molad := hebrew.Present.Year(year).NewYear.Molad
		check.Equal(t, "sun", At(molad.Moment).Sun, "5 signs 26;00°")
		// A day's mean motion is 0;59,8° for the sun and 13;10,35° for the moon.
		next := At(molad.Add(hebrew.Day))
		check.Equal(t, "a day later", []any{next.Sun, next.Moon, next.MoonAge}, "[5 signs 26;59° 6 signs 9;10° 24 h 0 p]")
	}
}

func TestOneSignIsSingular(t *testing.T) {
	check.Equal(t, "31°", Longitude(31*3600), "1 sign 1;00°")
}
