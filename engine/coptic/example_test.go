package coptic_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/coptic"
)

func Example() {
	kiahk := coptic.Months(1743)[3]
	christmas := kiahk.First.Add(28)
	fmt.Println(civil.ISO(christmas))
	// Output: 2027-01-07
}
