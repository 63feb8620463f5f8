package press

import (
	"bytes"
	"encoding/binary"
	"io"
	"strings"
	"time"
	"unicode"
	"unicode/utf16"

	"github.com/go-pdf/fpdf"
)

// Creator is what a PDF names as its maker.
const Creator = "Taqwim"

// A printer puts a canvas's marks through fpdf.
type printer struct {
	*fpdf.Fpdf
	scale  float64
	height float64 // of the paper
	codes  codebooks
	loaded map[*typeface]bool

	// What fpdf was last told, since each setting is written to the page.
	typeface                  *typeface
	size, lineWidth           float64
	textInk, fillInk, lineInk Ink
}

// WritePDF writes the pages. The same pages always give the same bytes.
func (c *Canvas) WritePDF(w io.Writer, title, languageTag string) error {
	if c.err != nil {
		return c.err
	}
	p := newPrinter(c)
	for _, page := range c.pages {
		p.printPage(page)
	}
	p.setMetadata(title)
	var file bytes.Buffer
	if err := p.Output(&file); err != nil {
		return err
	}
	amend(&file, p.codes, languageTag, c.mirrored)
	_, err := file.WriteTo(w)
	return err
}

func newPrinter(c *Canvas) *printer {
	size := fpdf.SizeType{Wd: c.Bounds.W * c.scale, Ht: c.Bounds.H * c.scale}
	p := &printer{
		Fpdf:   fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: size}),
		scale:  c.scale,
		height: size.Ht,
		codes:  c.codebooks(),
		loaded: map[*typeface]bool{},
	}
	p.SetAutoPageBreak(false, 0)
	return p
}

func (p *printer) printPage(page *page) {
	p.AddPage()
	if page.bookmark != "" {
		p.use(serif[Regular], 10) // fpdf encodes a bookmark by the current font
		p.Bookmark(strings.Map(withinPlane, page.bookmark), 0, 0)
	}
	for _, m := range page.marks {
		m.print(p)
	}
}

func (p *printer) setMetadata(title string) {
	p.SetTitle(utf16Text(title), false)
	p.SetCreator(Creator, false)
	// With no real date in it, an unchanged almanac is an unchanged file.
	epoch := time.Unix(0, 0).UTC()
	p.SetCreationDate(epoch)
	p.SetModificationDate(epoch)
	p.SetCatalogSort(true)
}

// utf16Text encodes a title itself, because fpdf panics on an emoji.
func utf16Text(text string) string {
	byteOrderMark := []byte{0xFE, 0xFF}
	units := utf16.Encode([]rune(text))
	return string(must(binary.Append(byteOrderMark, binary.BigEndian, units)))
}

// withinPlane replaces what would make fpdf panic, such as an emoji.
func withinPlane(r rune) rune {
	const lastOfBasicPlane = 0xFFFF
	if r > lastOfBasicPlane {
		return unicode.ReplacementChar
	}
	return r
}

// setPaint returns fpdf's name for the way to draw.
func (p *printer) setPaint(paint Paint) (style string) {
	if paint.fill != NoInk {
		style = "F"
		if paint.fill != p.fillInk {
			p.SetFillColor(paint.fill.rgb())
			p.fillInk = paint.fill
		}
	}
	if paint.outline != NoInk {
		style += "D"
		if paint.outline != p.lineInk {
			p.SetDrawColor(paint.outline.rgb())
			p.lineInk = paint.outline
		}
		if paint.width != p.lineWidth {
			p.SetLineWidth(paint.width * p.scale)
			p.lineWidth = paint.width
		}
	}
	return style
}

// onPaper returns a box in real millimetres.
func (p *printer) onPaper(b Box) Box {
	return Box{b.X * p.scale, b.Y * p.scale, b.W * p.scale, b.H * p.scale}
}

// inPoints converts a place on the paper for raw PDF, which measures from the bottom.
func (p *printer) inPoints(x, y float64) Point {
	return Point{x / MillimetresInPoint, (p.height - y) / MillimetresInPoint}
}

func (m boxMark) print(p *printer) {
	style := p.setPaint(m.paint)
	area := p.onPaper(m.area)
	p.Rect(area.X, area.Y, area.W, area.H, style)
}

func (m circleMark) print(p *printer) {
	style := p.setPaint(m.paint)
	p.Circle(m.center.X*p.scale, m.center.Y*p.scale, m.radius*p.scale, style)
}

func (m pathMark) print(p *printer) {
	style := p.setPaint(m.paint)
	scaled := make([]fpdf.PointType, len(m.corners))
	for i, corner := range m.corners {
		scaled[i] = fpdf.PointType{X: corner.X * p.scale, Y: corner.Y * p.scale}
	}
	if len(scaled) == 2 {
		p.Line(scaled[0].X, scaled[0].Y, scaled[1].X, scaled[1].Y)
	} else {
		p.Polygon(scaled, style)
	}
}

func (m linkMark) print(p *printer) {
	link := p.AddLink()
	p.SetLink(link, 0, m.page)
	area := p.onPaper(m.area)
	p.Link(area.X, area.Y, area.W, area.H, link)
}
