package khwarizmi

import (
	"testing"

	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
)

func TestTheStepsReachTheSky(t *testing.T) {
	for day := chrono.Day(1721426); day < 5373000; day += 9973 {
		noon := hebrew.At(day, 12*hebrew.Hour)
		sky, w := At(noon), WorkingAt(noon)
		for i, steps := range [][4]Division{w.Sun, w.Moon} {
			moved := Longitude(steps[1].Quotient)*sign +
				Longitude(steps[2].Quotient)*degree +
				Longitude(steps[3].Quotient)*minute
			got := (atEpoch + moved) % circle
			want := []Longitude{sky.Sun, sky.Moon}[i]
			if got != want-want%minute || hebrew.Parts(w.Age[0].Remainder) != sky.MoonAge {
				t.Errorf("day %d: the steps give %v, want %v", day, got, want)
			}
		}
	}
}
