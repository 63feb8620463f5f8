package pdf

import (
	"slices"

	"taqwim/engine/chrono"
)

// A Preview is one page as an SVG image.
type Preview struct {
	SVG           string
	Width, Height int // in millimetres
}

// Previews draws the pages that best show what an almanac is: its fullest month, after a book's cover; or the sheet.
func Previews(almanac Almanac) ([]Preview, error) {
	d, err := newDocument(almanac)
	if err != nil {
		return nil, err
	}
	fullest := slices.MaxFunc(d.months, func(a, b chrono.Month) int {
		return len(d.eventsIn(a.Span)) - len(d.eventsIn(b.Span))
	})
	pages := []int{1}
	switch d.Layout {
	case Book:
		d.NewPage("")
		d.cover()
		d.bookMonth(d.newLeaf(""), fullest)
		pages = append(pages, 2)
	case Wall:
		d.NewPage("")
		d.wallMonth(fullest)
	case Sheet:
		d.sheet()
	}
	previews := make([]Preview, len(pages))
	for i, page := range pages {
		previews[i] = Preview{SVG: d.SVG(page, d.Title), Width: int(d.Bounds.W), Height: int(d.Bounds.H)}
	}
	return previews, nil
}
