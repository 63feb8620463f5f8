package search_test

import (
	"fmt"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/search"
)

// The example of van Dalen, Kennedy and Saiyid's section 19.
func ExampleDays() {
	matches := search.Days(civil.Supported(), search.Weekday(time.Friday),
		search.Date(search.Part{Calendar: convert.Uighur, Month: "Altïnč", Day: 16}),
		search.Date(search.Part{Calendar: convert.Hijri, Year: 610, HasYear: true}))
	fmt.Println(convert.Hijri.Date(matches[0].Day), matches[0].Distance == search.Fits)
	// Output: 15 Ṣafar 610 AH true
}
