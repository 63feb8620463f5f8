package torah

import (
	"maps"
	"slices"
	"testing"
	"time"

	"taqwim/engine/hebrew"
	"taqwim/engine/internal/check"
)

func TestAllFourteenYearTypes(t *testing.T) {
	types := map[hebrew.YearType]bool{}
	for number := 5780; number < 5880; number++ {
		year, next := hebrew.Present.Year(number), hebrew.Present.Year(number+1)
		types[year.Type()] = true
		av, _ := year.Month(hebrew.Av)
		for _, region := range hebrew.Regions() {
			read, last := map[Portion]Reading{}, Portion(0)
			for _, reading := range Cycle(number, region) {
				if reading.Portion != last+1 || reading.Day.Weekday() != time.Saturday {
					t.Fatalf("%d %s: %+v follows %v", number, region, reading, last)
				}
				read[reading.Portion], last = reading, reading.Last()
			}
			// The traditional rules.
			for rule, holds := range map[string]bool{
				"every portion is read":                    last == haazinu,
				"Tzav precedes a common year's Passover":   year.IsLeap() || read[tzav].Day == year.Passover().Add(-1).OnOrBefore(time.Saturday),
				"Bamidbar precedes Shavuot":                read[bamidbar].Day < year.Passover().Add(50),
				"Vaetchanan follows 9 Av":                  read[devarim+1].Day == av.First.Add(8).After(time.Saturday),
				"Nitzavim precedes Rosh Hashanah":          read[nitzavim].Day == next.First.Add(-1).OnOrBefore(time.Saturday),
				"Vayelech is alone if it is on day 2 or 3": read[nitzavim].Doubled == (next.First.Weekday() > time.Tuesday),
				"Israel never joins Chukat and Balak":      region == hebrew.Diaspora || !read[chukat].Doubled,
			} {
				if !holds {
					t.Errorf("%d %s: not so that %s", number, region, rule)
				}
			}
		}
	}
	if len(types) != 14 {
		t.Errorf("covered %d year types", len(types))
	}
}

// Only these seven pairs are ever read together.
func TestWhichPortionsAreJoined(t *testing.T) {
	joined := map[string]bool{}
	for number := 5780; number < 5880; number++ {
		for _, reading := range Cycle(number, hebrew.Diaspora) {
			if reading.Doubled {
				joined[reading.Portion.String()] = true
			}
		}
	}
	check.Equal(t, "first of each pair", slices.Sorted(maps.Keys(joined)), "[Acharei Mot Behar Chukat Matot Nitzavim Tazria Vayakhel]")
}

// The days are those of @hebcal/core, for a new year on each of its four weekdays.
func TestHaazinuKeepsClearOfYomKippur(t *testing.T) {
	for year, want := range map[int]string{
		5785: "2024-10-05", // from Thursday, so Yom Kippur takes the next Sabbath
		5786: "2025-10-04", // from Tuesday
		5787: "2026-09-19", // from Saturday
		5790: "2029-09-22", // from Monday
	} {
		readings := Cycle(year-1, hebrew.Diaspora)
		check.Equal(t, want, readings[len(readings)-1], Reading{Day: check.Day(t, want), Portion: haazinu})
	}
}
