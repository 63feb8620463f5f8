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
	elapsed := sinceEpoch(moment)
	smallBase := floor.Mod(elapsed, cycle)
	return Working{
		Cycles:    int(floor.Div(elapsed, cycle)),
		SmallBase: smallBase,
		Sun:       stepsToLongitude(smallBase, sunTurns),
		Moon:      stepsToLongitude(smallBase, moonTurns),
		Age:       stepsToAge(smallBase),
	}
}

func stepsToLongitude(smallBase hebrew.Parts, turns int64) (steps [4]Division) {
	const signsInTurn, degreesInSign, minutesInDegree = 12, 30, 60
	rest := int64(smallBase)
	for i, factor := range []int64{turns, signsInTurn, degreesInSign, minutesInDegree} {
		steps[i] = divide(rest, factor, baseParts)
		rest = steps[i].Remainder
	}
	return steps
}

func stepsToAge(smallBase hebrew.Parts) (steps [3]Division) {
	rest := int64(smallBase)
	for i, unit := range []hebrew.Parts{hebrew.Lunation, hebrew.Day, hebrew.Hour} {
		steps[i] = divide(rest, 1, int64(unit))
		rest = steps[i].Remainder
	}
	return steps
}
