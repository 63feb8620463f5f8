package church_test

import (
	"fmt"

	"taqwim/engine/church"
	"taqwim/engine/civil"
)

func Example() {
	for _, day := range church.Orthodox(2026, church.OldStyle) {
		if day.ID == "christmas" {
			fmt.Println(civil.ISO(day.First))
		}
	}
	// Output: 2027-01-07
}
