package pdf

import (
	"bytes"
	"fmt"

	"taqwim/render/internal/press"
)

// A Paper is a size of sheet.
type Paper string

// The paper sizes.
const (
	A4      Paper = "a4"
	A3      Paper = "a3"
	A5      Paper = "a5"
	Letter  Paper = "letter"
	Legal   Paper = "legal"
	Tabloid Paper = "tabloid"
)

// Papers returns every paper size.
func Papers() []Paper { return []Paper{A4, A3, A5, Letter, Legal, Tabloid} }

// A paperSize is a paper's size in millimetres, and how much larger than on A4 things are drawn on it.
type paperSize struct{ short, long, scale float64 }

var paperSizes = map[Paper]paperSize{
	A3:      {297, 420, 1.414},
	A4:      {210, 297, 1},
	A5:      {148, 210, 0.85}, // not 0.707: the small type would be too small to read
	Letter:  {215.9, 279.4, 1},
	Legal:   {215.9, 355.6, 1},
	Tabloid: {279.4, 431.8, 1.33},
}

// identify returns the layout and paper of a file that [Write] wrote, from the size of its pages.
func identify(file []byte) (Layout, Paper, bool) {
	hasPages := func(width, height float64) bool {
		const point = press.MillimetresInPoint
		mediaBox := fmt.Appendf(nil, "/MediaBox [0 0 %.2f %.2f]", width/point, height/point)
		return bytes.Contains(file, mediaBox)
	}
	for paper, s := range paperSizes {
		switch {
		case hasPages(s.long, s.short):
			return Wall, paper, true
		case hasPages(s.short, s.long) && bytes.Contains(file, []byte("/Outlines")):
			return Book, paper, true
		case hasPages(s.short, s.long):
			return Sheet, paper, true
		}
	}
	return "", "", false
}
