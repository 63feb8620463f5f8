package ics

import (
	"encoding/hex"
	"fmt"
	"image/color"
	"math"
	"strings"

	"golang.org/x/image/colornames"
)

// A Color is a feed's colour. RFC 7986 allows only CSS names, so any other
// colour goes out under the nearest name, and exactly in Apple's own property.
type Color struct {
	name string
	rgb  color.RGBA
}

// ParseColor reads a CSS colour name, #rgb or #rrggbb.
func ParseColor(text string) (Color, bool) {
	text = strings.ToLower(text)
	if rgb, known := colornames.Map[text]; known {
		return Color{text, rgb}, true
	}
	digits, isHex := strings.CutPrefix(text, "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	channels, err := hex.DecodeString(digits)
	if !isHex || err != nil || len(channels) != 3 {
		return Color{}, false
	}
	rgb := color.RGBA{R: channels[0], G: channels[1], B: channels[2], A: math.MaxUint8}
	return Color{nearestName(rgb), rgb}, true
}

func nearestName(want color.RGBA) string {
	nearest := ""
	least := math.MaxInt
	for _, name := range colornames.Names {
		if distance := squaredDistance(colornames.Map[name], want); distance < least {
			nearest = name
			least = distance
		}
	}
	return nearest
}

func squaredDistance(a, b color.RGBA) int {
	red := int(a.R) - int(b.R)
	green := int(a.G) - int(b.G)
	blue := int(a.B) - int(b.B)
	return red*red + green*green + blue*blue
}

// Hex returns the colour as #RRGGBB.
func (c Color) Hex() string { return fmt.Sprintf("#%02X%02X%02X", c.rgb.R, c.rgb.G, c.rgb.B) }
