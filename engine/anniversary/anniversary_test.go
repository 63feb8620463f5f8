package anniversary

import (
	"testing"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/internal/check"
)

func date(day int, month hebrew.MonthName, year int) hebrew.Date {
	return hebrew.Date{Year: year, Month: month, Day: day}
}

// The days are those of @hebcal/core 6.9.3.
func TestEachHebrewRule(t *testing.T) {
	for _, c := range []struct {
		original           hebrew.Date
		year               int
		yahrzeit, birthday string
		rule               Rule // of the yahrzeit
	}{
		{date(15, hebrew.Nisan, 5780), 5787, "15 Nisan 5787", "15 Nisan 5787", SameDate},
		{date(30, hebrew.Cheshvan, 5785), 5786, "29 Cheshvan 5786", "1 Kislev 5786", LastDay},
		{date(30, hebrew.Cheshvan, 5785), 5787, "30 Cheshvan 5787", "30 Cheshvan 5787", LastDay},
		{date(30, hebrew.Cheshvan, 5787), 5789, "1 Kislev 5789", "1 Kislev 5789", NextMonth},
		{date(30, hebrew.Kislev, 5783), 5784, "29 Kislev 5784", "1 Tevet 5784", LastDay},
		{date(30, hebrew.Kislev, 5785), 5790, "1 Tevet 5790", "1 Tevet 5790", NextMonth},
		{date(10, hebrew.Adar, 5783), 5784, "10 Adar I 5784", "10 Adar II 5784", FirstAdar},
		{date(30, hebrew.AdarI, 5784), 5785, "30 Shevat 5785", "1 Nisan 5785", LastOfShevat},
		{date(30, hebrew.AdarI, 5784), 5787, "30 Adar I 5787", "30 Adar I 5787", SameDate},
		{date(10, hebrew.AdarI, 5784), 5785, "10 Adar 5785", "10 Adar 5785", OnlyAdar},
		{date(10, hebrew.AdarII, 5784), 5785, "10 Adar 5785", "10 Adar 5785", OnlyAdar},
		{date(10, hebrew.AdarII, 5784), 5787, "10 Adar II 5787", "10 Adar II 5787", SameDate},
	} {
		year := hebrew.Present.Year(c.year)
		yahrzeit := Yahrzeit(hebrew.Present, c.original, year, hebrew.Ashkenazi)
		check.Equal(t, "yahrzeit of "+c.original.String(), hebrew.Present.Date(yahrzeit.Day), c.yahrzeit)
		check.Equal(t, "its rule", yahrzeit.Rule, c.rule)
		check.Equal(t, "birthday of "+c.original.String(), hebrew.Present.Date(Birthday(c.original, year).Day), c.birthday)
	}
}

// The custom is that of the Shulchan Arukh, Orach Chayim 568:7.
func TestSephardimKeepAdarInTheSecond(t *testing.T) {
	found := Yahrzeit(hebrew.Present, date(10, hebrew.Adar, 5783), hebrew.Present.Year(5784), hebrew.Sephardi)
	check.Equal(t, "day", hebrew.Present.Date(found.Day), "10 Adar II 5784")
}

func TestOnlyALongMonthsLastDayNeedsItsYear(t *testing.T) {
	for original, want := range map[hebrew.Date]bool{
		date(30, hebrew.Kislev, 0): true, date(30, hebrew.Cheshvan, 0): true,
		date(30, hebrew.Kislev, 5783): false, date(29, hebrew.Kislev, 0): false, date(30, hebrew.Av, 0): false,
	} {
		check.Equal(t, original.String(), IsUnsettled(original), want)
	}
	found := Yahrzeit(hebrew.Present, date(30, hebrew.Kislev, 0), hebrew.Present.Year(5784), hebrew.Ashkenazi)
	check.Equal(t, "with no year", hebrew.Present.Date(found.Day), "1 Tevet 5784")
}

func TestADayOrMonthThatAYearLacks(t *testing.T) {
	february := civil.Gregorian.Months(2024)[1]
	common := civil.Gregorian.Months(2027)
	check.Equal(t, "the 28th", In(common, february, 28, false), Occurrence{check.Day(t, "2027-02-28"), SameDate})
	check.Equal(t, "a death", In(common, february, 29, true), Occurrence{check.Day(t, "2027-02-28"), LastDay})
	check.Equal(t, "a birth", In(common, february, 29, false), Occurrence{check.Day(t, "2027-03-01"), NextMonth})
	leapMonth := chrono.Month{Number: 1, Leap: true}
	check.Equal(t, "a leap month", In(common, leapMonth, 5, false), Occurrence{check.Day(t, "2027-01-05"), PlainMonth})
}
