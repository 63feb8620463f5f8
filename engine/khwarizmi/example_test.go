package khwarizmi_test

import (
	"fmt"

	"taqwim/engine/hebrew"
	"taqwim/engine/khwarizmi"
)

func ExampleAt() {
	nisan, _ := hebrew.Present.Year(5787).Month(hebrew.Nisan)
	sky := khwarizmi.At(nisan.Molad.Moment)
	fmt.Println(sky.Sun, sky.Moon, sky.MoonAge)
	// Output: 0 signs 10;33° 0 signs 10;33° 0 h 0 p
}
