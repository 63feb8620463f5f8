package pdf

import (
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

var (
	titleStyle   = press.Type(press.Regular, 28, press.Black)
	headingStyle = press.Type(press.Bold, 10, press.Red)
	leadStyle    = press.Type(press.Italic, 11, press.Gray)
	bodyStyle    = press.Type(press.Regular, 9.2, press.Black)
	captionStyle = press.Type(press.Italic, 7.8, press.Gray)
	tinyStyle    = press.Type(press.Regular, 6.4, press.Gray)
)

func eventStyle(event feeds.Event, size float64) press.Style {
	s := press.Type(press.Regular, size, press.Blue)
	if event.Key {
		s.Face = press.Bold
	}
	if event.Categories.Has(feeds.Times | feeds.Own) {
		return s.In(press.Black)
	}
	switch series, _ := feeds.Find(event.Series); series.Topic {
	case feeds.Easter:
		return s.In(press.Red)
	case feeds.UighurYear:
		return s.In(press.Green)
	default:
		return s
	}
}
