package torah_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/torah"
)

func ExampleCycle() {
	first := torah.Cycle(5788, hebrew.Diaspora)[0]
	fmt.Println(civil.ISO(first.Day), first.Portion)
	// Output: 2027-10-30 Bereshit
}
