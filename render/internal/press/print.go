package press

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"strings"
	"time"

	"github.com/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Creator is what a PDF names as its maker.
const Creator = "Taqwim"

// A printer puts a canvas's marks through fpdf.
type printer struct {
	*fpdf.Fpdf
	scale, height float64
	codes         map[*typeface]*codebook
	loaded        map[*typeface]bool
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
	size := fpdf.SizeType{Wd: c.Bounds.W * c.scale, Ht: c.Bounds.H * c.scale}
	p := &printer{
		Fpdf:  fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: size}),
		scale: c.scale, height: size.Ht, codes: c.codebooks(), loaded: map[*typeface]bool{},
	}
	p.SetAutoPageBreak(false, 0)
	for _, page := range c.pages {
		p.AddPage()
		if page.bookmark != "" {
			p.use(serif[Regular], 10) // fpdf encodes a bookmark by the current font
			p.Bookmark(strings.Map(withinPlane, page.bookmark), 0, 0)
		}
		for _, m := range page.marks {
			m.print(p)
		}
	}
	p.SetTitle(utf16Text(title), false)
	p.SetCreator(Creator, false)
	// With no real date in it, an unchanged almanac is an unchanged file.
	p.SetCreationDate(time.Unix(0, 0).UTC())
	p.SetModificationDate(time.Unix(0, 0).UTC())
	p.SetCatalogSort(true)
	var file bytes.Buffer
	if err := p.Output(&file); err != nil {
		return err
	}
	amend(&file, p.codes, languageTag, c.mirrored)
	_, err := file.WriteTo(w)
	return err
}

// withinPlane replaces what would make fpdf panic, such as an emoji.
func withinPlane(r rune) rune {
	if r > 0xFFFF {
		return '\uFFFD'
	}
	return r
}

func (p *printer) use(t *typeface, size float64) {
	if !p.loaded[t] {
		p.AddUTF8FontFromBytes(t.name, "", p.codes[t].recode(t.bytes()))
		p.loaded[t] = true
	}
	if t != p.typeface || size != p.size {
		p.SetFont(t.name, "", size*p.scale)
		p.typeface, p.size = t, size
	}
}

// setPaint returns fpdf's name for the way to draw.
func (p *printer) setPaint(paint Paint) (style string) {
	if paint.fill != NoInk {
		if style = "F"; paint.fill != p.fillInk {
			p.SetFillColor(paint.fill.rgb())
			p.fillInk = paint.fill
		}
	}
	if paint.outline != NoInk {
		if style += "D"; paint.outline != p.lineInk {
			p.SetDrawColor(paint.outline.rgb())
		}
		if paint.width != p.lineWidth {
			p.SetLineWidth(paint.width * p.scale)
		}
		p.lineInk, p.lineWidth = paint.outline, paint.width
	}
	return style
}

func (m boxMark) print(p *printer) {
	p.Rect(m.area.X*p.scale, m.area.Y*p.scale, m.area.W*p.scale, m.area.H*p.scale, p.setPaint(m.paint))
}

func (m circleMark) print(p *printer) {
	p.Circle(m.center.X*p.scale, m.center.Y*p.scale, m.radius*p.scale, p.setPaint(m.paint))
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
	p.Link(m.area.X*p.scale, m.area.Y*p.scale, m.area.W*p.scale, m.area.H*p.scale, link)
}

func (m textMark) print(p *printer) {
	if m.style.Ink != p.textInk {
		p.SetTextColor(m.style.Ink.rgb())
		p.textInk = m.style.Ink
	}
	em := m.style.Em() * p.scale
	for _, piece := range m.line.pieces {
		p.use(piece.typeface, m.style.Size)
		x, y := m.left*p.scale+piece.left*em, m.baseline*p.scale
		switch {
		case piece.glyphs != nil:
			p.printGlyphs(piece, x, y, m.style)
		case piece.typeface == chinese && m.style.Face == Bold:
			p.setPaint(Paint{NoInk, m.style.Ink, m.style.Em() / 36})
			p.SetTextRenderingMode(2)
			p.Text(x, y, piece.text)
			p.SetTextRenderingMode(0)
		case piece.text != "":
			p.Text(x, y, piece.text)
		}
	}
}

// printGlyphs draws as one string all the glyphs that follow each other at their own widths.
func (p *printer) printGlyphs(piece piece, x, y float64, s Style) {
	em := s.Em() * p.scale
	var codes []rune
	var first glyph
	pen := 0.0
	flush := func() {
		if len(codes) > 0 {
			p.Text(x+first.x*em, y-first.y*em, string(codes))
		}
		codes = nil
	}
	for _, g := range piece.glyphs {
		if g.character == 0 {
			p.printOutline(piece.typeface, g.index, x+g.x*em, y-g.y*em, s)
			continue
		}
		if len(codes) == 0 || math.Abs(g.x-pen) > 1e-4 || g.y != first.y {
			flush()
			first = g
		}
		codes, pen = append(codes, p.codes[piece.typeface].code(g)), g.x+piece.typeface.glyphAdvance(g.index)
	}
	flush()
}

func (p *printer) printOutline(t *typeface, index sfnt.GlyphIndex, x, y float64, s Style) {
	segments := must(t.parsed().LoadGlyph(nil, index, fixed.I(unitsPerEm), nil))
	if len(segments) == 0 {
		return
	}
	var path strings.Builder
	r, g, b := s.Ink.rgb()
	unit := s.Size * p.scale / unitsPerEm
	fmt.Fprintf(&path, "q %.3f %.3f %.3f rg %.5f 0 0 %.5f %.2f %.2f cm", float64(r)/255, float64(g)/255, float64(b)/255,
		unit, -unit, x/MillimetresInPoint, (p.height-y)/MillimetresInPoint)
	var pen fixed.Point26_6
	for _, segment := range segments {
		points, operator := segment.Args[:1], "l"
		switch control, end := segment.Args[0], segment.Args[1]; segment.Op {
		case sfnt.SegmentOpMoveTo:
			operator = "m"
		case sfnt.SegmentOpQuadTo: // PDF has only cubic curves
			twice := control.Add(control)
			points, operator = []fixed.Point26_6{pen.Add(twice).Div(fixed.I(3)), end.Add(twice).Div(fixed.I(3)), end}, "c"
		}
		for _, pen = range points {
			fmt.Fprintf(&path, " %d %d", pen.X.Round(), pen.Y.Round())
		}
		path.WriteString(" " + operator)
	}
	p.RawWriteStr(path.String() + " f Q")
}
