package listing

import (
	"slices"
	"strings"
	"testing"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
)

// By the bull of 1582, Thursday 4 October was followed by Friday the 15th.
func TestALineHasItsLengthAndOnlyInOldTimesItsJulianDate(t *testing.T) {
	lastJulian := civil.Julian.Day(1582, time.October, 4)
	modern := civil.Gregorian.Day(2000, time.January, 1)
	for span, want := range map[chrono.Span]string{
		{First: lastJulian, Last: lastJulian}: "1582-10-14 Thu  Fair  [1582-10-14 (Gregorian) = 4 October 1582 (Julian)]\n",
		{First: modern, Last: modern}:         "2000-01-01 Sat  Fair\n",
		{First: modern, Last: modern.Add(1)}:  "2000-01-01 Sat  Fair, 2 days\n",
	} {
		var out strings.Builder
		err := Text(&out, slices.Values([]feeds.Event{{Span: span, Title: "Fair"}}))
		if err != nil || out.String() != want {
			t.Errorf("got %q, %v; want %q", &out, err, want)
		}
	}
}
