package civil_test

import (
	"fmt"
	"time"

	"taqwim/engine/civil"
)

func Example() {
	lastJulianDayInRome := civil.Julian.Day(1582, time.October, 4)
	fmt.Println(civil.Gregorian.Date(lastJulianDayInRome.Add(1)))
	// Output: 15 October 1582
}
