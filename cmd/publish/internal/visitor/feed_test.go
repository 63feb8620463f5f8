package visitor

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"taqwim/cmd/publish/internal/config"
)

func TestAFeedFitsGoogleAndTheFormGivesItsYears(t *testing.T) {
	d := newHandler(t, "", newYear2027)
	for _, language := range []string{"en", "fa"} {
		query := "series=hebrew-festivals,hebrew-months,torah-portions,omer,hebrew-times&place=Jerusalem&language=" + language
		feed := get(d, "/custom.ics", query).Body.String()
		var years []string
		for _, match := range regexp.MustCompile(`DTSTART:(\d{4})`).FindAllStringSubmatch(feed, -1) {
			years = append(years, match[1])
		}
		if len(feed) >= 1_000_000 || !slices.Contains(years, "2027") || !slices.Contains(years, "2028") {
			t.Fatalf("%s: %d bytes, for %v", language, len(feed), slices.Compact(years))
		}
		if span := years[0] + "–" + years[len(years)-1]; !strings.Contains(get(d, "/custom", query).Body.String(), span) {
			t.Errorf("%s: the form does not say %s", language, span)
		}
	}
}

func TestWhichYearsAreGivenUp(t *testing.T) {
	for count, want := range map[int]config.Years{
		5: {First: 2026, Last: 2030}, 3: {First: 2026, Last: 2028}, 2: {First: 2027, Last: 2028}, 0: {First: 2027, Last: 2027},
	} {
		if got := narrow(config.Years{First: 2026, Last: 2032}, 2027, count); got != want {
			t.Errorf("%d years: got %v", count, got)
		}
	}
}
