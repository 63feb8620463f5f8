// Package anniversary finds the day on which a date comes round, and says which rule chose it.
package anniversary

import (
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
)

// A Rule is a reason for an anniversary to fall where it does.
type Rule int

// The rules.
const (
	SameDate     Rule = iota
	LastDay           // of the month, since the first anniversary lacked the 30th, or this year lacks the day
	NextMonth         // the first of it, since this year lacks the day
	FirstAdar         // plain Adar, in a leap year
	SecondAdar        // the same, by the other custom
	OnlyAdar          // Adar I or II, in a common year
	LastOfShevat      // 30 Adar I, in a common year
	PlainMonth        // a leap month, in a year without that one
	NeverLeap         // a leap month, in any year
)

// An Occurrence is an anniversary in one year.
type Occurrence struct {
	Day  chrono.Day
	Rule Rule
}

// on counts on into the next month if this one is too short.
func on(year *hebrew.Year, name hebrew.MonthName, day int, rule Rule) Occurrence {
	month, _ := year.Month(name)
	if day > month.Days() {
		rule = NextMonth
	}
	return Occurrence{month.First.Add(day - 1), rule}
}

// Birthday returns a birthday or other glad day in a year. The original's own year does not matter.
func Birthday(original hebrew.Date, year *hebrew.Year) Occurrence {
	switch {
	case original.Month == hebrew.Adar && year.IsLeap():
		return on(year, hebrew.AdarII, original.Day, SecondAdar)
	case (original.Month == hebrew.AdarI || original.Month == hebrew.AdarII) && !year.IsLeap():
		return on(year, hebrew.Adar, original.Day, OnlyAdar)
	}
	return on(year, original.Month, original.Day, SameDate)
}

// IsUnsettled reports whether a yahrzeit's rule depends on the year of the death, and that is not known.
func IsUnsettled(original hebrew.Date) bool { return original.Year == 0 && isLongDay(original) }

func isLongDay(date hebrew.Date) bool {
	return date.Day == 30 && (date.Month == hebrew.Cheshvan || date.Month == hebrew.Kislev)
}

// Yahrzeit returns the anniversary of a death in a year of the same intercalation.
// The original's year is 0 if it is not known.
func Yahrzeit(in hebrew.Intercalation, original hebrew.Date, year *hebrew.Year, custom hebrew.Custom) Occurrence {
	switch {
	case isLongDay(original) && original.Year != 0:
		if first, _ := in.Year(original.Year + 1).Month(original.Month); first.Days() < 30 {
			month, _ := year.Month(original.Month)
			return Occurrence{month.Last, LastDay}
		}
	case original.Month == hebrew.Adar && year.IsLeap() && custom != hebrew.Sephardi:
		return on(year, hebrew.AdarI, original.Day, FirstAdar)
	case original.Month == hebrew.AdarI && original.Day == 30 && !year.IsLeap():
		return on(year, hebrew.Shevat, 30, LastOfShevat)
	}
	return Birthday(original, year)
}

// In returns an anniversary among the months of a year of any other calendar. A day that
// the year lacks becomes the month's last for a death, and else the first of the next.
func In(months []chrono.Month, original chrono.Month, day int, ofDeath bool) Occurrence {
	rule := SameDate
	i := slices.IndexFunc(months, func(m chrono.Month) bool {
		return m.Number == original.Number && m.Leap == original.Leap
	})
	if i < 0 {
		rule, i = PlainMonth, slices.IndexFunc(months, func(m chrono.Month) bool { return m.Number == original.Number })
	}
	switch month := months[i]; {
	case day <= month.Days():
		return Occurrence{month.First.Add(day - 1), rule}
	case ofDeath:
		return Occurrence{month.Last, LastDay}
	default:
		return Occurrence{month.Last.Add(1), NextMonth}
	}
}

// Chinese returns an anniversary among the months of a year of today's Chinese calendar.
// It is never kept in a leap month, and a missing 30th becomes the 29th.
func Chinese(months []chrono.Month, original chrono.Month, day int) Occurrence {
	found := In(months, chrono.Month{Number: original.Number}, day, true)
	if original.Leap && found.Rule == SameDate {
		found.Rule = NeverLeap
	}
	return found
}
