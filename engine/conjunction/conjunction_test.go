package conjunction

import (
	"testing"
	"time"

	"taqwim/engine/hebrew"
)

func moladNisan(civilYear int) hebrew.Molad {
	nisan, _ := hebrew.Present.Year(hebrew.SpringYear(civilYear)).Month(hebrew.Nisan)
	return nisan.Molad
}

func TestBelenkiyTable1(t *testing.T) {
	const base = 26 * time.Minute
	for year, want := range map[int]time.Duration{
		620: base + 45580*time.Millisecond, 1000: base + 47770*time.Millisecond,
		1178: base + 49*time.Second, 1300: base + 49530*time.Millisecond,
	} {
		tolerance := time.Second
		if year == 1000 {
			tolerance = 50 * time.Millisecond
		}
		if got := Battani(moladNisan(year)).Lead; (got - want).Abs() > tolerance {
			t.Errorf("%d: got %v, want %v", year, got, want)
		}
	}
}

func TestMaimonidesKeepsHisDistanceFromBattani(t *testing.T) {
	const want = 50*time.Minute + 11*time.Second
	for _, year := range []int{1, 1178, 2027, 9998} {
		if got := Maimonides(moladNisan(year)).Lead - Battani(moladNisan(year)).Lead; (got - want).Abs() > time.Second {
			t.Errorf("%d: got %v, want %v", year, got, want)
		}
	}
}
