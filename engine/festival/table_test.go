package festival

import (
	"slices"
	"strings"
	"testing"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/internal/check"
)

// The dates are those of @hebcal/core 6.9.3 for 5787, a leap year, in Israel.
const israel5787 = `rosh-hashanah 09-12, fast-of-gedaliah 09-14, shabbat-shuva 09-19, yom-kippur-eve 09-20, yom-kippur 09-21,
sukkot-eve 09-25, sukkot 09-26, sukkot-2 09-27, sukkot-3 09-28, sukkot-4 09-29, sukkot-5 09-30, sukkot-6 10-01,
hoshana-rabbah 10-02, shemini-atzeret 10-03, yom-haaliyah-schools 10-18, rabin-day 10-22, sigd 11-09, ben-gurion-day 11-16,
chanukah-candle-1 12-04, chanukah-candle-2 12-05, chanukah-candle-3 12-06, chanukah-candle-4 12-07, chanukah-candle-5 12-08,
chanukah-candle-6 12-09, chag-habanot 12-10, chanukah-candle-7 12-10, chanukah-candle-8 12-11, chanukah-day-8 12-12,
fast-of-tevet 12-20, hebrew-language-day 12-31, tu-bishvat 01-23, shabbat-shirah 01-23, family-day 02-07,
purim-katan 02-21, shushan-purim-katan 02-22, shabbat-shekalim 03-06, shabbat-zachor 03-20, fast-of-esther 03-22,
purim-eve 03-22, purim 03-23, shushan-purim 03-24, shabbat-parah 03-27, shabbat-hachodesh 04-03, yom-haaliyah 04-17,
shabbat-hagadol 04-17, fast-of-the-firstborn 04-21, passover-eve 04-21, passover 04-22, passover-2 04-23, passover-3 04-24,
passover-4 04-25, passover-5 04-26, passover-6 04-27, passover-7 04-28, yom-hashoah 05-04, yom-hazikaron 05-11,
yom-haatzmaut 05-12, herzl-day 05-17, pesach-sheni 05-21, lag-baomer 05-25, yom-yerushalayim 06-04, shavuot-eve 06-10,
shavuot 06-11, fast-of-tammuz 07-22, jabotinsky-day 08-03, shabbat-chazon 08-07, tisha-bav-eve 08-11, tisha-bav 08-12,
shabbat-nachamu 08-14, tu-bav 08-18, rosh-hashanah-labehemot 09-03, leil-selichot 09-25, rosh-hashanah-eve 10-01`

func TestEveryDayOfOneYear(t *testing.T) {
	var got []string
	for _, day := range Days(hebrew.Present.Year(5787), hebrew.Israel) {
		got = append(got, string(day.ID)+" "+civil.ISO(day.Day)[5:])
	}
	check.Equal(t, "5787", strings.Join(got, ", "), strings.ReplaceAll(israel5787, "\n", " "))
}

// Outside Israel each festival day but Yom Kippur is doubled, and Yizkor is said on the last.
func TestWhichDaysRestAndRemember(t *testing.T) {
	for region, want := range map[hebrew.Region][2]string{
		hebrew.Israel: {"[09-12 09-21 09-26 10-03 04-22 04-28 06-11]", "[09-21 10-03 04-28 06-11]"},
		hebrew.Diaspora: {
			"[09-12 09-21 09-26 09-27 10-03 10-04 04-22 04-23 04-28 04-29 06-11 06-12]", "[09-21 10-03 04-29 06-12]",
		},
	} {
		var rests, remembers []string
		for _, day := range Days(hebrew.Present.Year(5787), region) {
			if day.ID.IsRestDay(region) {
				rests = append(rests, civil.ISO(day.Day)[5:])
			}
			if day.ID.HasYizkor(region) {
				remembers = append(remembers, civil.ISO(day.Day)[5:])
			}
		}
		check.Equal(t, "days of rest", rests, want[0])
		check.Equal(t, "Yizkor", remembers, want[1])
	}
}

func TestTheSunIsBlessedEvery28Years(t *testing.T) {
	var found []string
	for number := 5740; number < 5800; number++ {
		days := Days(hebrew.Present.Year(number), hebrew.Diaspora)
		if at := slices.IndexFunc(days, func(d Day) bool { return d.ID == "birkat-hachama" }); at >= 0 {
			found = append(found, civil.ISO(days[at].Day))
		}
	}
	check.Equal(t, "Julian 26 March", found, "[1981-04-08 2009-04-08 2037-04-08]")
}

func TestRoshChodeshTakesInA30th(t *testing.T) {
	year := hebrew.Present.Year(5787)
	for i, month := range year.Months {
		span, kept := NewMonth(year, month.Name)
		check.Equal(t, "kept for "+month.Name.String(), kept, month.Name != hebrew.Tishri)
		if !kept {
			continue
		}
		check.Equal(t, "its last day", span.Last, month.First)
		check.Equal(t, "its length", span.Days(), year.Months[i-1].Days()-28)
	}
	// In 5787, 1 Shevat is a Sabbath, and 30 Shevat a Sunday.
	for name, want := range map[hebrew.MonthName]string{hebrew.Shevat: "2027-01-02", hebrew.AdarI: "2027-02-06"} {
		sabbath, _ := Mevarchim(year, name)
		check.Equal(t, "announced", civil.ISO(sabbath), want)
	}
}

// The years are those of @hebcal/core, except that it counts the day of the declaration itself, in 5708,
// as the first Yom HaAtzma'ut. We begin that day and its eve with the first anniversary.
func TestAModernDayIsKeptFromItsFirstYear(t *testing.T) {
	for id, first := range map[ID]int{
		"yom-hazikaron":        5709,
		"yom-haatzmaut":        5709,
		"yom-hashoah":          5711,
		"yom-yerushalayim":     5727,
		"ben-gurion-day":       5737,
		"family-day":           5750,
		"rabin-day":            5758,
		"herzl-day":            5764,
		"jabotinsky-day":       5765,
		"sigd":                 5769,
		"hebrew-language-day":  5773,
		"yom-haaliyah":         5777,
		"yom-haaliyah-schools": 5777,
	} {
		_, keptBefore := inIsrael(id, first-1)
		_, kept := inIsrael(id, first)
		if keptBefore || !kept {
			t.Errorf("%s is not first kept in %d", id, first)
		}
	}
}

// The dates are those of @hebcal/core, for 1 Nisan on each of its four weekdays.
func TestShabbatParah(t *testing.T) {
	for year, want := range map[int]string{
		5784: "2024-03-30", // Tuesday
		5785: "2025-03-22", // Sunday
		5786: "2026-03-07", // Thursday
		5789: "2029-03-10", // Saturday
	} {
		got, _ := inIsrael("shabbat-parah", year)
		check.Equal(t, "its day", civil.ISO(got.Day), want)
		check.Equal(t, "days moved", got.Moved, 0)
	}
}

func inIsrael(id ID, year int) (Day, bool) {
	for _, day := range Days(hebrew.Present.Year(year), hebrew.Israel) {
		if day.ID == id {
			return day, true
		}
	}
	return Day{}, false
}
