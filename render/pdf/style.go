package pdf

import "taqwim/feeds"

type rgb struct{ r, g, b int }

// The three inks are dark enough to print as near black, and no meaning rests on colour alone.
var (
	black = rgb{28, 26, 24}
	gray  = rgb{96, 92, 86}
	blue  = rgb{26, 54, 112}
	red   = rgb{146, 38, 28}
	green = rgb{22, 90, 62}

	hairline  = rgb{176, 170, 160}
	faint     = rgb{220, 215, 206}
	cream     = rgb{246, 240, 227}
	paleBlue  = rgb{224, 231, 243}
	paleGreen = rgb{224, 237, 228}
	white     = rgb{255, 255, 255}
)

// Line widths.
const (
	thin  = 0.12
	thick = 0.4
)

const millimetresInPoint = 25.4 / 72

// A style is a way of setting text. Its size is in points, on A4.
type style struct {
	face  face
	size  float64
	color rgb
}

var (
	titleStyle   = style{regular, 28, black}
	headingStyle = style{bold, 10, red}
	leadStyle    = style{italic, 11, gray}
	bodyStyle    = style{regular, 9.2, black}
	captionStyle = style{italic, 7.8, gray}
	tinyStyle    = style{regular, 6.4, gray}
)

func (s style) in(color rgb) style       { s.color = color; return s }
func (s style) sized(size float64) style { s.size = size; return s }
func (s style) as(f face) style          { s.face = f; return s }

func (s style) em() float64        { return s.size * millimetresInPoint }
func (s style) capHeight() float64 { return 0.714 * s.em() }

// leading is the distance between baselines.
func (s style) leading() float64 { return 1.36 * s.em() }

func eventStyle(event feeds.Event, size float64) style {
	s := style{regular, size, blue}
	if event.Key {
		s.face = bold
	}
	switch series, _ := feeds.Find(event.Series); series.Topic {
	case feeds.Easter:
		return s.in(red)
	case feeds.UighurYear:
		return s.in(green)
	default:
		return s
	}
}
