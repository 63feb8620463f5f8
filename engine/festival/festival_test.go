package festival

import (
	"slices"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/internal/check"
)

func TestAllFourteenYearTypes(t *testing.T) {
	const (
		sun time.Weekday = iota
		mon
		tue
		wed
		thu
		fri
		sat
	)
	allowed := map[ID][]time.Weekday{
		"yom-kippur": {mon, wed, thu, sat}, "hoshana-rabbah": {sun, mon, wed, fri}, "purim": {sun, tue, thu, fri},
		"fast-of-gedaliah": {sun, mon, wed, thu}, "fast-of-tevet": {sun, tue, wed, thu, fri}, "fast-of-esther": {mon, wed, thu},
		"fast-of-the-firstborn": {mon, wed, thu, fri}, "fast-of-tammuz": {sun, tue, thu}, "tisha-bav": {sun, tue, thu},
		"yom-hashoah": {mon, tue, thu}, "yom-haatzmaut": {tue, wed, thu}, "yom-hazikaron": {mon, tue, wed}, "leil-selichot": {sat},
		"sigd": {mon, wed, thu}, "purim-meshulash": {sun},
	}
	// Each first day falls from one to the given number of days before the second.
	before := []struct {
		first, second ID
		most          int
	}{
		{"shabbat-shuva", "yom-kippur", 7}, {"shabbat-zachor", "purim", 6}, {"fast-of-esther", "purim", 3},
		{"shabbat-hagadol", "passover", 7}, {"tisha-bav-eve", "tisha-bav", 1}, {"shabbat-chazon", "tisha-bav", 5},
		{"tisha-bav", "shabbat-nachamu", 6}, {"yom-hazikaron", "yom-haatzmaut", 1}, {"shabbat-parah", "shabbat-hachodesh", 7},
	}
	types := map[hebrew.YearType]bool{}
	for number := 5780; number < 5880; number++ {
		year := hebrew.Present.Year(number)
		types[year.Type()] = true
		for region, count := range map[hebrew.Region]int{hebrew.Diaspora: 67, hebrew.Israel: 71} {
			found := map[ID]Day{}
			for _, day := range Days(year, region) {
				found[day.ID] = day
				weekdays, limited := allowed[day.ID]
				if strings.HasPrefix(string(day.ID), "shabbat-") {
					weekdays, limited = []time.Weekday{sat}, true
				}
				if !year.Contains(day.Day) || (limited && !slices.Contains(weekdays, day.Day.Weekday())) {
					t.Errorf("%d: %s is on a %v", number, day.ID, day.Day.Weekday())
				}
			}
			delete(found, "birkat-hachama")
			if found["shushan-purim"].Day.Weekday() == sat {
				count++ // Purim Meshulash
			}
			check.Equal(t, "days, with two of Purim Katan in a leap year", len(found), count+2*(len(year.Months)-12))
			check.Equal(t, "the Omer", found["shavuot"].Day.Sub(found["passover"].Day), 50)
			check.Equal(t, "Purim to Passover", found["passover"].Day.Sub(found["purim"].Day), 30)
			for _, pair := range before {
				if gap := found[pair.second].Day.Sub(found[pair.first].Day); gap < 1 || gap > pair.most {
					t.Errorf("%d: %s is %d days before %s", number, pair.first, gap, pair.second)
				}
			}
		}
	}
	check.Equal(t, "year types", len(types), 14)
}

// The dates are those of @hebcal/core 6.9.3.
func TestDaysThatCalendarsGetWrong(t *testing.T) {
	for _, c := range []struct {
		year int
		id   ID
		want string
	}{
		{5785, "sigd", "2024-11-28"}, {5789, "sigd", "2028-11-16"},
		{5785, "shushan-purim", "2025-03-15"}, {5785, "purim-meshulash", "2025-03-16"},
		{5787, "yom-haaliyah", "2027-04-17"}, {5788, "yom-haaliyah-schools", "2027-11-07"},
	} {
		days := Days(hebrew.Present.Year(c.year), hebrew.Israel)
		check.Equal(t, string(c.id), civil.ISO(days[slices.IndexFunc(days, func(d Day) bool { return d.ID == c.id })].Day), c.want)
	}
}
