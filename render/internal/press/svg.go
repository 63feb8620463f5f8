package press

import (
	"encoding/base64"
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// A drawer writes marks as SVG. The browser sets the text, so each line keeps the edge or middle at which it was anchored.
type drawer struct {
	out        strings.Builder
	lines      strings.Builder // those that wait to be written as one path
	linesPaint Paint
}

// SVG returns one page, counted from 1, as an image with a name for those who cannot see it.
func (c *Canvas) SVG(page int, name string) string {
	d := &drawer{}
	d.printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" role="img" aria-label="%s" direction="ltr" font-family="'Noto Serif',Charter,Georgia,serif">`,
		short(c.Bounds.W), short(c.Bounds.H), html.EscapeString(name))
	for _, m := range c.pages[page-1].marks {
		m.draw(d)
	}
	d.printf("</svg>")
	return d.out.String()
}

func short(n float64) string { return strconv.FormatFloat(math.Round(n*100)/100, 'f', -1, 64) }

func (i Ink) css() string {
	if i == NoInk {
		return "none"
	}
	return fmt.Sprintf("#%06x", uint32(i))
}

func (p Paint) attributes() string {
	if p.outline == NoInk {
		return `fill="` + p.fill.css() + `"`
	}
	return `fill="` + p.fill.css() + `" stroke="` + p.outline.css() + `" stroke-width="` + short(max(p.width, 0.16)) + `"`
}

func (d *drawer) printf(format string, args ...any) {
	if d.lines.Len() > 0 {
		fmt.Fprintf(&d.out, `<path d="%s" %s/>`, d.lines.String(), d.linesPaint.attributes())
		d.lines.Reset()
	}
	fmt.Fprintf(&d.out, format, args...)
}

func (m boxMark) draw(d *drawer) {
	d.printf(`<rect x="%s" y="%s" width="%s" height="%s" %s/>`, short(m.area.X), short(m.area.Y), short(m.area.W), short(m.area.H), m.paint.attributes())
}

func (m circleMark) draw(d *drawer) {
	d.printf(`<circle cx="%s" cy="%s" r="%s" %s/>`, short(m.center.X), short(m.center.Y), short(m.radius), m.paint.attributes())
}

func (m pathMark) draw(d *drawer) {
	if m.paint != d.linesPaint {
		d.printf("")
		d.linesPaint = m.paint
	}
	d.lines.WriteByte('M')
	for _, corner := range m.corners {
		d.lines.WriteString(" " + short(corner.X) + " " + short(corner.Y))
	}
	if len(m.corners) > 2 {
		d.lines.WriteByte('Z')
	}
}

func (linkMark) draw(*drawer) {}

func (m pictureMark) draw(d *drawer) {
	d.printf(`<image x="%s" y="%s" width="%s" height="%s" href="%s"/>`, short(m.area.X), short(m.area.Y), short(m.area.W), short(m.area.H), m.picture.DataURL())
}

// DataURL returns the picture in a form that a web page can hold.
func (p *Picture) DataURL() string {
	return "data:image/" + p.Format + ";base64," + base64.StdEncoding.EncodeToString(p.Data)
}

func (m patternMark) draw(d *drawer) {
	d.printf(`<path transform="translate(%s %s) scale(%.4f)" d="`, short(m.area.X), short(m.area.Y), m.area.W/float64(len(m.dark)))
	m.eachDark(func(x, y int) { d.printf("M%d %dh1v1h-1z", x, y) })
	d.printf(`"/>`)
}

func (m textMark) draw(d *drawer) {
	text := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF { // which XML forbids
			return ' '
		}
		return r
	}, m.text)
	if m.rightToLeft {
		text = "\u2067" + text + "\u2069"
	}
	anchor := math.Round(2 * float64(m.anchor))
	d.printf(`<text x="%s" y="%s" font-size="%s" fill="%s"%s%s>%s</text>`, short(m.left+anchor/2*m.line.width*m.style.Em()), short(m.baseline), short(m.style.Em()), m.style.Ink.css(),
		[...]string{"", ` text-anchor="middle"`, ` text-anchor="end"`}[int(anchor)], [...]string{Bold: ` font-weight="700"`, Italic: ` font-style="italic"`}[m.style.Face], html.EscapeString(text))
}
