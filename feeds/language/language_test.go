package language

import (
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
)

func want(t *testing.T, got, wanted string) {
	t.Helper()
	if got != wanted {
		t.Errorf("got %q, want %q", got, wanted)
	}
}

func TestAUsersTextIsNeverTakenForAHole(t *testing.T) {
	var english *Language
	want(t, english.Text("context|{name}: {time}", "name", "{time}", "time", "9"), "{time}: 9")
}

func TestCountsListsAndTimesInEnglish(t *testing.T) {
	var english *Language
	want(t, english.List(english.Offset(-1), english.Offset(0), english.Offset(2)), "1 day earlier, the same day and 2 days later")
	want(t, english.Sentences("One.", "", "Two."), "One. Two.")
	want(t, english.Time(7, 5), "07:05")
}

func TestADayBefore1583IsJulian(t *testing.T) {
	var english *Language
	first := civil.Gregorian.Day(1583, time.January, 1)
	want(t, english.Day(first), "Saturday 1 January 1583")
	want(t, english.Day(first-1), "Friday 21 December 1582 (Julian)")
	want(t, english.Date(convert.Gregorian.Date(first-1)), "31 December 1582 (Gregorian)")
}

func TestEachScriptHasItsOwnNumerals(t *testing.T) {
	hebrew, _ := Find("he")
	persian, _ := Find("fa")
	want(t, hebrew.DayNumber(convert.Hebrew, 15)+" "+hebrew.HebrewYear(5787), "ט״ו תשפ״ז")
	want(t, hebrew.DayNumber(convert.Gregorian, 15), "15")
	want(t, persian.Number(1404), "۱۴۰۴")
}

func TestTheScriptDecidesTheDirection(t *testing.T) {
	for tag, rightToLeft := range map[string]bool{"he": true, "fa-IR": true, "tr": false, "ug-Latn": false, "az-Arab": true} {
		if (&Language{tag: tag}).RightToLeft() != rightToLeft {
			t.Errorf("%s: want %v", tag, rightToLeft)
		}
	}
}

func TestAWordingChangesOnlyWhatItNames(t *testing.T) {
	wording, faults, warnings := ParseWording("msgid \"Purim\"\nmsgstr \"Our Purim\"\n\n#, fuzzy\nmsgid \"Sukkot\"\nmsgstr \"Booths\"\n")
	if faults != nil || len(warnings) != 1 {
		t.Fatalf("got %v and %v", faults, warnings)
	}
	hebrew, _ := Find("he")
	changed := hebrew.With(wording)
	want(t, changed.Text("Purim"), "Our Purim")
	want(t, changed.Text("Sukkot"), "סוכות")
	want(t, hebrew.Text("Purim"), "פורים")
}
