package times

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/internal/check"
	"taqwim/engine/sun"
)

var newYork = Practice{Observer: sun.Observer{Latitude: 40.71427, Longitude: -74.00597, Zone: time.FixedZone("EST", -5*3600)}}

// For that day @hebcal/core 6.9.3 has the third hour end at 09:41:46, and the fourth at 10:29:42.
func TestADeadlineRoundsDown(t *testing.T) {
	day := civil.Gregorian.Day(2027, time.January, 15)
	for hours, want := range map[int]string{3: "09:41", 4: "10:29"} {
		if got := newYork.Apply(Rule{Base: Daylight, Hours: hours}, day).Format("15:04"); got != want {
			t.Errorf("hour %d ends at %s", hours, got)
		}
	}
}

// wantTimes compares a day's times, in UTC, with a list like "havdalah 22:19; chanukah-lighting 22:19".
func wantTimes(t *testing.T, p Practice, date, want string) {
	t.Helper()
	day := check.Day(t, date)
	var got []string
	for _, found := range p.Year(hebrew.Present.Year(hebrew.Present.YearOf(day))) {
		if found.Day != day {
			continue
		}
		text := fmt.Sprint(found.Kind, " ", found.At.UTC().Format("15:04"))
		// The peer rounds these deadlines to the nearest minute.
		later := fmt.Sprint(found.Kind, " ", found.At.Add(time.Minute).UTC().Format("15:04"))
		if found.Rule.Base == Daylight && strings.Contains(want, later) {
			text = later
		}
		got = append(got, text)
	}
	check.Equal(t, date, strings.Join(got, "; "), want)
}

// The times are those of @hebcal/core 6.9.3.
func TestEachRuleInNewYork(t *testing.T) {
	p := newYork
	p.Region, p.Candles, p.Havdalah = hebrew.Diaspora, 18*time.Minute, Nightfall()
	for date, want := range map[string]string{
		"2027-03-22": "fast-begins 09:35; fast-ends 23:43",
		"2025-01-10": "fast-begins 10:52; candle-lighting 21:30", // a fast on a Friday
		"2027-04-21": "fast-begins 08:40; chametz-eating 14:40; chametz-burning 15:47; candle-lighting 23:23",
		"2027-04-22": "candle-lighting 00:26", // between two days of rest
		"2027-04-23": "candle-lighting 23:25",
		"2027-04-24": "havdalah 00:28",
		"2025-04-10": "fast-begins 08:59; fast-ends 00:05", // Passover eve is a Sabbath
		"2025-04-11": "chametz-burning 15:52; candle-lighting 23:13",
		"2025-04-12": "chametz-eating 14:45; candle-lighting 00:15",
		"2027-08-12": "fast-ends 00:30",
		"2027-10-01": "candle-lighting 22:20",
		"2027-10-02": "candle-lighting 23:17",
		"2027-10-03": "havdalah 23:16",
		"2027-12-24": "chanukah-lighting 21:15; candle-lighting 21:15",
		"2027-12-25": "chanukah-lighting 22:19; havdalah 22:19",
		"2027-12-26": "chanukah-lighting 21:58",
	} {
		wantTimes(t, p, date, want)
	}
}

// The times are those of @hebcal/core 6.9.3.
func TestIsraelsOwnRules(t *testing.T) {
	telAviv := Practice{
		Observer: sun.Observer{Latitude: 32.08088, Longitude: 34.78057, Zone: time.UTC},
		Region:   hebrew.Israel,
		Havdalah: Nightfall(),
	}
	wantTimes(t, telAviv, "2027-04-22", "havdalah 16:53")
	wantTimes(t, telAviv, "2027-07-22", "fast-begins 01:25; fast-ends 17:00")
}

func TestTishaBAvBeginsAtSunsetOnItsEve(t *testing.T) {
	eve := civil.Gregorian.Day(2027, time.August, 11)
	sunset, _ := newYork.Evening(eve, sun.Horizon)
	wantTimes(t, newYork, "2027-08-11", "fast-begins "+sunset.UTC().Format("15:04"))
}

func TestAClockOfOddSecondsIsRoundedToAMinute(t *testing.T) {
	p := newYork
	p.Zone = time.FixedZone("LMT", -(4*3600 + 56*60 + 2))
	at := p.Apply(Nightfall(), civil.Gregorian.Day(1850, time.January, 1))
	check.Equal(t, "seconds and offset", at.Format("05 -07:00:00"), "00 -04:56:00")
}

func TestAPolarDayHasNoHours(t *testing.T) {
	p := Practice{Observer: sun.Observer{Latitude: 69.65, Longitude: 18.96, Zone: time.UTC}}
	for day := check.Day(t, "2027-05-10"); day < check.Day(t, "2027-08-01"); day++ {
		_, rises := p.Morning(day, sun.Horizon)
		_, sets := p.Evening(day, sun.Horizon)
		check.Equal(t, civil.ISO(day), p.Apply(Rule{Base: Daylight, Hours: 4}, day).IsZero(), !rises || !sets)
	}
}

func TestAClockOfWholeMinutesIsKept(t *testing.T) {
	p := newYork
	p.Zone = time.FixedZone("EST", -5*3600)
	if at := p.Apply(Nightfall(), civil.Gregorian.Day(2027, time.January, 1)); at.Location() != p.Zone {
		t.Errorf("the zone is now another %v", at.Location())
	}
}

// Hebcal ends a minor fast abroad at 7.083°. A minute of arc moves that by seconds, which no one day's time would show.
func TestAMinorFastEndsAtHebcalsDepth(t *testing.T) {
	check.Equal(t, "depth", fmt.Sprintf("%.3f", dawnFastEnds.Depression), "7.083")
}

func TestOnlyAWholeMinuteIsNotRoundedUp(t *testing.T) {
	whole := time.Date(2027, time.January, 1, 6, 0, 0, 0, time.UTC)
	check.Equal(t, "a whole minute", roundUp(whole), whole)
	check.Equal(t, "just after it", roundUp(whole.Add(1)), whole.Add(time.Minute))
}
