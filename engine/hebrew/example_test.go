package hebrew_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
)

func Example() {
	newYear := hebrew.Present.Year(5790).NewYear
	fmt.Println(civil.ISO(newYear.Day), newYear.Postponements())
	// Output: 2029-09-10 [Molad Zaken Lo ADU]
}
