package hebrew

import (
	"testing"

	"taqwim/engine/internal/check"
)

func TestPassoverHasAnEighthDayAbroad(t *testing.T) {
	check.Equal(t, "days", []int{Israel.PassoverDays(), Diaspora.PassoverDays(), Region("").PassoverDays()}, []int{7, 8, 8})
}

// The months count from Nisan (Exodus 12:2), so Tishri is the seventh.
func TestTheMonthsNumbers(t *testing.T) {
	var numbers []int
	for _, month := range Present.Year(5787).Months {
		numbers = append(numbers, month.Name.Number())
	}
	check.Equal(t, "a leap year", numbers, []int{7, 8, 9, 10, 11, 12, 13, 1, 2, 3, 4, 5, 6})
}

// Maimonides makes 4938 the seventeenth year of the 260th cycle.
func TestAYearsPlaceInItsCycle(t *testing.T) {
	for year, want := range map[int][]int{1: {1, 1}, 19: {1, 19}, 20: {2, 1}, 4938: {260, 17}} {
		cycle, place := Present.Year(year).Cycle()
		check.Equal(t, "cycle and place", []int{cycle, place}, want)
	}
}

// 5787 is a complete leap year that starts on a Sabbath, with Passover on a Thursday.
func TestATypeInLetters(t *testing.T) {
	check.Equal(t, "5787", Present.Year(5787).Type().Hebrew(), "זשה")
}

func TestWhereNumeralsChangeTheirForm(t *testing.T) {
	for n, want := range map[int]string{
		999:       "תתקצ״ט",
		1000:      "א׳ אלפים",
		5099:      "ה׳צ״ט",
		5100:      "ק׳",
		5999:      "תתקצ״ט",
		6000:      "ו׳ אלפים",
		1_000_000: "1000000",
	} {
		check.Equal(t, want, YearNumeral(n), want)
	}
}

// The first two are as @hebcal/core writes them. The others put the thousands' own letters in front in the same way.
func TestTheThousandsOfANumeral(t *testing.T) {
	for n, want := range map[int]string{
		1001:    "א׳א׳",
		1999:    "א׳תתקצ״ט",
		999_000: "תתקצ״ט אלפים",
		999_999: "תתקצט׳תתקצ״ט",
	} {
		check.Equal(t, want, Numeral(n), want)
	}
}
