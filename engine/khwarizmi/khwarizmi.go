// Package khwarizmi is the mean sun and moon of al-Khwārizmī's treatise on the
// Jewish calendar, after E. S. Kennedy, "Al-Khwārizmī on the Jewish Calendar".
package khwarizmi

import (
	"fmt"

	"taqwim/engine/hebrew"
	"taqwim/engine/internal/floor"
)

// In baseDays days the sun and the moon go round this many times.
const (
	baseDays  = 35_975_351
	sunTurns  = 98_496
	moonTurns = 1_316_736 // the manuscript's 1,016,736 has lost a word
)

const (
	baseParts = baseDays * int64(hebrew.Day)
	cycle     = 235 * hebrew.Lunation // 19 years
)

// A Longitude is a place on the ecliptic, in whole seconds of arc from the start of Aries.
type Longitude int64

const (
	minute Longitude = 60
	degree           = 60 * minute
	sign             = 30 * degree
	circle           = 12 * sign

	atEpoch = 5*sign + 26*degree
)

// String returns completed signs, degrees and minutes, as in "5 signs 26;00°".
func (l Longitude) String() string {
	signs := "signs"
	if l/sign == 1 {
		signs = "sign"
	}
	return fmt.Sprintf("%d %s %d;%02d°", l/sign, signs, l%sign/degree, l%degree/minute)
}

// A Sky is the mean sun and moon at one moment.
type Sky struct {
	Sun, Moon Longitude
	MoonAge   hebrew.Parts // since the last mean conjunction
}

// At returns the sky at a moment. Time is counted from the molad of Tishri of
// year 2, with whole 19-year cycles cast out.
func At(moment hebrew.Moment) Sky {
	elapsed := floor.Mod(sinceEpoch(moment), cycle)
	return Sky{
		Sun:     longitudeAfter(elapsed, sunTurns),
		Moon:    longitudeAfter(elapsed, moonTurns),
		MoonAge: elapsed % hebrew.Lunation,
	}
}

func sinceEpoch(moment hebrew.Moment) hebrew.Parts {
	epoch := hebrew.Present.Year(2).NewYear.Molad
	return moment.Sub(epoch.Moment)
}

func longitudeAfter(elapsed hebrew.Parts, turns int64) Longitude {
	partOfTurn := int64(elapsed) * turns % baseParts
	moved := Longitude(partOfTurn * int64(circle) / baseParts)
	return (atEpoch + moved) % circle
}
