package uighur_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/uighur"
)

func Example() {
	year := uighur.NewYear(1264)
	fmt.Println(civil.Julian.Date(year.First), year.Sexagenary().Animal().English)
	// Output: 31 January 1264 (Julian) Rat
}
