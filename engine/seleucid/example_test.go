package seleucid_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/seleucid"
)

func Example() {
	fmt.Println(civil.Julian.Date(seleucid.Common.Months(1135)[0].First))
	fmt.Println(civil.Julian.Date(seleucid.Qaini.Months(1148)[0].First))
	// Output:
	// 1 October 823 (Julian)
	// 1 October 837 (Julian)
}
