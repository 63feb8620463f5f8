// Package torah derives the weekly readings from the shape of the Hebrew year.
//
// The 53 Sabbath portions are read in order on every Sabbath that is not a
// festival. A few must be reached by a set day, and portions are joined in
// pairs only as far as that needs.
package torah

import (
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
)

// A Reading is what is read on one Sabbath.
type Reading struct {
	Day     chrono.Day
	Portion Portion
	Doubled bool // the next portion is read with it
}

// A goal is a portion that must have been read before a day.
type goal struct {
	portion Portion
	before  chrono.Day
	joins   []Portion // those that may take the next one along, the first choice first
}

// Cycle returns the readings from Bereshit, after Sukkot of the given Hebrew
// year, to Ha'azinu, before Sukkot of the next.
func Cycle(yearNumber int, region hebrew.Region) []Reading {
	year, next := hebrew.Present.Year(yearNumber), hebrew.Present.Year(yearNumber+1)
	passover := year.Passover()
	shavuot, ninthOfAv := passover.Add(50), passover.Add(16*7)
	lastOfShavuot := shavuot.Add(1)
	if region == hebrew.Israel {
		lastOfShavuot = shavuot
	}
	festivals := []chrono.Span{
		{First: passover, Last: passover.Add(region.PassoverDays() - 1)},
		{First: shavuot, Last: lastOfShavuot},
		{First: next.First, Last: next.First.Add(1)},
		{First: next.First.Add(9), Last: next.First.Add(9)}, // Yom Kippur
	}
	goals := []goal{
		{tzav, passover, []Portion{vayakhel}},
		{bamidbar, shavuot, []Portion{tazria, achareiMot, behar}},
		{devarim, ninthOfAv.Add(1), []Portion{matot, chukat}},
		{haazinu, next.First.Add(14), []Portion{nitzavim}},
	}

	readings := make([]Reading, 0, haazinu)
	portion, sabbath := bereshit, year.First.Add(22).After(time.Saturday)
	for _, goal := range goals {
		start := len(readings)
		for ; sabbath < goal.before; sabbath = sabbath.Add(7) {
			if !slices.ContainsFunc(festivals, func(s chrono.Span) bool { return s.Contains(sabbath) }) {
				readings = append(readings, Reading{Day: sabbath})
			}
		}
		sabbaths := readings[start:]
		joined := goal.joins[:max(0, int(goal.portion-portion)+1-len(sabbaths))]
		for i := range sabbaths {
			sabbaths[i].Portion, sabbaths[i].Doubled = portion, slices.Contains(joined, portion)
			portion = sabbaths[i].Last() + 1
		}
	}
	return readings
}

// Last returns the second portion of a doubled reading, or else the only one.
func (r Reading) Last() Portion {
	if r.Doubled {
		return r.Portion + 1
	}
	return r.Portion
}
