// Package phrase is English wording. For any other language, see package language.
package phrase

import (
	"fmt"
	"strconv"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

var english *language.Language

// Count returns "1 day" or "2 days".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// Offset returns "2 days later", "1 day earlier" or "the same day".
func Offset(days int) string { return english.Offset(days) }

// List joins items as a sentence does: "a, b and c".
func List[T any](items []T, conjunction string) string {
	var text strings.Builder
	for i, item := range items {
		switch {
		case i > 0 && i == len(items)-1:
			text.WriteString(" " + conjunction + " ")
		case i > 0:
			text.WriteString(", ")
		}
		fmt.Fprint(&text, item)
	}
	return text.String()
}

// Years returns "2027" or "2027–2030".
func Years(first, last int) string { return english.Years(convert.Gregorian, first, last) }

// Day returns a day as in "Thursday 22 April 2027".
func Day(day chrono.Day) string { return english.Day(day) }

// Clock returns a moment's civil weekday and time, as in "Friday, 22:59 and 17 parts".
func Clock(moment hebrew.Moment) string { return english.Clock(moment) }

// Molad returns a molad as its number and then as a clock time.
func Molad(molad hebrew.Molad) string { return english.Molad(molad) }

// Rules returns the names of the postponements that applied, as in "Molad Zaken, Lo ADU".
func Rules(newYear hebrew.NewYear) string { return reason.Rules(english, newYear) }

// Postponement says in plain words why Rosh Hashanah falls where it does.
func Postponement(newYear hebrew.NewYear) string {
	return english.Sentences(reason.Postponement(english, newYear)...)
}

// YearKind returns the kind of a year, with its length and what the name means.
func YearKind(year *hebrew.Year) string { return reason.YearKind(english, year) }

// UighurYear returns a year's names, as in "Cock (taquq), gui-you 癸酉, number 10 of the Shang-yuan 上元 cycle".
func UighurYear(year *uighur.Year) string { return reason.UighurYear(english, year) }

// UighurClock returns an instant's time of day, as in "21:53".
func UighurClock(instant uighur.Instant) string { return reason.UighurClock(english, instant) }

// Shun says in plain words why a year has its leap month where it does, or has none.
func Shun(year *uighur.Year) string { return english.Sentences(reason.Shun(english, year)...) }
