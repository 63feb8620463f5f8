package floor

import (
	"math"
	"testing"
)

func TestDivisionRoundsDown(t *testing.T) {
	for a := -15; a <= 15; a++ {
		want := int(math.Floor(float64(a) / 7))
		if Div(a, 7) != want || Mod(a, 7) != a-7*want {
			t.Errorf("%d by 7 is %d, with %d left", a, Div(a, 7), Mod(a, 7))
		}
		if place := Place(a, 7); place < 1 || place > 7 || (a-place)%7 != 0 {
			t.Errorf("%d has the place %d", a, place)
		}
	}
}
