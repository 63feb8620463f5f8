package dates

import (
	"fmt"
	"strings"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/search"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
)

// A condition is one thing that a clue says, with the words for it.
type condition struct {
	search.Condition
	meaning string
	instead func(chrono.Day) string // what a day has in its place
	clue    string                  // as it was typed
}

var english *language.Language

func onWeekday(weekday time.Weekday) condition {
	return condition{Condition: search.Weekday(weekday), meaning: "a " + weekday.String(), instead: func(day chrono.Day) string { return "a " + day.Weekday().String() }}
}

func namedDay(c search.Condition, name uighur.Sexagenary, words func(uighur.Sexagenary) string) condition {
	return condition{Condition: c, meaning: words(name), instead: func(day chrono.Day) string { return words(uighur.SexagenaryOf(day)) }}
}

func sexagenaryDay(name uighur.Sexagenary) condition {
	return namedDay(search.SexagenaryDay(name), name, func(s uighur.Sexagenary) string { return fmt.Sprintf("the day %v, number %d of 60", s.Name(), s) })
}

func animalDay(first uighur.Sexagenary) condition {
	return namedDay(search.AnimalDay(first), first, func(s uighur.Sexagenary) string { return "a day of the " + s.Animal().English })
}

func uighurYears(meaning string, first, count, period int) condition {
	return condition{Condition: search.UighurYears(first, count, period), meaning: meaning, instead: func(day chrono.Day) string {
		year := uighur.NewYear(uighur.YearOf(day))
		return fmt.Sprintf("in the year of the %s, %d %s", year.Sexagenary().Animal().English, year.Sexagenary(), year.Yuan().Latin)
	}}
}

func namedYear(meaning string, year, period int) condition {
	return uighurYears(meaning, year, 1, period)
}

func animalYear(first uighur.Sexagenary) condition {
	return namedYear("a year of the "+first.Animal().English, 1263+int(first), 12)
}

// yuanYear is one year of a yuan, or with the number 0 any of them.
func yuanYear(name uighur.Name, first, number int) condition {
	if number == 0 {
		return uighurYears("a year of a "+name.Latin, first, 60, 180)
	}
	return namedYear(fmt.Sprintf("the year %d of a %s", number, name.Latin), first+number-1, 180)
}

// condition is for a part that has a month, a year or both.
func (p Part) condition() condition {
	var words []string
	if p.Day != 0 {
		words = append(words, fmt.Sprint(p.Day))
	}
	if p.Month != "" {
		words = append(words, p.Month)
	}
	if p.HasYear {
		words = append(words, fmt.Sprint(p.Year))
	}
	return condition{
		Condition: search.Date(search.Part(p)), meaning: fmt.Sprintf("%s (%s)", strings.Join(words, " "), p.Calendar.Title),
		instead: func(day chrono.Day) string { return english.Date(p.Calendar.Date(day)) },
	}
}
