package page

import (
	"cmp"
	"html/template"

	"taqwim/feeds/language"
	"taqwim/feeds/working"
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
		s := section{Heading: from.Heading}
		name := cmp.Or(from.Heading, source.Title)
		for _, each := range from.Blocks {
			s.Blocks = append(s.Blocks, blockOf(l, each, name))
		}
		d.Sections = append(d.Sections, s)
	}
	return d
}

func blockOf(l *language.Language, source working.Block, name string) block {
	switch source := source.(type) {
	case working.Paragraph:
		return block{Name: name, Paragraph: &source}
	case working.Table:
		return block{Name: name, Table: &source}
	}
	return block{Name: name, Figure: figureOf(l, source, name)}
}
