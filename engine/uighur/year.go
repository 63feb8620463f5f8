// Package uighur is the Chinese-Uighur calendar of Ṭūsī's Īlkhānī Zīj, after van
// Dalen, Kennedy and Saiyid (1997), whose sections the comments cite.
//
// It is the medieval rule carried forward and back, so it is often a day away
// from today's Chinese calendar. A year is numbered by the civil year in which
// it begins.
package uighur

import (
	"taqwim/engine/chrono"
	"taqwim/engine/internal/floor"
)

const (
	epochYear                 = 1264
	epochYazdigird            = 633
	epochDay       chrono.Day = 2182743 // 1 Farvardīn 633
	epochLiChun               = Instant(Fens(epochDay)*Day + 19_7660)
)

// A Month is one month of one year.
type Month struct {
	chrono.Span
	Number int  // Shun has the number of the month before it
	Leap   bool // it is Shun
	Moon   Moon
	End    Instant // the next true new moon
	// Limit is Yu-shui plus a twelfth of a solar year for each month before this
	// one, rounded up to a fen. In a leap year, Shun is the first month to end before it.
	Limit Instant
}

// A Year is one year from Aram to the eve of the next.
type Year struct {
	chrono.Span
	Basis
	Number int
	// Shift is the true Aram's distance from the mean Aram, in months: nearly always 0.
	Shift  int
	Months []Month
}

// NewYear works out the year that begins in a civil year.
func NewYear(number int) *Year {
	basis := basisOf(number)
	nextBasis := basisOf(number + 1)
	y := &Year{Basis: basis, Number: number, Shift: basis.aram()}
	moon := basis.moon(y.Shift)
	nextAram := nextBasis.moon(nextBasis.aram())
	y.Span = chrono.Span{First: moon.True.Day(), Last: nextAram.True.Day().Add(-1)}
	y.Months = make([]Month, nextAram.Mean.Sub(moon.Mean)/Lunation)

	shunIsDue := y.IsLeap()
	monthNumber := 0
	for i := range y.Months {
		next := nextAram
		if i+1 < len(y.Months) {
			next = basis.moon(y.Shift + i + 1)
		}
		month := Month{
			Span:  chrono.Span{First: moon.True.Day(), Last: next.True.Day().Add(-1)},
			Moon:  moon,
			End:   next.True,
			Limit: basis.YuShui.Add((Fens(i)*SolarYear + 11) / 12),
		}
		if shunIsDue && month.End < month.Limit {
			month.Leap = true
			shunIsDue = false
		} else {
			monthNumber++
		}
		month.Number = monthNumber
		y.Months[i] = month
		moon = next
	}
	return y
}

// YearOf returns the number of the year that holds the day.
func YearOf(day chrono.Day) int {
	year := epochYear + int(floor.Div(midnight(day).Sub(epochLiChun), SolarYear)) + 1
	for {
		if basis := basisOf(year); basis.moon(basis.aram()).True.Day() <= day {
			return year
		}
		year--
	}
}

// IsLeap reports whether the year has 13 months.
func (y *Year) IsLeap() bool { return len(y.Months) == 13 }

// Shun returns the leap month, if the year has one.
func (y *Year) Shun() (Month, bool) {
	for _, month := range y.Months {
		if month.Leap {
			return month, true
		}
	}
	return Month{}, false
}

// Yazdigird returns the Yazdigird year that the paper pairs with this one, and
// the instant at which it begins. The paper counts its figures from there.
func (y *Year) Yazdigird() (number int, start Instant) {
	elapsed := y.Number - epochYear
	return epochYazdigird + elapsed, midnight(epochDay.Add(365 * elapsed))
}

// Sexagenary returns the year's place in the cycle of 60.
func (y *Year) Sexagenary() Sexagenary { return Sexagenary(floor.Mod(y.Number-epochYear, 60) + 1) }

// Yuan returns the name of the year's cycle of 60, one of three that repeat (section 6).
func (y *Year) Yuan() Name {
	cycle := floor.Div(y.Number-epochYear, 60)
	return yuans[floor.Mod(cycle, len(yuans))]
}

// SinceCreation returns the years that had passed since the creation when this one began.
func (y *Year) SinceCreation() int {
	const accessionOfChinggis = 1203
	const elapsedThen = 88_639_679
	return elapsedThen + y.Number - accessionOfChinggis
}
