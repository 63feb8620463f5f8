package chinese_test

import (
	"fmt"

	"taqwim/engine/chinese"
	"taqwim/engine/civil"
)

func Example() {
	first := chinese.NewYear(2027).Months[0]
	fmt.Println(civil.ISO(first.First), chinese.Animal(2027))
	// Output: 2027-02-06 Goat
}
