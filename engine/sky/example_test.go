package sky_test

import (
	"fmt"
	"time"

	"taqwim/engine/sky"
)

// The sun was eclipsed over Europe on 11 August 1999.
func Example() {
	lunation := sky.Nearest(sky.NewMoon, time.Date(1999, time.August, 1, 0, 0, 0, 0, time.UTC))
	fmt.Println(lunation.Time(sky.NewMoon).Format("2 January 15:04"))
	fmt.Println(sky.SunReaches(sky.MarchEquinox, 2000).Format("2 January 15:04"))
	// Output:
	// 11 August 11:08
	// 20 March 07:35
}
