package pdf

import (
	"fmt"
	"io"
	"time"

	"github.com/go-pdf/fpdf"
)

const (
	fontFamily = "NotoSerif"
	clearEdge  = 8 // millimetres of real paper that nothing may enter
)

type point struct{ x, y float64 }

type box struct{ x, y, w, h float64 }

func (b box) right() float64  { return b.x + b.w }
func (b box) bottom() float64 { return b.y + b.h }
func (b box) center() float64 { return b.x + b.w/2 }

func (b box) inset(x, y float64) box { return box{b.x + x, b.y + y, b.w - 2*x, b.h - 2*y} }

// below returns the part of the box under a height on the page.
func (b box) below(y float64) box { return box{b.x, y, b.w, b.bottom() - y} }

func (b box) tall(h float64) box { return box{b.x, b.y, b.w, h} }

// slice returns one of count columns of the box.
func (b box) slice(index, count int, gutter float64) box {
	width := (b.w - gutter*float64(count-1)) / float64(count)
	return box{b.x + float64(index)*(width+gutter), b.y, width, b.h}
}

// A canvas draws in the millimetres of A4, and scales them to the paper.
type canvas struct {
	pdf    *fpdf.Fpdf
	scale  float64
	page   box
	loaded [faceCount]bool
	widths [faceCount]map[rune]float64
	// What fpdf was last told, since each setting is written to the page.
	font             style
	fillInk, lineInk rgb
	lineWidth        float64
}

func newCanvas(paper Paper, landscape bool) (*canvas, error) {
	s, known := sheets[paper]
	if !known {
		return nil, fmt.Errorf("unknown paper %q", paper)
	}
	size := fpdf.SizeType{Wd: s.short, Ht: s.long}
	if landscape {
		size = fpdf.SizeType{Wd: s.long, Ht: s.short}
	}
	c := &canvas{
		pdf:   fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: size}),
		scale: s.scale,
		page:  box{0, 0, size.Wd / s.scale, size.Ht / s.scale},
	}
	c.pdf.SetAutoPageBreak(false, 0)
	for f := range faceCount {
		c.widths[f] = map[rune]float64{}
	}
	return c, nil
}

func (c *canvas) finish(w io.Writer, title string) error {
	c.pdf.SetTitle(title, true)
	c.pdf.SetCreator(creator, false)
	// With no real date in it, an unchanged almanac is an unchanged file.
	c.pdf.SetCreationDate(time.Unix(0, 0).UTC())
	c.pdf.SetModificationDate(time.Unix(0, 0).UTC())
	c.pdf.SetCatalogSort(true)
	return c.pdf.Output(w)
}

func (c *canvas) newPage(bookmark string) {
	c.pdf.AddPage()
	c.setFont(bodyStyle) // fpdf encodes a bookmark by the current font
	c.pdf.Bookmark(bookmark, 0, 0)
}

func (c *canvas) link(area box, page int) {
	link := c.pdf.AddLink()
	c.pdf.SetLink(link, 0, page)
	c.pdf.Link(area.x*c.scale, area.y*c.scale, area.w*c.scale, area.h*c.scale, link)
}

func (c *canvas) setFont(s style) {
	if !c.loaded[s.face] {
		c.pdf.AddUTF8FontFromBytes(fontFamily, faces[s.face].fpdfStyle, s.face.bytes())
		c.loaded[s.face] = true
	}
	if s.face != c.font.face || s.size != c.font.size {
		c.pdf.SetFont(fontFamily, faces[s.face].fpdfStyle, s.size*c.scale)
	}
	if s.color != c.font.color {
		c.pdf.SetTextColor(s.color.r, s.color.g, s.color.b)
	}
	c.font = s
}

func (c *canvas) setFill(ink rgb) {
	if ink != c.fillInk {
		c.pdf.SetFillColor(ink.r, ink.g, ink.b)
		c.fillInk = ink
	}
}

func (c *canvas) setLine(ink rgb, width float64) {
	if ink != c.lineInk {
		c.pdf.SetDrawColor(ink.r, ink.g, ink.b)
	}
	if width != c.lineWidth {
		c.pdf.SetLineWidth(width * c.scale)
	}
	c.lineInk, c.lineWidth = ink, width
}

// failf ends the document with an error: no file is better than one that misleads.
func (c *canvas) failf(format string, args ...any) {
	c.pdf.SetErrorf("page %d: %s", c.pdf.PageNo(), fmt.Sprintf(format, args...))
}

func (c *canvas) width(text string, s style) float64 {
	ems := 0.0
	for _, r := range text {
		advance, cached := c.widths[s.face][r]
		if !cached {
			if advance, cached = s.face.advance(r); !cached {
				c.failf("the fonts lack %#U", r)
			}
			c.widths[s.face][r] = advance
		}
		ems += advance
	}
	return ems * s.em()
}

// An align is the share of a text's width that lies left of its anchor.
type align float64

const (
	left   align = 0
	middle align = 0.5
	right  align = 1
)

// text sets one line on a baseline and returns where it ends.
func (c *canvas) text(x, baseline float64, a align, text string, s style) float64 {
	width := c.width(text, s)
	x -= float64(a) * width
	safe := c.page.inset(clearEdge/c.scale, clearEdge/c.scale)
	if x < safe.x || x+width > safe.right() || baseline-s.em() < safe.y || baseline+0.3*s.em() > safe.bottom() {
		c.failf("%q does not fit", text)
	}
	if text != "" && c.pdf.Ok() {
		c.setFont(s)
		c.pdf.Text(x*c.scale, baseline*c.scale, visualOrder(text))
	}
	return x + width
}

func (c *canvas) line(from, to point, ink rgb, width float64) {
	c.setLine(ink, width)
	c.pdf.Line(from.x*c.scale, from.y*c.scale, to.x*c.scale, to.y*c.scale)
}

// rule draws a line across a box at a height on the page.
func (c *canvas) rule(across box, y float64, ink rgb, width float64) {
	c.line(point{across.x, y}, point{across.right(), y}, ink, width)
}

func (c *canvas) fill(b box, ink rgb) {
	c.setFill(ink)
	c.pdf.Rect(b.x*c.scale, b.y*c.scale, b.w*c.scale, b.h*c.scale, "F")
}

// A paint is how a shape is filled and outlined.
type paint struct {
	fill, outline rgb
	width         float64
}

func solid(ink rgb) paint  { return paint{ink, ink, thin} }
func hollow(ink rgb) paint { return paint{white, ink, 0.22} }

func (c *canvas) setPaint(p paint) {
	c.setFill(p.fill)
	c.setLine(p.outline, p.width)
}

func (c *canvas) rect(b box, p paint) {
	c.setPaint(p)
	c.pdf.Rect(b.x*c.scale, b.y*c.scale, b.w*c.scale, b.h*c.scale, "FD")
}

func (c *canvas) circle(center point, radius float64, p paint) {
	c.setPaint(p)
	c.pdf.Circle(center.x*c.scale, center.y*c.scale, radius*c.scale, "FD")
}

func (c *canvas) polygon(p paint, corners ...point) {
	c.setPaint(p)
	scaled := make([]fpdf.PointType, len(corners))
	for i, corner := range corners {
		scaled[i] = fpdf.PointType{X: corner.x * c.scale, Y: corner.y * c.scale}
	}
	c.pdf.Polygon(scaled, "FD")
}

// arrowhead draws a triangle with its tip at a point. A negative height makes it point down.
func (c *canvas) arrowhead(tip point, height float64, p paint) {
	c.polygon(p, tip, point{tip.x - 0.62*height, tip.y + height}, point{tip.x + 0.62*height, tip.y + height})
}
