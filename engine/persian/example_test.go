package persian_test

import (
	"fmt"

	"taqwim/engine/civil"
	"taqwim/engine/persian"
)

func ExampleMonths() {
	fmt.Println(civil.ISO(persian.Months(1404)[0].First))
	// Output: 2025-03-21
}
