package exact

import (
	"math/big"
	"testing"
)

func TestAHalfRoundsUp(t *testing.T) {
	for tenths, want := range map[int64]int64{14: 1, 15: 2, 20: 2, -15: -1, -16: -2} {
		if got := Round(big.NewRat(tenths, 10)); got != want {
			t.Errorf("%d tenths: got %d", tenths, got)
		}
	}
}

func TestEachPlaceIsASixtieth(t *testing.T) {
	if got := Sexagesimal(12, 11, 27); got.Cmp(big.NewRat(12*3600+11*60+27, 3600)) != 0 {
		t.Errorf("got %v", got)
	}
}
