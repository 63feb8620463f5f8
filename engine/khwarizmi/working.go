package khwarizmi

import (
	"taqwim/engine/hebrew"
	"taqwim/engine/internal/floor"
)

// A Division is one step of the treatise: a multiplication, then a division with its remainder.
type Division struct{ Start, Factor, Divisor, Quotient, Remainder int64 }

func divide(start, factor, divisor int64) Division {
	return Division{start, factor, divisor, start * factor / divisor, start * factor % divisor}
}

// A Working is how the treatise reaches a [Sky].
type Working struct {
	Cycles    int          // of 19 years, cast out
	SmallBase hebrew.Parts // the time that is left
	Sun, Moon [4]Division  // giving turns, signs, degrees and minutes
	Age       [3]Division  // giving months, days and hours
}

// WorkingAt returns the steps to the sky at a moment. The small base is in parts, so the base of days is too.
func WorkingAt(moment hebrew.Moment) Working {
	const cycle = 235 * hebrew.Lunation
	since := moment.Sub(hebrew.Present.Year(2).NewYear.Molad.Moment)
	w := Working{Cycles: int(floor.Div(since, cycle)), SmallBase: floor.Mod(since, cycle)}
	reduce := func(turns int64) (steps [4]Division) {
		rest := int64(w.SmallBase)
		for i, factor := range []int64{turns, 12, 30, 60} {
			steps[i] = divide(rest, factor, baseDays*int64(hebrew.Day))
			rest = steps[i].Remainder
		}
		return steps
	}
	w.Sun, w.Moon = reduce(sunTurns), reduce(moonTurns)
	rest := int64(w.SmallBase)
	for i, unit := range []hebrew.Parts{hebrew.Lunation, hebrew.Day, hebrew.Hour} {
		w.Age[i] = divide(rest, 1, int64(unit))
		rest = w.Age[i].Remainder
	}
	return w
}
