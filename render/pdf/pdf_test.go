package pdf

import (
	"bytes"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/sun"
	"taqwim/feeds"
	"taqwim/feeds/places"
)

func fullAlmanac(year int) Almanac {
	return Almanac{Title: "Taqwim", Year: year, Layout: Book, Paper: A4, Selection: feeds.Selection{Series: feeds.All(), Region: hebrew.Diaspora,
		Place: &places.Place{Observer: sun.Observer{Latitude: 60, Zone: time.UTC}}}}
}

// Write fails when text leaves the page, runs out of room or needs a missing glyph.
func TestEverySeriesFitsInAnyYear(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	years := []int{civil.MinYear, civil.MaxYear, 854, 1273, 2041}
	for range 9 {
		years = append(years, 1+random.IntN(civil.MaxYear))
	}
	for i, year := range years {
		for _, layout := range Layouts() {
			almanac := fullAlmanac(year)
			almanac.Layout, almanac.Paper = layout, []Paper{A5, Letter}[i%2]
			almanac.Calendar, almanac.WeekStarts = civil.Calendar(random.IntN(2)), time.Weekday(random.IntN(2))
			if err := Write(io.Discard, almanac); err != nil {
				t.Errorf("%d %s %s %v %v: %v", year, layout, almanac.Paper, almanac.Calendar, almanac.WeekStarts, err)
			}
		}
	}
}

func TestTheSameAlmanacGivesTheSameBytes(t *testing.T) {
	var first, second bytes.Buffer
	for _, out := range []*bytes.Buffer{&first, &second} {
		if err := Write(out, fullAlmanac(2027)); err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(first.Bytes(), second.Bytes()) || !bytes.Contains(first.Bytes(), []byte(Signature)) {
		t.Error("the two files differ, or lack the signature")
	}
}

func TestAnyTitlePrints(t *testing.T) {
	for _, title := range []string{"", "😀\xff\x00", strings.Repeat("W", 500), strings.Repeat("ש (a) ", 80), `{nb} \ ) (`} {
		for _, layout := range Layouts() {
			almanac := fullAlmanac(2027)
			almanac.Title, almanac.Layout, almanac.Paper = title, layout, A5
			if err := Write(io.Discard, almanac); err != nil {
				t.Errorf("%.20q: %v", title, err)
			}
		}
	}
}
