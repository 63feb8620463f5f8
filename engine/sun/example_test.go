package sun_test

import (
	"fmt"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/sun"
)

func ExampleObserver_Evening() {
	tromso := sun.Observer{Latitude: 69.65, Longitude: 18.96, Zone: time.UTC}
	_, sets := tromso.Evening(civil.Gregorian.Day(2027, time.June, 21), sun.Horizon)
	fmt.Println(sets)
	// Output: false
}
