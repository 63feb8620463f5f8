package owndates

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/feeds/dates"
)

// A listCase is a file, its dates, and a part of each of its warnings, with bars between.
// The Hebrew dates are those of hebcal 4.31.
type listCase struct{ file, dates, warnings string }

func check(t *testing.T, order dates.Order, cases ...listCase) {
	t.Helper()
	for _, c := range cases {
		got := parse(c.file, order)
		want := strings.FieldsFunc(c.warnings, func(r rune) bool { return r == '|' })
		sound := got.summary() == c.dates && len(got.Warnings) == len(want)
		for _, part := range want {
			sound = sound && strings.Contains(strings.Join(got.Warnings, "\n"), part)
		}
		if !sound {
			t.Errorf("%.150q:\n got %s, with %q\nwant %s, with %q", c.file, got.summary(), got.Warnings, c.dates, want)
		}
	}
}

const (
	byDay       = "yahrzeit A 20 Adar 5761" // 15 March 2001
	atNight     = "yahrzeit A 21 Adar 5761"
	born        = "birthday A 5 Nisan 5740" // 22 March 1980
	bornAtNight = "birthday A 6 Nisan 5740"
	married     = "anniversary A 8 Tammuz 5770" // 20 June 2010
)

var tableCases = []listCase{
	// Sunset
	{"Name,Died,Died after dark\nA,2001-03-15,yes", atNight, ""},
	{"Name,Died,Died after sunset?\nA,2001-03-15,Y", atNight, ""},
	{"Name,Died,Before sunset\nA,2001-03-15,no", atNight, ""},
	{"Name,Died,Before sunset\nA,2001-03-15,yes", byDay, ""},
	{"Name,Died,Before sunset\nA,2001-03-15,", byDay, ""},
	{"Name,Died,Before/After Sundown\nA,2001-03-15,After", atNight, ""},
	{"Name,Died,Before or after sunset\nA,2001-03-15,yes", byDay, "not understood"},
	{"Name,Died,לפני השקיעה\nA,2001-03-15,לא", atNight, ""},
	{"Name,Died,Died after dark\nA,2001-03-15,perhaps", byDay, "not understood"},
	{"Name,Died,Before sunset,After sunset\nA,2001-03-15,yes,yes", atNight, "do not agree"},
	{"Name,Anniversary,Born,Born after sunset\nA,2010-06-20,1980-03-22,yes", bornAtNight + "; " + married, ""},
	{"Name,Born,Died,Born after sunset\nA,1980-03-22,2001-03-15,yes", byDay, "are not listed"},
	{"Name,Born,Married,After sunset\nA,1980-03-22,2010-06-20,yes", bornAtNight + "; " + married, "first date"},
	{"Name,Died,Time of death,Plot,,Note\nA,2001-03-15,21:00,,4", byDay, `not read: "Time of death", column 5, "Plot"`},

	// Whose date it is
	{"Name,Deceased,Date of death\nMourner,A,2001-03-15", byDay, ""},
	{"First name,Last name,Deceased first name,Deceased last name,Died\nThe,Mourner,A,,2001-03-15", byDay, ""},
	{"Name,In memory of,Birthday,Died\nA,,1980-03-22,\nMourner,A,,2001-03-15", born + "; " + byDay, ""},
	{"Name,Deceased,Died\nA,,2001-03-15\nB,A,2001-03-16", byDay + "; " + atNight, "has no name"},
	{"Name,Deceased,Died\nA,yes,2001-03-15", byDay, `not read: "Deceased"`},

	{"Name,Deceased,Died\nA,Y,2001-03-15\nA,Unknown,2001-03-16\nA,March 15 2001,", byDay + "; " + atNight, `not read: "Deceased"|skipped`},
	{"Name,Deceased Hebrew name,Died\nA,B,2001-03-15", byDay, "taken to name one person"},

	// Columns that the first release did not read
	{"Name,Hebrew date,Date died\nA,21 Adar 5761,2001-03-15", atNight, ""},
	{"Name,Hebrew date,Date died\nA,21 Adar 5761,2001-04-15", atNight, "do not agree"},
	{"Name,Date,Hebrew birthday,Kind\nA,1980-03-22,6 Nisan 5740,birthday", bornAtNight, ""},
	{"Name,Hebrew date,Birth Year,Birth Month,Birth Day\nA,5 Nisan 5740,1980,3,22", born, ""},
	{"Name,Hebrew date,Wedding anniversary\nA,21 Adar 5761,2010-06-20", atNight + "; " + married, "no kind"},
	{"Name,Birthday,Hebrew birthday\nA,1980-03-22,9 Nisan", born, "do not agree"},
	{"Name,Date of death,Yahrzeit (Hebrew)\nA,2001-03-15,20 Adar I", byDay, "do not agree"},
	{"Name,Died,Hebrew date,Died after dark\nA,2001-03-15,20 Adar 5761,yes", byDay, "after sunset is 21 Adar"},
	{"Name,Died,Born after sunset\nA,2001-03-15,yes", byDay, "moves nothing"},
	{"Name,Event 1 - Label,Event 1 - Value\nA,Anniversary ::: Yahrzeit,2010-06-20 ::: 2001-03-15", married + "; " + byDay, ""},

	// Hebrew dates
	{"Name,Died,Hebrew date\nA,2024-03-24,14 Adar", "yahrzeit A 14 Adar II 5784", ""},
	{"Name,Hebrew date,Kind\nA,15 Nisan 1998,yahrzeit", "yahrzeit A 15 Nisan 5758", "taken as 15 Nisan 5758"},
	{"Name,Date of death (Hebrew)\nA,3 Tishri 1998", "yahrzeit A 3 Tishri 5759", "civil year"},
	{"Name,Hebrew day,Hebrew month,Year,Died\nA,15,Nisan,1998,1998-04-11", "yahrzeit A 15 Nisan 5758", "civil year"},
	{"Name,Died\nA,15 Nisan 1998", "yahrzeit A 19 Nisan 5758", "15 April 1998; the Hebrew 15 Nisan 5758 was 11 April 1998"},
	{"Name,Date of death (English),Date of death (Hebrew)\nA,2001-03-15,21 Adar", atNight, ""},
	{"Name,Died,Hebrew date\nA,2001,21 Adar", "yahrzeit A 21 Adar", "used alone"},
	{"Name,Died,Custom\nA,2001-03-15,Sephardim", byDay, ""},
	{"Name,Died\nA,1001-03-15", "yahrzeit A 10 Adar II 4761", "check that year"},

	// Rows with no date
	{"Name,Died\nA,2001-03-15\nB,\nC,unknown\nD,1985\nE,--12-24\nF,0/0/00\nG,16 March\nH,March 1985", byDay, `skipped 7 rows with no full date: row 3 "B"; row 4 "C"`},
	{"Died,Name\n2001-03-15,A\nAsk the office about row 2", byDay, "skipped 1 row"},
	{"Name,Died\nA,2001-03-15\n\nDates are approximate, please check\nTotal,25", byDay, "skipped 2 rows"},
	{"Name,Died\nA,2001-03-15\n\nLast updated,2025-03-15\nFor changes call the office, 555-1234", byDay, "skipped 2 rows"},
	{"Died,Name\n2001-03-15,A\nPrinted 3/15/2025\nPage 1 of 3\n25 names", byDay, "skipped 3 rows"},
	{"Name,Born (dd/mm/yyyy),Calendar\nA,03/04/2001,gregorian\nB,04/13/2001,gregorian", "birthday A 3 April 2001; birthday B 13 April 2001", "as its header says"},
	{"Name,Born,Calendar\nA,--12-24,gregorian", "birthday A 24 December", ""},
	{"Name,Died,Kind\nA,2001-03-15,\nB,,member", byDay, "skipped 1 row"},

	// Dates in parts, and address books
	{"Name,Kind,Year,Month,Day\nA,birthday,1980,03,22", born, ""},
	{"Name,Birth Year,Birth Month,Birth Day\nA,1980.0,3.0,22.0\nB,,12,24", born, "has no year"},
	{"First Name,Last Name,Display Name,Birth Year,Birth Month,Birth Day,Custom 1,Custom 2,Notes\n,,A,1980,03,22,red,,", born, `"Custom 1", "Custom 2"`},
	{"Name,Died,Custom 1\nA,2001-03-15,red", byDay, `not read: "Custom 1"`},
	{"Title,First Name,Last Name,Company,Anniversary,Birthday,E-mail Address\nDr,A,,,6/20/2010,3/22/1980,\n,Ren\xe9,,,0/0/00,0/0/00,", born + "; " + married, "skipped 1 row|not read"},
	{"Name,Birthday,Anniversary\nA,3/22/1980,6/5/2010", born + "; anniversary A 23 Sivan 5770", ""},
	{"Name,Born (dd/mm/yyyy),Calendar\nA,03/04/2001,gregorian", "birthday A 3 April 2001", ""},
	{"First Name,Birthday,Event 1 - Label,Event 1 - Value,Event 2 - Label,Event 2 - Value\nA,--12-24,Anniversary,2010-06-20,Yahrzeit,2001-03-15",
		married + "; " + byDay, "1 partial date"},
	{"Name,Birthday,Event 1 - Type,Event 1 - Value\nA,1980-03-22,Aliyah,2010-06-20 ::: 2001-03-15",
		born + "; " + married + " Aliyah; anniversary A 20 Adar 5761 Aliyah", ""},
	{"Name,Birthday,Event 1 - Label,Event 1 - Value\nA,1980-03-22,Anniversary,2010-06-31", born, "left out|partial date"},
	{"Name,Birthday,Notes,E-mail 1 - Value\nA,1980-03-22," + strings.Repeat("long ", 500), born, "note is left out|not read"},
}

func TestTablesAsPeopleKeepThem(t *testing.T) { check(t, "", tableCases...) }

func TestTheSettingForTheOrderHolds(t *testing.T) {
	check(t, dates.MonthFirst, listCase{
		"Name,Born,Calendar\nA,03/04/2001,gregorian\nB,05/06/2001,gregorian\nC,13/04/2001,gregorian",
		"birthday A 4 March 2001; birthday B 6 May 2001; birthday C 13 April 2001", `row 4: "13/04/2001" cannot be month-first`,
	})
	check(t, dates.DayFirst, listCase{"3/15/2001,A\n3/4/2001,A", byDay + "; yahrzeit A 9 Adar 5761", "Hebcal's import file"})
}

func TestThousandsOfRowsGiveAFewWarnings(t *testing.T) {
	var file strings.Builder
	file.WriteString("Name,Died,Hebrew date,After sunset\n")
	for i := range 1000 {
		fmt.Fprintf(&file, "A%d,,30 Kislev,\nB%[1]d,,,\nC%[1]d,15 Nisan 1998,,\nD%[1]d,,3 Av 5760,yes\nE,2062-01-01,,\n", i)
	}
	list := parse(file.String(), "")
	warnings := slices.Concat(list.Warnings, list.Doubts(civil.Gregorian.Day(2027, time.January, 1)))
	all := strings.Join(warnings, "\n")
	if len(list.Dates) != 3001 || len(warnings) != 6 || !strings.Contains(all, "skipped 1000 rows") || !strings.Contains(all, "2062-01-01, is in the future") {
		t.Errorf("%d dates, with %s", len(list.Dates), all)
	}
}

func TestTheReportSaysHowAListWasRead(t *testing.T) {
	got := parse("Name,Deceased,Died,Before sunset,Plot\nM,A,15/03/2001,no,4\nN,B,,,", "").Report
	want := `f: 1 row read, giving 1 date; 1 skipped (row 3)
  "Name" is the name
  "Deceased" is the name of the deceased
  "Died" is the date of death, day-first as row 2 shows
  "Before sunset" is the answer to “before sunset?”
  Not read: "Plot"`
	if strings.Join(got, "\n") != want {
		t.Errorf("got %q", got)
	}
}
