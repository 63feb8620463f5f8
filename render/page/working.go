package page

import (
	"html/template"
	"strings"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds/language"
	"taqwim/feeds/working"
	"taqwim/render/internal/figure"
	"taqwim/render/internal/press"
)

// A document is a piece of working in a form that a template can tell apart.
type document struct {
	Title    string
	Sections []section
}

type section struct {
	Heading string
	Blocks  []block
}

// A block has one of its paragraph, table and figure.
type block struct {
	Paragraph *working.Paragraph
	Table     *working.Table
	Figure    template.HTML
	Name      string // of a table or figure, which can be scrolled
}

func (b block) Class() string {
	return [...]string{working.Lead: "lead", working.Remark: "hint"}[b.Paragraph.Role]
}

func (b block) IsMarked(row int) bool { return b.Table.Marked == row+1 }

func documentOf(l *language.Language, source working.Document) *document {
	d := &document{Title: source.Title}
	for _, from := range source.Sections {
		s, name := section{Heading: from.Heading}, from.Heading
		if name == "" {
			name = source.Title
		}
		for _, each := range from.Blocks {
			b := block{Name: name}
			switch each := each.(type) {
			case working.Paragraph:
				b.Paragraph = &each
			case working.Table:
				b.Table = &each
			default:
				least, most := figure.Heights(each)
				b.Figure = drawn(l, 180, min(most, 1.3*least), name, func(c *press.Canvas) {
					figure.Draw(c, l, each, c.Bounds.Inset(1, 1))
				})
			}
			s.Blocks = append(s.Blocks, b)
		}
		d.Sections = append(d.Sections, s)
	}
	return d
}

// drawn returns what the almanac would print, as SVG.
func drawn(l *language.Language, width, height float64, name string, draw func(*press.Canvas)) template.HTML {
	c := press.New(press.Paper{
		Width:    width + 2,
		Height:   height + 2,
		Scale:    1,
		Mirrored: l.RightToLeft(),
		Chinese:  strings.HasPrefix(l.Tag(), "zh"),
	})
	c.NewPage("")
	draw(c)
	return template.HTML(c.SVG(1, name)) //nolint:gosec // the press escapes every text
}

func wheel(l *language.Language, year int, inner []*convert.Calendar) template.HTML {
	const radius = 62
	name := l.Text("The months of {year} as a wheel, with a ring for each calendar", "year", l.Number(year))
	rings := figure.Wheel{
		Span:      civil.Gregorian.Years(year, year),
		Calendars: append([]*convert.Calendar{convert.Gregorian}, inner...),
	}
	return drawn(l, 2*radius+4, 2*radius+4, name, func(c *press.Canvas) {
		rings.Draw(c, l, press.At(c.Bounds.Center(), c.Bounds.H/2), radius)
	})
}
