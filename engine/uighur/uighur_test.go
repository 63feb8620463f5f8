package uighur

import (
	"fmt"
	"testing"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hijri"
	"taqwim/engine/internal/check"
)

func monthOf(day chrono.Day) Month {
	for _, month := range NewYear(YearOf(day)).Months {
		if month.Contains(day) {
			return month
		}
	}
	return Month{}
}

func TestTheZijsConversionTable(t *testing.T) {
	rows := check.Rows(t, "testdata/uighur-hijri-599-624.csv")
	if len(rows) < 290 {
		t.Fatalf("only %d rows", len(rows))
	}
	for _, row := range rows {
		first := hijri.Zij.Months(check.Int(t, row[0]))[check.Int(t, row[1])-1].First
		month := monthOf(first.Add(14))
		number := fmt.Sprint(month.Number)
		if month.Leap {
			number = month.Name()
		}
		got := []any{int(first.Weekday()) + 1, int(month.First.Weekday()) + 1, number, month.Days()}
		check.Equal(t, fmt.Sprint(row[:2]), got, row[2:])
	}
}

func TestTheWorkedExampleOfSection18(t *testing.T) {
	year := NewYear(1273)
	yazdigird, start := year.Yazdigird()
	aram := year.Months[0].Moon
	check.Equal(t, "year", []any{yazdigird, year.Sexagenary(), year.Yuan().Latin}, "[642 10 Shang-yuan]")
	check.Equal(t, "animal", year.Sexagenary().Animal().English, "Cock")
	check.Equal(t, "divisions", []Fens{year.LiChun.Sub(start), year.YuShui.Sub(start)}, "[21.9584 37.1769]")
	check.Equal(t, "the moon's age and anomaly", []Fens{year.MoonAge, year.Anomaly}, "[23.7634 7.7132]")
	check.Equal(t, "mean Aram", aram.Mean.Sub(start), "13.4135")
	check.Equal(t, "equations", fmt.Sprint(aram.LunarArgument, aram.Lunar, aram.SolarArgument, aram.Solar), "69 0.3795 37.1106 0.1192")
	for number, want := range map[int]string{1: "13.9122", 8: "219.5842", 10: "278.8241"} {
		check.Equal(t, fmt.Sprint("true moon ", number), year.Months[number-1].Moon.True.Sub(start), want)
	}
	check.Equal(t, "seventh month", year.Months[6].Name(), "Shun")
	check.Equal(t, "its limit", year.Months[6].Limit.Sub(start), "219.7987")
}

func TestOtherKnownFigures(t *testing.T) {
	_, start := NewYear(1264).Yazdigird()
	check.Equal(t, "true Aram of 633 Y", NewYear(1264).Months[0].Moon.True.Sub(start), "21.0114")
	check.Equal(t, "shift in 1317", NewYear(1317).Shift, -1)
	check.Equal(t, "shift in 1412", NewYear(1412).Shift, 1)
	check.Equal(t, "last month of 2041", NewYear(2041).Months[12].Name(), "Shun")
	check.Equal(t, "Aram 2027", civil.ISO(NewYear(2027).First), "2027-02-07")
	shun, _ := NewYear(2028).Shun()
	check.Equal(t, "Shun 2028", civil.ISO(shun.First), "2028-06-23")
	check.Equal(t, "Li-chun 1412", SexagenaryOf(Divisions(1412)[0].Start.Day()), 9)
	check.Equal(t, "element at the epoch", ChoiceOf(2182762), 10)
	accession := NewYear(1203)
	check.Equal(t, "accession", accession.SinceCreation(), 88_639_679)
	check.Equal(t, "its name", accession.Sexagenary().Name().Latin+" "+accession.Yuan().Latin, "gui-hai Zhong-yuan")

	day := hijri.Zij.Months(610)[1].First.Add(14)
	month := monthOf(day)
	check.Equal(t, "15 Ṣafar 610", []any{day.Weekday(), day.Sub(month.First) + 1, month.Name()}, "[Friday 16 Altïnč]")

	table := chrono.Span{First: hijri.Zij.Months(599)[0].First, Last: hijri.Zij.Months(704)[6].Last}
	leaps := 0
	for year := 1200; year < 1310; year++ {
		if shun, found := NewYear(year).Shun(); found && table.Contains(shun.First.Add(14)) {
			leaps++
		}
	}
	check.Equal(t, "leap months in the Zīj's table", leaps, 38)
}

func TestWatches(t *testing.T) {
	// A chāgh is 833⅓ fens, a kih 104⅙, and the second chāgh begins an hour after midnight.
	for fens, want := range map[Fens]Watch{0: {1, 5}, 416: {1, 8}, 417: {2, 1}, 5000: {7, 5}, 9583: {12, 8}, 9584: {1, 1}} {
		check.Equal(t, fens.String(), midnight(9).Add(fens).Watch(), want)
	}
	check.Equal(t, "just before the evening", midnight(9).Add(7499).Day(), 9)
	check.Equal(t, "at the evening", midnight(9).Add(7500).Day(), 10)
}

func TestEveryYearIsLegal(t *testing.T) {
	next := NewYear(-1).First
	for number := -1; number <= civil.MaxYear+1; number++ {
		year := NewYear(number)
		for _, month := range year.Months {
			if month.First != next || month.Days() < 29 || month.Days() > 30 {
				t.Fatalf("%d: %s is %v", number, month.Name(), month.Span)
			}
			next = month.Last.Add(1)
		}
		_, hasShun := year.Shun()
		if hasShun != year.IsLeap() || year.Months[len(year.Months)-1].Number != 12 || year.Last != next.Add(-1) {
			t.Fatalf("%d has %d months; Shun: %v", number, len(year.Months), hasShun)
		}
		if aram := year.Months[0]; aram.Moon.True >= year.YuShui || aram.End < year.YuShui {
			t.Fatalf("%d: Aram does not hold Yu-shui", number)
		}
	}
}

func TestDivisionsHoldTheirDays(t *testing.T) {
	for year := civil.MinYear; year <= civil.MaxYear; year += 3 {
		for _, division := range Divisions(year) {
			day := division.Start.Day()
			if DivisionOf(day) != division || DivisionOf(day-1).Number%24 != division.Number-1 {
				t.Fatalf("%+v: its day is in %+v", division, DivisionOf(day))
			}
			// The ordinary Chinese rule: jian is the day whose branch is the solar month's, Tiger for the first.
			midnightDay, _ := division.Start.Clock()
			branch := int(SexagenaryOf(midnightDay)-1) % 12
			if want := (branch-(division.Number-1)/2+22)%12 + 1; int(ChoiceOf(midnightDay)) != want {
				t.Fatalf("%+v: element %d, want %d", division, ChoiceOf(midnightDay), want)
			}
			if repeats := ChoiceOf(midnightDay) == ChoiceOf(midnightDay-1); repeats != (division.Number%2 == 1) {
				t.Fatalf("%+v: repeats the element: %v", division, repeats)
			}
		}
	}
}

func TestAYearOwnsItsDaysAndDivisions(t *testing.T) {
	for number := 1200; number <= 2200; number++ {
		year := NewYear(number)
		check.Equal(t, "year of its eve", YearOf(year.First-1), number-1)
		check.Equal(t, "years of its ends", []int{YearOf(year.First), YearOf(year.Last)}, []int{number, number})
		check.Equal(t, "year of its Li-chun", Divisions(number)[0].Year, number)
	}
}
