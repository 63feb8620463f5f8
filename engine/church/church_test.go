package church

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/internal/check"
)

// daysOf gives each observance as its month and day, or as two of those.
func daysOf(year []Observance) map[ID]string {
	days := map[ID]string{}
	for _, o := range year {
		days[o.ID] = civil.ISO(o.First)[5:]
		if o.Last != o.First {
			days[o.ID] += ".." + civil.ISO(o.Last)[5:]
		}
	}
	return days
}

func wantDays(t *testing.T, year []Observance, pairs string) {
	t.Helper()
	got := daysOf(year)
	for pair := range slices.Chunk(strings.Fields(pairs), 2) {
		check.Equal(t, pair[0], got[ID(pair[0])], pair[1])
	}
}

// The days are those of romcal 3.0.0.
func TestTheWesternYear(t *testing.T) {
	wantDays(t, Western(2027), `
		epiphany 01-06  shrove-tuesday 02-09  lent 02-10  palm-sunday 03-21  maundy-thursday 03-25
		good-friday 03-26  holy-saturday 03-27  easter 03-28  easter-monday 03-29  ascension 05-06
		pentecost 05-16  whit-monday 05-17  trinity 05-23  corpus-christi 05-27  assumption 08-15
		all-saints 11-01  advent 11-28  christmas 12-25`)
	wantDays(t, Western(2022), "advent 11-27") // Christmas is a Sunday
	wantDays(t, Western(2023), "advent 12-03")
}

// Epiphany is then the Sunday from 2 to 8 January.
func TestFeastsOnASunday(t *testing.T) {
	wantDays(t, Western(2027, Transferable()...), "epiphany 01-03  ascension 05-09  corpus-christi 05-30")
	wantDays(t, Western(2023, Epiphany), "epiphany 01-08  ascension 05-18")
	wantDays(t, Western(2022, Epiphany), "epiphany 01-02")
}

// Pascha is 2 May by date-holidays 3.37.0, and each Sunday has its fixed place before or after it.
func TestTheOrthodoxYear(t *testing.T) {
	const movable = `
		triodion 02-21  meatfare 03-07  cheesefare 03-14  lent 03-15  great-lent 03-15..05-01
		lazarus-saturday 04-24  palm-sunday 04-25  maundy-thursday 04-29  good-friday 04-30  holy-saturday 05-01
		easter 05-02  easter-monday 05-03  thomas-sunday 05-09  mid-pentecost 05-26  ascension 06-10
		pentecost 06-20  whit-monday 06-21  all-saints 06-27 `
	wantDays(t, Orthodox(2027, NewStyle), movable+`
		epiphany 01-06  meeting-of-the-lord 02-02  annunciation 03-25  apostles-fast 06-28
		dormition-fast 08-01..08-14  transfiguration 08-06  dormition 08-15  nativity-of-the-theotokos 09-08
		elevation-of-the-cross 09-14  nativity-fast 11-15..12-24  entry-of-the-theotokos 11-21  christmas 12-25`)
	wantDays(t, Orthodox(2027, OldStyle), movable+`
		epiphany 01-19  apostles-fast 06-28..07-11  dormition 08-28  nativity-fast 11-28..01-06  christmas 01-07`)
}

// 2100 is a leap year only in the Julian calendar.
func TestOldChristmasMovesOnIn2101(t *testing.T) {
	wantDays(t, Orthodox(2099, OldStyle), "christmas 01-07")
	wantDays(t, Orthodox(2100, OldStyle), "christmas 01-08")
}

// Pascha is 5 May in 2024 and 6 May in 2040, so the fast would start in July.
func TestTheApostlesFastCanVanish(t *testing.T) {
	for _, year := range []int{2024, 2040} {
		check.Equal(t, "new style", daysOf(Orthodox(year, NewStyle))["apostles-fast"], "")
	}
}

// Milanković's rule first differs from the Gregorian, on either side of our time, in 1600 and in 2800.
func TestTheRevisedCalendarAgainstTheGregorian(t *testing.T) {
	for _, c := range []struct {
		year  int
		month time.Month
		lead  int
	}{
		{1600, time.February, 1},
		{1600, time.March, 0},
		{2000, time.March, 0},
		{2400, time.March, 0},
		{2800, time.February, 0},
		{2800, time.March, -1},
		{2900, time.March, 0},
	} {
		lead := NewStyle.Day(c.year, c.month, 1).Sub(civil.Gregorian.Day(c.year, c.month, 1))
		check.Equal(t, fmt.Sprint(c.month, c.year), lead, c.lead)
	}
}
