package dates

import (
	"strings"
	"testing"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
)

// Both meanings are released, so each stays, and names the other.
func TestATextWithTwoMeaningsSaysWhichIsTaken(t *testing.T) {
	const text = "1 Farvardin 1404"
	whole, err := Parse(text, Options{})
	if err != nil || whole.Calendar != convert.Yazdigird {
		t.Fatalf("got %+v, %v", whole, err)
	}
	if said := strings.Join(whole.Warnings, ""); !strings.Contains(said, "add SH") {
		t.Errorf("as a date, it says %q", said)
	}
	clues, err := ParseClues(text + ", year of the Snake")
	if err != nil {
		t.Fatal(err)
	}
	// Nowruz of 1404 SH, by ICU.
	if got := civil.ISO(clues.Search(civil.Supported())[0].Day); got != "2025-03-21" {
		t.Errorf("as a clue, it is %s", got)
	}
	if said := strings.Join(clues.Warnings, ""); !strings.Contains(said, "add Y") {
		t.Errorf("as a clue, it says %q", said)
	}
}

func TestTodayIsADateOnlyWithAClock(t *testing.T) {
	today := civil.Gregorian.Day(2027, time.June, 1)
	got, err := Parse(" Today ", Options{Today: func() (chrono.Day, error) { return today, nil }})
	if err != nil || got.First != today {
		t.Errorf("got %+v, %v", got, err)
	}
	if _, err := Parse("today", Options{}); err == nil {
		t.Error("it is read with no clock")
	}
}

func TestABareYearIsCivil(t *testing.T) {
	for _, c := range []struct {
		text  string
		in    *convert.Calendar
		first string
	}{
		{"1582", nil, "1582-01-11"}, // the Julian year, ten days behind
		{"1583", nil, "1583-01-01"},
		{"1273", convert.Gregorian, "1273-01-01"},
		{"2027", convert.Julian, "2027-01-14"},
	} {
		got, err := ParsePeriod(c.text, c.in, Options{})
		if err != nil || civil.ISO(got.First) != c.first {
			t.Errorf("%s: got %s, %v; want %s", c.text, civil.ISO(got.First), err, c.first)
		}
	}
}

func TestABareYearIsDoubtedForThoseWhoCountOtherwise(t *testing.T) {
	for text, isDoubted := range map[string]bool{"672": true, "672 AH": false, "1273": false} {
		reading, err := ParsePeriod(text, nil, Options{})
		if doubt := reading.DoubtFor(convert.HijriCivil); err != nil || strings.Contains(doubt, `"672 AH"`) != isDoubted {
			t.Errorf("%s: got %q, %v", text, doubt, err)
		}
	}
}
