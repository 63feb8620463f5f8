package hebrew

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/internal/check"
)

func TestPostponementsOverTheWholePeriod(t *testing.T) {
	counts := map[[4]bool]int{}
	for year := 1; year <= Period; year++ {
		var applied [4]bool
		for rule, test := range Present.newYear(year).Tests {
			applied[rule] = test.Applied()
		}
		counts[applied]++
	}
	check.Equal(t, "counts", counts, map[[4]bool]int{
		{}:                              268_937,
		{LoADU: true}:                   221_616,
		{MoladZaken: true}:              98_496,
		{MoladZaken: true, LoADU: true}: 73_872,
		{GaTaRaD: true}:                 22_839,
		{BeTUTaKPaT: true}:              3_712,
	})
}

func TestKnownNewYears(t *testing.T) {
	for year, want := range map[int]string{
		5788: "2027-10-02 [Lo ADU]",
		5789: "2028-09-21 [GaTaRaD]",
		5790: "2029-09-10 [Molad Zaken Lo ADU]",
		5766: "2005-10-04 [BeTUTaKPaT]",
	} {
		n := Present.Year(year).NewYear
		check.Equal(t, fmt.Sprint(year), fmt.Sprint(civil.ISO(n.Day), " ", n.Postponements()), want)
	}
	check.Equal(t, "epoch", Present.Year(1).First, 347998)
	check.Equal(t, "Cohen's 4615", civil.Julian.Date(Present.Year(4615).First), "27 August 854 (Julian)")
	check.Equal(t, "Cohen's year of 360", civil.Julian.Date(Present.Year(4121).First), "28 August 360 (Julian)")
}

func TestAMoladExactlyOnALimitIsPostponed(t *testing.T) {
	for year, want := range map[int]string{88370: "2 d 15 h 589 p [BeTUTaKPaT]", 193151: "3 d 9 h 204 p [GaTaRaD]"} {
		n := Present.Year(year).NewYear
		check.Equal(t, fmt.Sprint(year), fmt.Sprint(n.Molad, n.Postponements()), want)
	}
}

func molad(year int, name MonthName) Molad {
	month, _ := Present.Year(year).Month(name)
	return month.Molad
}

func TestKnownMoladot(t *testing.T) {
	check.Equal(t, "Tishri 1", molad(1, Tishri), "2 d 5 h 204 p")
	check.Equal(t, "Tishri 2", molad(2, Tishri), "6 d 14 h 0 p")
	check.Equal(t, "Tishri 4615", molad(4615, Tishri), "2 d 15 h 175 p")
	check.Equal(t, "Nisan 4938", molad(4938, Nisan), "3 d 1 h 721 p")
	check.Equal(t, "Iyyar 5776", molad(5776, Iyyar), "7 d 4 h 1079 p")
	day, clock := molad(5776, Iyyar).Clock()
	check.Equal(t, "its civil day", civil.ISO(day), "2016-05-06")
	check.Equal(t, "its clock time", clock, 22*Hour+59*Minute+17*Part)
}

// The first molad is 2 d 5 h 204 p (Maimonides, chapter 6), and any other keeps the day and time that it is given.
func TestAMoladKnownOnlyByItsWeekdayAndTime(t *testing.T) {
	first := molad(1, Tishri)
	check.Equal(t, "parts from the first molad", int(MoladOn(time.Monday, 5*Hour+204*Part).Sub(first.Moment)), 0)
	for weekday := time.Sunday; weekday <= time.Saturday; weekday++ {
		for _, timeOfDay := range []Parts{0, noon, Day - Part} {
			got := MoladOn(weekday, timeOfDay)
			check.Equal(t, "weekday", got.Weekday(), weekday)
			check.Equal(t, "time", got.TimeOfDay(), timeOfDay)
			check.Equal(t, "the Sunday of its week", got.Day().OnOrBefore(time.Sunday), first.Day().Add(-1))
		}
	}
}

func TestGaussFormulaForMoladNisan(t *testing.T) {
	for year := 1; year <= 3000; year++ {
		gauss := 5.912022885 + 1.5542418*float64((12*year+12)%19) + 0.25*float64(year%4) - 0.003177794*float64(year) - 2
		noon := At(civil.Julian.Day(year, time.March, 1), 12*Hour)
		ours := float64(molad(SpringYear(year), Nisan).Sub(noon)) / float64(Day)
		if seconds := math.Abs(gauss-ours) * 86400; seconds > 0.02 {
			t.Fatalf("%d: %.3f s from Gauss", year, seconds)
		}
	}
}

func TestYearsWithMolad(t *testing.T) {
	check.Equal(t, "2 d 5 h 204 p", Present.YearsWithMolad(molad(1, Tishri)), []int{1, 117358, 308063, 498768})
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		in, year := Intercalation(random.IntN(2)), 1+random.IntN(Period)
		want := in.moladOfTishri(year)
		years := in.YearsWithMolad(want)
		if len(years) < 3 || len(years) > 4 || !slices.Contains(years, year) {
			t.Fatalf("%d: got %v", year, years)
		}
		for _, other := range years {
			check.Equal(t, fmt.Sprint(other), in.moladOfTishri(other), want)
		}
	}
}

func TestLeapYears(t *testing.T) {
	check.Equal(t, "present", Present.LeapYears(), []int{3, 6, 8, 11, 14, 17, 19})
	check.Equal(t, "al-Qâ'inî", Qaini.LeapYears(), []int{3, 5, 8, 11, 14, 16, 19})
}

func TestEveryYearIsLegal(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for _, in := range []Intercalation{Present, Qaini} {
		types := map[string]bool{}
		for range 10_000 {
			y := in.Year(random.IntN(2*Period) - Period)
			types[y.Type().String()] = true
			next := y.First
			for _, month := range y.Months {
				if month.First != next || month.Days() < 29 || month.Days() > 30 {
					t.Fatalf("%d: %v is %v", y.Number, month.Name, month.Span)
				}
				next = month.Last.Add(1)
			}
			if next != in.Year(y.Number+1).First || !slices.Contains([]int{353, 354, 355, 383, 384, 385}, y.Days()) {
				t.Fatalf("%d has %d days, and its months end on %d", y.Number, y.Days(), next)
			}
			if slices.Contains([]time.Weekday{time.Sunday, time.Wednesday, time.Friday}, y.First.Weekday()) {
				t.Fatalf("%d starts on a %v", y.Number, y.First.Weekday())
			}
			check.Equal(t, "Passover", in.Date(y.Passover()), Date{y.Number, Nisan, 15})
		}
		// The traditional list: seven common types, then seven leap.
		want := map[string]bool{}
		for _, name := range []string{"2D3", "2C5", "3R5", "5R7", "5C1", "7D1", "7C3", "2D5", "2C7", "3R7", "5D1", "5C3", "7D3", "7C5"} {
			want[name] = true
		}
		check.Equal(t, "types", types, want)
	}
}

func TestNumerals(t *testing.T) {
	for n, want := range map[int]string{
		1: "א׳", 15: "ט״ו", 16: "ט״ז", 30: "ל׳", 5787: "תשפ״ז", 5715: "תשט״ו", 5800: "ת״ת", 4938: "ד׳תתקל״ח", 5000: "ה׳ אלפים", 0: "0",
	} {
		check.Equal(t, fmt.Sprint(n), YearNumeral(n), want)
	}
}
