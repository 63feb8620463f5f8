package chrono_test

import (
	"fmt"
	"time"

	"taqwim/engine/chrono"
)

func ExampleDay() {
	day := chrono.Day(2451545) // 1 January 2000
	fmt.Println(day.Weekday(), day.After(time.Saturday).Sub(day), chrono.Day(-1).Weekday())
	// Output: Saturday 7 Sunday
}
