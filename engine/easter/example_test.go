package easter_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/easter"
)

func Example() {
	orthodox := easter.Orthodox(2015).Easter
	fmt.Println(civil.ISO(orthodox), civil.Julian.Date(orthodox))
	fmt.Println(civil.ISO(easter.Western(2027).Easter))
	// Output:
	// 2015-04-12 30 March 2015 (Julian)
	// 2027-03-28
}
