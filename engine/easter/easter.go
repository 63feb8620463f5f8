// Package easter is Easter as the Orthodox and Western churches reckon it, and
// the days that hang on any Easter.
package easter

import (
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/internal/floor"
)

// A Season is one Easter and the days before it.
type Season struct {
	Lent       chrono.Day // the first day of the fast
	PalmSunday chrono.Day
	GoodFriday chrono.Day
	Easter     chrono.Day
}

// After returns the season of the first Sunday strictly after a full moon or a
// Passover, with the fast starting on a Monday, as it does in the East.
func After(day chrono.Day) Season {
	sunday := day.After(time.Sunday)
	return Season{Lent: sunday.Add(-48), PalmSunday: sunday.Add(-7), GoodFriday: sunday.Add(-2), Easter: sunday}
}

// Orthodox returns the season by the Julian computus.
func Orthodox(year int) Season { return After(OrthodoxMoon(year)) }

// OrthodoxMoon returns the paschal full moon of the Julian computus: the fourteenth day of its moon.
func OrthodoxMoon(year int) chrono.Day {
	daysToFullMoon := floor.Mod(19*floor.Mod(year, 19)+15, 30)
	return civil.Julian.Day(year, time.March, 21+daysToFullMoon)
}

// FirstWestern is the first year whose Easter was set by the Gregorian computus.
const FirstWestern = 1583

// Western returns the season by the Gregorian computus, which is carried back
// unchanged before then. Lent starts on Ash Wednesday.
func Western(year int) Season {
	season := After(WesternMoon(year))
	season.Lent = season.Easter.Add(-46)
	return season
}

// WesternMoon returns the paschal full moon of the Gregorian computus.
func WesternMoon(year int) chrono.Day {
	golden := floor.Mod(year, 19) + 1
	century := floor.Div(year, 100) + 1
	droppedLeapDays := floor.Div(3*century, 4) - 12
	moonCorrection := floor.Div(8*century+5, 25) - 5
	epact := floor.Mod(11*golden+20+moonCorrection-droppedLeapDays, 30)
	// The full moon may not fall on 19 April, nor twice in a cycle on 18 April.
	if epact == 24 || (epact == 25 && golden > 11) {
		epact++
	}
	return civil.Gregorian.Day(year, time.March, 21+floor.Mod(23-epact, 30))
}
