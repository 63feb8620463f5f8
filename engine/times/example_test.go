package times_test

import (
	"fmt"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/sun"
	"taqwim/engine/times"
)

// The Sabbath can end after midnight.
func ExamplePractice_Apply() {
	helsinki := times.Practice{Observer: sun.Observer{Latitude: 60.16952, Longitude: 24.93545, Zone: time.FixedZone("EEST", 3*3600)}}
	fmt.Println(helsinki.Apply(times.Nightfall(), civil.Gregorian.Day(2027, time.May, 22)).Format(time.RFC3339))
	// Output: 2027-05-23T00:19:00+03:00
}
