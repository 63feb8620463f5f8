// Package phrase words the engine's results, so that feeds, almanacs and
// explanations say the same thing in the same way.
package phrase

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
)

// Count returns "1 day" or "2 days".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// Offset returns "2 days later", "1 day earlier" or "the same day".
func Offset(days int) string {
	switch {
	case days > 0:
		return Count(days, "day") + " later"
	case days < 0:
		return Count(-days, "day") + " earlier"
	}
	return "the same day"
}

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
func Years(first, last int) string {
	switch {
	case first == last:
		return strconv.Itoa(first)
	case first < 0:
		return fmt.Sprintf("%d to %d", first, last)
	}
	return fmt.Sprintf("%d–%d", first, last)
}

// Day returns a day as in "Thursday 22 April 2027".
func Day(day chrono.Day) string {
	return day.Weekday().String() + " " + civil.Gregorian.Date(day).String()
}

func clock(hours, minutes int64) string {
	return strconv.FormatInt(100+hours, 10)[1:] + ":" + strconv.FormatInt(100+minutes, 10)[1:]
}

// Clock returns a moment's civil weekday and time, as in "Friday, 22:59 and 17 parts".
func Clock(moment hebrew.Moment) string {
	day, since := moment.Clock()
	return day.Weekday().String() + ", " + clock(int64(since/hebrew.Hour), int64(since%hebrew.Hour/hebrew.Minute)) +
		" and " + Count(int(since%hebrew.Minute), "part")
}

// Molad returns a molad as its number and then as a clock time.
func Molad(molad hebrew.Molad) string {
	return molad.String() + " (" + Clock(molad.Moment) + ", Jerusalem mean time)"
}

// Rules returns the names of the postponements that applied, as in "Molad Zaken, Lo ADU".
func Rules(newYear hebrew.NewYear) string {
	names := make([]string, 0, 2)
	for _, rule := range newYear.Postponements() {
		names = append(names, rule.String())
	}
	return strings.Join(names, ", ")
}

// Postponement says in plain words why Rosh Hashanah falls where it does.
func Postponement(newYear hebrew.NewYear) string {
	var sentences []string
	for _, test := range newYear.Tests {
		if test.Applied() {
			sentences = append(sentences, reason(test)+", so the new year moves to "+test.To.Weekday().String()+" ("+test.Rule.String()+").")
		}
	}
	switch rules := newYear.Postponements(); {
	case len(rules) == 0:
		return "The year starts on the very day of its calculated new moon."
	case rules[0] == hebrew.LoADU:
		return "The calculated new moon belongs to " + newYear.Molad.Weekday().String() + ". " + sentences[0]
	}
	return strings.Join(sentences, " ")
}

func reason(test hebrew.Test) string {
	switch test.Rule {
	case hebrew.MoladZaken:
		return "The calculated new moon comes at noon or later on " + test.From.Weekday().String()
	case hebrew.GaTaRaD:
		return "Starting on Tuesday, the day of the calculated new moon, would make this year 356 days long, one too many"
	case hebrew.BeTUTaKPaT:
		return "Starting on Monday, the day of the calculated new moon, would leave last year 382 days long, one too few"
	default:
		return "A start on " + test.From.Weekday().String() + " would put " + clash(test.From)
	}
}

func clash(newYear chrono.Day) string {
	if newYear.Weekday() == time.Sunday {
		return "Hoshana Rabbah on the Sabbath"
	}
	return "Yom Kippur next to the Sabbath"
}

// YearKind returns the kind of a year, with its length and what the name means.
func YearKind(year *hebrew.Year) string {
	kind, months := year.Type().Kind, "common"
	if year.IsLeap() {
		months = "leap"
	}
	length := [...]string{hebrew.Deficient: "a day under", hebrew.Regular: "just", hebrew.Complete: "a day over"}[kind]
	return fmt.Sprintf("a %v %s year of %d days: %d months, and %s the usual length", kind, months, year.Days(), len(year.Months), length)
}

// UighurYear returns a year's names, as in "Cock (taquq), gui-you 癸酉, number 10 of the Shang-yuan 上元 cycle".
func UighurYear(year *uighur.Year) string {
	name := year.Sexagenary()
	return fmt.Sprintf("%s (%s), %v, number %d of the %v cycle", name.Animal().English, name.Animal().Turkish, name.Name(), name, year.Yuan())
}

// UighurClock returns an instant's time of day, as in "21:53".
func UighurClock(instant uighur.Instant) string {
	_, fens := instant.Clock()
	minutes := int64(fens * 24 * 60 / uighur.Day)
	return clock(minutes/60, minutes%60)
}

// Shun says in plain words why a year has its leap month where it does, or has none.
func Shun(year *uighur.Year) string {
	shun, found := year.Shun()
	if !found {
		return "Twelve true new moons reach from this Aram to the next, so the year has no leap month."
	}
	return fmt.Sprintf("Thirteen true new moons reach from this Aram to the next, so one month is a leap month, Shun. "+
		"Each month should hold the start of an even-numbered solar division. The one after month %d is the first to end "+
		"before its division begins, so it is Shun and takes no number.", shun.Number)
}
