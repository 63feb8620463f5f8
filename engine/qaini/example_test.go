package qaini_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/qaini"
)

func Example() {
	fmt.Println(civil.ISO(qaini.Easter(2027).Easter), civil.ISO(qaini.EasterByCycle(2027).Easter))
	// Output: 2027-04-25 2027-05-02
}
