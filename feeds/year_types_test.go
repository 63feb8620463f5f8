package feeds

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

// A short span words each of its years afresh, so it shows what a long one would get wrong by remembering.
func TestAYearHasTheSameWordsAloneAsAmongOthers(t *testing.T) {
	for _, region := range hebrew.Regions() {
		all := collect(civil.Gregorian.Years(1940, 2040), region, &hebrewFestivals, &hebrewMonths)
		for year := 1990; year <= 2040; year++ {
			span := civil.Gregorian.Years(year, year)
			among := slices.DeleteFunc(slices.Clone(all), func(e Event) bool { return !e.Touches(span) })
			isSame := func(a, b Event) bool {
				return a.UID() == b.UID() && a.Span == b.Span && a.Title == b.Title && a.Description() == b.Description()
			}
			if !slices.EqualFunc(among, collect(span, region, &hebrewFestivals, &hebrewMonths), isSame) {
				t.Errorf("%d differs in %s", year, region)
			}
		}
	}
}

// The molad of Nisan, for one, falls on 29 Adar in some years and on 29 Adar II in others.
func TestRememberedWordsHaveEachYearsOwnDateAndMolad(t *testing.T) {
	for _, name := range []string{"en", "he", "fa"} {
		l, _ := language.Find(name)
		selection := Selection{Series: []*Series{&hebrewMonths, &hebrewFestivals}, Language: l}
		for e := range selection.Events(civil.Gregorian.Years(2200, 2260)) { // past the year 6000, which Hebrew writes in full
			if e.kept == nil {
				continue
			}
			day, molad := e.First, ""
			if month, tellsMolad := e.year.Month(e.kept.moladOf); tellsMolad {
				molad = l.Molad(month.Molad)
				if e.Kind == moladKind {
					day = month.Molad.Day()
				}
			}
			text := e.Description()
			date := inHebrew(l, e.HebrewName, hebrew.Present.Date(day))
			if !slices.Contains(strings.Split(text, "\n"), date) || !strings.Contains(text, molad) || !utf8.ValidString(text) {
				t.Fatalf("%s lacks %q or %q: %q", e.UID(), date, molad, text)
			}
		}
	}
}

func TestADescriptionIsValidWhateverItIsGiven(t *testing.T) {
	own := OwnDate{Kind: OneOff, Name: "A", Note: "caf\xe9\xc2", Date: convert.Gregorian.Date(civil.Gregorian.Day(2027, 1, 5))}
	selection := Selection{Series: []*Series{&ownDates}, Dates: []OwnDate{own}}
	events := slices.Collect(selection.Events(civil.Gregorian.Years(2027, 2027)))
	if got := string(events[0].AppendDescription([]byte("kept:"))); !strings.HasPrefix(got, "kept:caf\uFFFD\uFFFD\n") {
		t.Errorf("got %q", got)
	}
}
