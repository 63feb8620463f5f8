package festival_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
)

func ExampleDays() {
	for _, day := range festival.Days(hebrew.Present.Year(5788), hebrew.Diaspora) {
		if day.ID == "yom-kippur" {
			fmt.Println(civil.ISO(day.Day))
		}
	}
	// Output: 2027-10-11
}
