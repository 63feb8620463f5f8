package festival

import (
	"testing"

	"taqwim/engine/civil"
	"taqwim/engine/internal/check"
)

// 5 Iyyar was a Monday in both years. By hebcal, the day stayed there in 1997 and moved to Tuesday in 2004.
func TestIndependenceDayLeavesMondayFrom5764(t *testing.T) {
	for _, c := range []struct {
		year          int
		nominal, kept string
	}{
		{5757, "1997-05-12", "1997-05-12"},
		{5764, "2004-04-26", "2004-04-27"},
	} {
		check.Equal(t, c.nominal, civil.ISO(independence(check.Day(t, c.nominal), c.year)), c.kept)
	}
}
