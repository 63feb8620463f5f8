package dates

import (
	"fmt"
	"strings"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
)

// A distance says how badly a day fits one condition. Zero is not at all.
type distance uint8

const (
	fits distance = iota + 1
	fitsTheTable
	oneDay
	twoDays
	oneYear
)

// A condition is one thing that a clue says.
type condition struct {
	clue    string // as it was typed
	meaning string
	years   *chrono.Span // if it gives a year
	// mark reports the days of a span that fit, or that are near in a way of the condition's own.
	mark    func(span chrono.Span, put func(chrono.Span, distance))
	instead func(chrono.Day) string // what a day has in its place
}

var english *language.Language

func only(day chrono.Day) chrono.Span { return chrono.Span{First: day, Last: day} }

func yearSpan(calendar *convert.Calendar, year int) chrono.Span {
	months := calendar.Months(year)
	return chrono.Span{First: months[0].First, Last: months[len(months)-1].Last}
}

func everyNthDay(n int, place func(chrono.Day) int, wanted int) func(chrono.Span, func(chrono.Span, distance)) {
	return func(span chrono.Span, put func(chrono.Span, distance)) {
		for day := span.First.Add((wanted - place(span.First) + n) % n); day <= span.Last; day = day.Add(n) {
			put(only(day), fits)
		}
	}
}

func onWeekday(weekday time.Weekday) condition {
	return condition{
		meaning: "a " + weekday.String(),
		mark:    everyNthDay(7, func(day chrono.Day) int { return int(day.Weekday()) }, int(weekday)),
		instead: func(day chrono.Day) string { return "a " + day.Weekday().String() },
	}
}

func sexagenaryDay(name uighur.Sexagenary) condition {
	words := func(s uighur.Sexagenary) string { return fmt.Sprintf("the day %v, number %d of 60", s.Name(), s) }
	return condition{
		meaning: words(name),
		mark:    everyNthDay(60, func(day chrono.Day) int { return int(uighur.SexagenaryOf(day)) }, int(name)),
		instead: func(day chrono.Day) string { return words(uighur.SexagenaryOf(day)) },
	}
}

func animalDay(first uighur.Sexagenary) condition {
	words := func(s uighur.Sexagenary) string { return "a day of the " + s.Animal().English }
	return condition{
		meaning: words(first),
		mark:    everyNthDay(12, func(day chrono.Day) int { return int(uighur.SexagenaryOf(day)-1)%12 + 1 }, int(first)),
		instead: func(day chrono.Day) string { return words(uighur.SexagenaryOf(day)) },
	}
}

// uighurYears is a name that so many years in a row have, from one year on, and again after each period.
func uighurYears(meaning string, first, count, period int) condition {
	has := func(year int) bool { return ((year-first)%period+period)%period < count }
	return condition{
		meaning: meaning,
		mark: func(span chrono.Span, put func(chrono.Span, distance)) {
			for year := uighur.YearOf(span.First); year <= uighur.YearOf(span.Last); year++ {
				if has(year) {
					put(yearSpan(convert.Uighur, year), fits)
				} else if has(year-1) || has(year+1) {
					put(yearSpan(convert.Uighur, year), oneYear)
				}
			}
		},
		instead: func(day chrono.Day) string {
			year := uighur.NewYear(uighur.YearOf(day))
			return fmt.Sprintf("in the year of the %s, %d %s", year.Sexagenary().Animal().English, year.Sexagenary(), year.Yuan().Latin)
		},
	}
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
	c := condition{instead: func(day chrono.Day) string { return english.Date(p.Calendar.Date(day)) }}
	if p.HasYear {
		words, c.years = append(words, fmt.Sprint(p.Year)), new(yearSpan(p.Calendar, p.Year))
	}
	c.meaning = fmt.Sprintf("%s (%s)", strings.Join(words, " "), p.Calendar.Title)
	c.mark = func(span chrono.Span, put func(chrono.Span, distance)) {
		for year, last := p.Calendar.YearOf(span.First), p.Calendar.YearOf(span.Last); year <= last; year++ {
			if p.HasYear && year != p.Year {
				continue
			}
			if p.markIn(p.Calendar.Months(year), fits, put); p.Calendar == convert.Uighur && uighur.FirstInTable <= year && year <= uighur.LastInTable {
				p.markIn(convert.Manuscripts.Months(year), fitsTheTable, put)
			}
		}
	}
	return c
}

func (p Part) markIn(months []chrono.Month, fit distance, put func(chrono.Span, distance)) {
	for _, month := range months {
		switch over := p.Day - month.Days(); {
		case p.Month != "" && p.Month != month.Name && (p.Month != "Adar" || !strings.HasPrefix(month.Name, "Adar I")):
		case p.Day == 0:
			put(month.Span, fit)
		case over <= 0:
			put(only(month.First.Add(p.Day-1)), fit)
		case over <= 2 && fit == fits: // a sighted month can have a 30th that the tabular one lacks
			put(chrono.Span{First: month.Last, Last: month.Last.Add(over)}, oneDay+distance(over-1))
		}
	}
}
