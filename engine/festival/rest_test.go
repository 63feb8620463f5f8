package festival

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/internal/check"
)

// Leviticus 23 gives seven festival days of rest. Rosh Hashanah has a second everywhere, and abroad so have all but Yom Kippur.
func TestTheDaysOfRest(t *testing.T) {
	year := hebrew.Present.Year(5787)
	for region, want := range map[hebrew.Region]string{
		hebrew.Israel: "1 Tishri, 2 Tishri, 10 Tishri, 15 Tishri, 22 Tishri, 15 Nisan, 21 Nisan, 6 Sivan",
		hebrew.Diaspora: "1 Tishri, 2 Tishri, 10 Tishri, 15 Tishri, 16 Tishri, 22 Tishri, 23 Tishri, " +
			"15 Nisan, 16 Nisan, 21 Nisan, 22 Nisan, 6 Sivan, 7 Sivan",
	} {
		var festivals []string
		for day := year.First; day <= year.Last; day++ {
			occasion, rests := Rest(day, year, region)
			check.Equal(t, civil.ISO(day), rests, occasion != "" || day.Weekday() == time.Saturday)
			if date, _ := year.Date(day); occasion != "" {
				festivals = append(festivals, fmt.Sprint(date.Day, " ", date.Month))
			}
		}
		check.Equal(t, string(region), strings.Join(festivals, ", "), want)
	}
}

func TestRestNeedsNoYear(t *testing.T) {
	year := hebrew.Present.Year(5787)
	for _, given := range []*hebrew.Year{nil, year} {
		occasion, _ := Rest(year.Last.Add(1), given, hebrew.Israel)
		check.Equal(t, "the day after the year", occasion, "rosh-hashanah")
	}
}

// @hebcal/core has five fasts that begin at dawn, one from sunset beside Yom Kippur, and eight nights of candles.
func TestHowManyDaysAreOfEachSort(t *testing.T) {
	days := Days(hebrew.Present.Year(5787), hebrew.Diaspora)
	for sort, want := range map[Sort]int{DawnFast: 5, SunsetFast: 1, CandleNight: 8, Chanukah: 9, ChametzEve: 1} {
		others := func(day Day) bool { return !day.ID.Is(sort) }
		check.Equal(t, fmt.Sprint("sort ", sort), len(slices.DeleteFunc(slices.Clone(days), others)), want)
	}
}
