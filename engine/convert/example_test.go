package convert_test

import (
	"fmt"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
)

func Example() {
	day := civil.Julian.Day(1273, time.October, 20)
	fmt.Println(convert.Yazdigird.Date(day))
	fmt.Println(convert.Uighur.Date(day))
	// Output:
	// 17 Dai 642 Y
	// 8 Toquzïnč 1273
}
