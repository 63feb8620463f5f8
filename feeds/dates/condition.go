package dates

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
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

	countedIn func(*convert.Calendar) condition // nil unless it names a year of the cycles
}

var english *language.Language

func onWeekday(weekday time.Weekday) condition {
	return condition{
		Condition: search.Weekday(weekday),
		meaning:   "a " + weekday.String(),
		instead:   func(day chrono.Day) string { return "a " + day.Weekday().String() },
	}
}

func namedDay(c search.Condition, name uighur.Sexagenary, words func(uighur.Sexagenary) string) condition {
	return condition{
		Condition: c,
		meaning:   words(name),
		instead:   func(day chrono.Day) string { return words(uighur.SexagenaryOf(day)) },
	}
}

func sexagenaryDay(name uighur.Sexagenary) condition {
	words := func(s uighur.Sexagenary) string { return fmt.Sprintf("the day %v, number %d of 60", s.Name(), s) }
	return namedDay(search.SexagenaryDay(name), name, words)
}

func animalDay(first uighur.Sexagenary) condition {
	words := func(s uighur.Sexagenary) string { return "a day of the " + s.Animal().English }
	return namedDay(search.AnimalDay(first), first, words)
}

// uighurYears is so many years in a row, from a first one, and again after each period.
func uighurYears(meaning string, first, count, period int) condition {
	countedIn := func(calendar *convert.Calendar) condition {
		instead := func(day chrono.Day) string {
			year := uighur.NewYear(calendar.YearOf(day))
			animal := english.Animal(calendar, year.Number)
			if !calendar.IsOfTheZij() {
				return "in the year of the " + animal
			}
			return fmt.Sprintf("in the year of the %s, %d %s", animal, year.Sexagenary(), year.Yuan().Latin)
		}
		return condition{Condition: search.YearsIn(calendar, first, count, period), meaning: meaning, instead: instead}
	}
	c := countedIn(convert.Uighur)
	c.countedIn = countedIn
	return c
}

func animalYear(first uighur.Sexagenary) condition {
	return uighurYears("a year of the "+first.Animal().English, cycleStart+int(first)-1, 1, branches)
}

func sexagenaryYear(name uighur.Sexagenary) condition {
	return uighurYears("the year "+name.Name().String(), cycleStart+int(name)-1, 1, namesInCycle)
}

func anyYearOf(yuan uighur.Name, first int) condition {
	return uighurYears("a year of a "+yuan.Latin, first, namesInCycle, yuans*namesInCycle)
}

func yuanYear(yuan uighur.Name, first, year int) condition {
	return uighurYears(fmt.Sprintf("the year %d of a %s", year, yuan.Latin), first+year-1, 1, yuans*namesInCycle)
}

// partialDate is for a part that has a month, a year or both.
func partialDate(part search.Part) condition {
	var words []string
	if part.Day != 0 {
		words = append(words, strconv.Itoa(part.Day))
	}
	if part.Month != "" {
		words = append(words, part.Month)
	}
	if part.HasYear {
		words = append(words, strconv.Itoa(part.Year))
	}
	return condition{
		Condition: search.Date(part),
		meaning:   fmt.Sprintf("%s (%s)", strings.Join(words, " "), part.Calendar.Title),
		instead:   func(day chrono.Day) string { return english.Date(part.Calendar.Date(day)) },
	}
}
