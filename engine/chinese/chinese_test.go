package chinese

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/internal/check"
)

// Unless a test says otherwise, its values are those of lunar-javascript 1.7.7.

// In 1916 the new moon was before midnight at Beijing, and after it at 120° east.
func TestNewYears(t *testing.T) {
	check.Dates(t, YearOf, Months, map[string]string{
		"1900-01-31": "1900-1-1",
		"1900-01-30": "1899-12-30",
		"1916-02-03": "1916-1-1",
		"1916-02-02": "1915-12-29",
		"1928-01-23": "1928-1-1",
		"1928-01-22": "1927-12-30",
		"1929-02-10": "1929-1-1",
		"1929-02-09": "1928-12-30",
		"1954-02-03": "1954-1-1",
		"1954-02-02": "1953-12-29",
		"1985-02-20": "1985-1-1",
		"1985-02-19": "1984-12-30",
		"2027-02-06": "2027-1-1",
		"2027-02-05": "2026-12-29",
		"2034-02-19": "2034-1-1",
		"2034-02-18": "2033-12-30",
		"2100-02-09": "2100-1-1",
		"2100-02-08": "2099-12-30",
		"2199-01-27": "2199-1-1",
		"2199-01-26": "2198-12-30",
	})
}

// In 2033 the first month with no major term is not the leap month, since only 12 lie between its solstices.
// In 2014 a new moon came later on the day of the solstice.
func TestLeapMonths(t *testing.T) {
	for year, want := range map[int]int{
		1900: 8, 1917: 2, 1984: 10, 2014: 9, 2020: 4, 2023: 2,
		2025: 6, 2027: 0, 2028: 5, 2033: 11, 2034: 0, 2128: 11,
	} {
		got := 0
		for _, month := range Months(year) {
			if month.Leap {
				got = month.Number
			}
		}
		check.Equal(t, fmt.Sprint(year), got, want)
	}
}

func TestYearsFollowEachOther(t *testing.T) {
	for _, days := range check.YearsTile(t, YearOf, Months, FirstYear-1, LastYear+1) {
		if isOfTwelve := 353 <= days && days <= 355; !isOfTwelve && (days < 383 || days > 385) {
			t.Errorf("a year has %d days", days)
		}
	}
}

func TestTheTermsOfAYear(t *testing.T) {
	const want = `01-05 01-20 02-04 02-19 03-06 03-21 04-05 04-20 05-06 05-21 06-06 06-21
07-07 07-23 08-08 08-23 09-08 09-23 10-08 10-23 11-07 11-22 12-07 12-22`
	var days []string
	for i, term := range Terms(2027) {
		days = append(days, civil.ISO(term.Day)[5:])
		check.Equal(t, term.Name.English, []any{term.Number, term.Longitude}, []int{i + 1, (285 + 15*i) % 360})
	}
	check.Equal(t, "days", days, strings.Fields(want))
	check.Equal(t, "the seventh", Terms(2027)[6].Name, Name{"Qingming", "清明"})
}

// 2025 has a leap sixth month, which puts off the later festivals.
func TestTheFestivalsOfALeapYear(t *testing.T) {
	var got []string
	for _, festival := range Festivals(2025) {
		got = append(got, civil.ISO(festival.Day), string(festival.ID))
	}
	check.Equal(t, "festivals", got, strings.Fields(`
		2025-01-28 chinese-new-years-eve  2025-01-29 chinese-new-year  2025-02-12 lantern
		2025-04-04 qingming  2025-05-31 dragon-boat  2025-08-29 qixi  2025-09-06 zhongyuan
		2025-10-06 mid-autumn  2025-10-29 double-ninth  2025-12-21 dongzhi  2026-01-26 laba`))
}

// By an ephemeris, the moons of 2057, 2089 and 2097 are within two minutes of midnight.
// That of 1906 is the one for which the peer has the next day.
func TestADoubtSaysSo(t *testing.T) {
	for day, want := range map[string]bool{
		"1906-04-24": true,
		"1954-02-03": false, // five minutes from midnight, but long since settled
		"2027-02-06": false,
		"2057-09-27": false,
		"2057-09-28": true,
		"2057-10-20": true,
		"2089-09-05": true,
		"2097-08-08": true,
	} {
		_, got := Doubt(check.Day(t, day))
		check.Equal(t, day, got, want)
	}
}

func TestTheOtherDayIsAcrossTheNearerMidnight(t *testing.T) {
	for text, want := range map[string]string{
		"2050-06-01T23:57:01+08:00": "2050-06-02",
		"2050-06-01T23:56:59+08:00": "2050-06-01",
		"2050-06-01T00:02:59+08:00": "2050-05-31",
		"2030-06-01T23:59:59+08:00": "2030-06-02",
		"2029-06-01T23:59:59+08:00": "2029-06-01",
		"1929-06-01T23:59:59+08:00": "1929-06-01",
		"1928-06-02T00:00:00+08:00": "1928-06-02", // 23:45:40 at Beijing
		"1928-06-01T23:59:00+08:00": "1928-06-01",
	} {
		at, _ := time.Parse(time.RFC3339, text)
		other, _ := momentOf(at).OtherDay()
		check.Equal(t, text, civil.ISO(other), want)
	}
}

func TestTheClockChangesIn1929(t *testing.T) {
	for day, want := range map[string]string{
		"1928-12-31": "1928-12-30 16:14:20",
		"1929-01-01": "1928-12-31 16:00:00",
	} {
		check.Equal(t, day, startOf(check.Day(t, day)).UTC().Format(time.DateTime+".999999999"), want)
	}
}

func TestNames(t *testing.T) {
	days := map[int]string{1: "初一", 10: "初十", 11: "十一", 19: "十九", 20: "二十", 21: "廿一", 29: "廿九", 30: "三十"}
	for day, want := range days {
		check.Equal(t, "day", DayName(day), want)
	}
	check.Equal(t, "month", MonthName(1, false), Name{"First Month", "正月"})
	check.Equal(t, "leap month", MonthName(11, true), Name{"Leap Eleventh Month", "闰十一月"})
	check.Equal(t, "animal", Animal(1900), "Rat")
	check.Equal(t, "months", len(EveryMonth()), 24)
}
