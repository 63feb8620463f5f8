package page

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/feeds"
)

func eventsOf2027(names ...feeds.SeriesName) []feeds.Event {
	var selection feeds.Selection
	for _, name := range names {
		series, _ := feeds.Find(name)
		selection.Series = append(selection.Series, series)
	}
	return slices.Collect(selection.Events(civil.Gregorian.Years(2027, 2027)))
}

// In 2027 Great Lent holds both Passover, from 22 April, and Great and Holy Friday, on the 30th.
func TestALongFastGivesWayToADaysOwnMark(t *testing.T) {
	events := eventsOf2027("passover", "church-orthodox-new")
	for day, want := range map[int]string{1: "long fast", 22: "rest", 30: "fast"} {
		if got := classOf(civil.Gregorian.Day(2027, time.April, day), events); got != want {
			t.Errorf("%d April: got %q, want %q", day, got, want)
		}
	}
}

// By astronomy-engine, the first quarter is on 15 January 2027. An arc with a sweep of 1 runs down the right side.
func TestTheWaxingMoonIsDrawnLitOnTheRight(t *testing.T) {
	var out strings.Builder
	if err := WriteYear(&out, Year{Number: 2027, Events: eventsOf2027("sky")}); err != nil {
		t.Fatal(err)
	}
	drawn := regexp.MustCompile(`href="#d2027-01-15">15</a><svg[^>]*><circle r="5"/><path d="M0-5A5 5 0 0 1 0 5z"`)
	if !drawn.MatchString(out.String()) {
		t.Error("it is not")
	}
}
