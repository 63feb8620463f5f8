package qaini

import (
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
)

// MoonAge is statement VI: the days since the day of the last molad of Tishri,
// less every whole month of 29½ days. It is a rule of thumb.
func MoonAge(day chrono.Day) hebrew.Parts {
	const month = 29*hebrew.Day + 12*hebrew.Hour
	year := hebrew.Qaini.YearOf(day)
	newMoon := hebrew.Qaini.Year(year + 1).NewYear.Molad.Day()
	if newMoon > day {
		newMoon = hebrew.Qaini.Year(year).NewYear.Molad.Day()
	}
	return hebrew.Parts(day.Sub(newMoon)) * hebrew.Day % month
}

// An Interval is statement VIII: the days between two Passovers, and what they
// tell of the year that starts between them.
type Interval struct {
	From chrono.Day // the earlier Passover
	Days int
	Leap bool
	Kind hebrew.YearKind
}

// IntervalTo returns the interval that ends at the Passover of a Hebrew year.
func IntervalTo(in hebrew.Intercalation, hebrewYear int) Interval {
	const shortestCommonYear, shortestLeapYear = 353, 383
	from := in.Year(hebrewYear - 1).Passover()
	days := in.Year(hebrewYear).Passover().Sub(from)
	isLeap := days >= shortestLeapYear
	shortest := shortestCommonYear
	if isLeap {
		shortest = shortestLeapYear
	}
	kind := hebrew.Deficient + hebrew.YearKind(days-shortest)
	return Interval{From: from, Days: days, Leap: isLeap, Kind: kind}
}

// A Link ties the weekday of another day to the weekday of Passover.
type Link struct {
	Name    string
	Later   int // weekdays after Passover's
	Weekday time.Weekday
}

// Links is statement IX, as Cohen completes it. Purim is the one before the
// Passover, and the other days come after it.
func Links(passover time.Weekday) []Link {
	names := []string{"Tisha B'Av", "Shavuot", "Rosh Hashanah", "Simchat Torah abroad", "Yom Kippur", "Purim"}
	var links []Link
	for later, name := range names {
		links = append(links, Link{name, later, (passover + time.Weekday(later)) % 7})
	}
	return links
}
