package anniversary_test

import (
	"fmt"
	"time"

	"taqwim/engine/anniversary"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
)

// A death in plain Adar is kept in Adar I of a leap year, but by Sephardim in Adar II.
func ExampleYahrzeit() {
	death := hebrew.Present.Date(civil.Gregorian.Day(2001, time.March, 16))
	for _, custom := range hebrew.Customs() {
		fmt.Println(custom, civil.ISO(anniversary.Yahrzeit(hebrew.Present, death, hebrew.Present.Year(5787), custom).Day))
	}
	// Output:
	// ashkenazi 2027-02-28
	// sephardi 2027-03-30
}

func ExampleIn() {
	february := civil.Gregorian.Months(2024)[1]
	fmt.Println(civil.ISO(anniversary.In(civil.Gregorian.Months(2027), february, 29, false).Day))
	// Output: 2027-03-01
}
