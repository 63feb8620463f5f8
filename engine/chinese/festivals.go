package chinese

import (
	"cmp"
	"slices"

	"taqwim/engine/chrono"
)

// A FestivalID names a festival for good.
type FestivalID string

// A Festival is one of a year's.
type Festival struct {
	ID    FestivalID
	Day   chrono.Day
	SetBy Moment // the new moon or the term from which it is counted
}

// onDates are never kept in a leap month. New Year's Eve is the day before the first.
var onDates = []struct {
	id         FestivalID
	month, day int
}{
	{"chinese-new-years-eve", 1, 0},
	{"chinese-new-year", 1, 1},
	{"lantern", 1, 15},
	{"dragon-boat", 5, 5},
	{"qixi", 7, 7},
	{"zhongyuan", 7, 15},
	{"mid-autumn", 8, 15},
	{"double-ninth", 9, 9},
	{"laba", 12, 8},
}

var onTerms = map[FestivalID]int{"qingming": 7, "dongzhi": 24}

// Festivals returns those of a year in order, from the eve of its first day.
func Festivals(year int) []Festival {
	plainMonths := slices.DeleteFunc(NewYear(year).Months, func(m Month) bool { return m.Leap })
	var festivals []Festival
	for _, f := range onDates {
		month := plainMonths[f.month-1]
		festivals = append(festivals, Festival{f.id, month.First.Add(f.day - 1), month.NewMoon})
	}
	for id, number := range onTerms {
		term := termOf(year, number)
		festivals = append(festivals, Festival{id, term.Day, term.Moment})
	}
	slices.SortStableFunc(festivals, func(a, b Festival) int { return cmp.Compare(a.Day, b.Day) })
	return festivals
}
