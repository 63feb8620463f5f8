// Package search finds the days that fit what a source says, and those that nearly do.
package search

import (
	"cmp"
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
)

// A Distance says how nearly a day fits one condition.
type Distance uint8

// The distances, from the nearest. Zero is too far to count.
const (
	Fits         Distance = iota + 1
	FitsTheTable          // the Zīj's own, but not its rule
	OneDay
	TwoDays
	OneYear
)

const nearDays = 2

// A Condition is one thing that a source says.
type Condition struct {
	years *chrono.Span // if it gives a year
	// mark reports the days of a span that fit, or that are near in a way of the condition's own.
	mark func(span chrono.Span, put func(chrono.Span, Distance))
}

// A Match is a day that fits every condition, or nearly fits one and fits the rest.
type Match struct {
	Day      chrono.Day
	Distance Distance
	Fails    int // the index of that one, unless the distance is Fits
}

// Years returns the days that the conditions' years leave to search, unless they give no year.
func Years(conditions ...Condition) (span chrono.Span, given bool) {
	span = civil.Supported()
	for _, condition := range conditions {
		if condition.years != nil {
			span = span.Within(withNearDays(*condition.years))
			given = true
		}
	}
	return span, given
}

func withNearDays(span chrono.Span) chrono.Span {
	return chrono.Span{First: span.First.Add(-nearDays), Last: span.Last.Add(nearDays)}
}

func daysOff(days int) Distance { return OneDay + Distance(days-1) }

func only(day chrono.Day) chrono.Span { return chrono.Span{First: day, Last: day} }

// distances gives each day of a span its distance from the condition.
func (c Condition) distances(span chrono.Span) []Distance {
	all := make([]Distance, span.Days())
	put := func(days chrono.Span, d Distance) {
		for day := max(days.First, span.First); day <= min(days.Last, span.Last); day++ {
			if known := &all[day.Sub(span.First)]; *known == 0 || d < *known {
				*known = d
			}
		}
	}
	c.mark(withNearDays(span), func(days chrono.Span, d Distance) {
		put(days, d)
		for off := 1; off <= nearDays && d == Fits; off++ {
			put(only(days.First.Add(-off)), daysOff(off))
			put(only(days.Last.Add(off)), daysOff(off))
		}
	})
	return all
}

// Days returns the days of a span that fit, and then the near misses, the nearest first.
func Days(span chrono.Span, conditions ...Condition) []Match {
	years, _ := Years(conditions...)
	span = span.Within(years)
	if span.Days() <= 0 {
		return nil
	}
	var matches []Match
	for i, condition := range conditions {
		distances := condition.distances(span)
		for offset := 0; i == 0 && offset < len(distances); offset++ {
			if distances[offset] != 0 {
				matches = append(matches, Match{Day: span.First.Add(offset), Distance: Fits})
			}
		}
		kept := matches[:0]
		for _, m := range matches {
			if d := distances[m.Day.Sub(span.First)]; d == Fits {
				kept = append(kept, m)
			} else if d != 0 && m.Distance == Fits {
				kept = append(kept, Match{m.Day, d, i})
			}
		}
		matches = kept
	}
	slices.SortStableFunc(matches, func(a, b Match) int { return cmp.Compare(a.Distance, b.Distance) })
	return matches
}
