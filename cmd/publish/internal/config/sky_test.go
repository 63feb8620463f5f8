package config

import (
	"slices"
	"strings"
	"testing"

	"taqwim/engine/church"
)

func TestOnSundayIsInheritedUnlessSetAgain(t *testing.T) {
	c, err := Parse("", []byte(`
on_sunday: [Epiphany, corpus christi]
feeds:
  - {name: a, series: church-western}
  - {name: b, series: church-western, on_sunday: ascension}
  - {name: c, series: church-western, on_sunday: []}
`))
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range [][]church.ID{{church.Epiphany, church.CorpusChristi}, {church.Ascension}, nil} {
		if got := c.Feeds[i].Selection.OnSunday; !slices.Equal(got, want) {
			t.Errorf("%s: got %q", c.Feeds[i].Name, got)
		}
	}
}

func TestAFeedHasTheSitesZone(t *testing.T) {
	c, err := Parse("", []byte("feeds: {name: a, series: sky}\ntimezone: Asia/Tokyo"))
	if err != nil || c.Feeds[0].Selection.SkyClock() != "Asia/Tokyo" {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestACalendarIsRefusedBeyondItsYears(t *testing.T) {
	for _, settings := range []string{"calendar: chinese, years: 1899", "beside: chinese, years: 2200"} {
		_, err := Parse("", []byte("almanacs: {name: a, series: sky, "+settings+"}"))
		if err == nil || !strings.Contains(err.Error(), "chinese calendar") {
			t.Errorf("%s: got %v", settings, err)
		}
	}
}
