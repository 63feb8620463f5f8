package conjunction_test

import (
	"fmt"

	"taqwim/engine/conjunction"
	"taqwim/engine/hebrew"
)

func ExampleMaimonides() {
	nisan, _ := hebrew.Present.Year(4938).Month(hebrew.Nisan)
	found := conjunction.Maimonides(nisan.Molad)
	fmt.Println(nisan.Molad, "less", found.Lead, "is", found.Moment)
	// Output: 3 d 1 h 721 p less 1h17m0s is 3 d 0 h 415 p
}
