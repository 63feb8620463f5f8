package yazdigird_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/yazdigird"
)

func Example() {
	fmt.Println(civil.Julian.Date(yazdigird.NewStyle.Months(633)[0].First))
	// Output: 10 January 1264 (Julian)
}
