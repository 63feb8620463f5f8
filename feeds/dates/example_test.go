package dates_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds/dates"
)

func ExampleParse() {
	reading, err := dates.Parse("15 Nissan 5787", dates.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(civil.ISO(reading.First), reading.Calendar.Name)
	// Output: 2027-04-22 hebrew
}

func ExampleParse_order() {
	_, err := dates.Parse("03/04/2027", dates.Options{})
	fmt.Println("ambiguous:", err != nil)

	reading, _ := dates.Parse("03/04/2027", dates.Options{Order: dates.DayFirst})
	fmt.Println(civil.ISO(reading.First))
	// Output:
	// ambiguous: true
	// 2027-04-03
}

func ExampleParsePeriod() {
	year, _ := dates.ParsePeriod("5787 AM", nil, dates.Options{})
	fmt.Println(civil.ISO(year.First), "to", civil.ISO(year.Last))
	// Output: 2026-09-12 to 2027-10-01
}

func ExampleParsePart() {
	part, _ := dates.ParsePart("25 Kislev", nil)
	fmt.Println(part.Calendar.Name, part.Month, part.Day, part.HasYear)
	// Output: hebrew Kislev 25 false
}

// This is the example of van Dalen, Kennedy and Saiyid (1997), section 18.
func ExampleParseClues() {
	clues, err := dates.ParseClues("8 Toquzinch", "year of the Cock", "672 AH")
	if err != nil {
		fmt.Println(err)
		return
	}
	span, _ := clues.Years()
	best := clues.Search(span)[0]
	fmt.Println(convert.Julian.Date(best.Day))
	// Output: 20 October 1273 (Julian)
}
