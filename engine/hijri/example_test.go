package hijri_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/hijri"
)

func Example() {
	fmt.Println(civil.Julian.Date(hijri.Civil.Months(1)[0].First))
	fmt.Println(hijri.Zij.Months(610)[1].First.Weekday())
	// Output:
	// 16 July 622 (Julian)
	// Friday
}
