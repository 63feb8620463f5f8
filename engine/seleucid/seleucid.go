// Package seleucid is the Julian calendar under its Syriac month names, with
// the year starting on 1 October and counted "from Alexander".
package seleucid

import (
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
)

// An Era is a choice of first year.
type Era int

// The eras.
const (
	Common Era = iota // from the autumn of 312 BCE, as al-Khwārizmī counts
	Qaini             // from the autumn of 311 BCE, as al-Qâ'inî counts
)

var names = [...]string{
	"Tishrīn I", "Tishrīn II", "Kānūn I", "Kānūn II", "Shubāṭ", "Ādhār",
	"Nīsān", "Ayyār", "Ḥazīrān", "Tammūz", "Āb", "Aylūl",
}

// lead is the Seleucid year less the Julian year, from January to September.
func (e Era) lead() int {
	if e == Qaini {
		return 310
	}
	return 311
}

// YearOf returns the year that holds the day.
func (e Era) YearOf(day chrono.Day) int {
	date := civil.Julian.Date(day)
	if date.Month >= time.October {
		return date.Year + e.lead() + 1
	}
	return date.Year + e.lead()
}

// Months returns the months of a year. Month 1 is Tishrīn I, which is October.
func (e Era) Months(year int) []chrono.Month {
	const beforeOctober = 9
	julianYear := year - e.lead()
	fromOctober := civil.Julian.Months(julianYear - 1)[beforeOctober:]
	toSeptember := civil.Julian.Months(julianYear)[:beforeOctober]
	months := slices.Concat(fromOctober, toSeptember)
	for i, name := range names {
		months[i].Number = i + 1
		months[i].Name = name
	}
	return months
}
