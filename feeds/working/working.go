// Package working shows how dates come about, as data that each format renders in its own way.
// Every figure is read from the engine's results.
package working

import (
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

// A Document is a piece of working. Its sections have headings, except perhaps the first.
type Document struct {
	Title    string
	Sections []Section
}

// A Section is a heading and what stands under it.
type Section struct {
	Heading string
	Blocks  []Block
}

// A Block is a [Paragraph], a [Table] or one of the figures.
type Block interface{ isBlock() }

// A Paragraph is sentences that belong together.
type Paragraph struct {
	Role      Role
	Sentences []string
}

// A Role says how much weight a paragraph has.
type Role int

// The roles.
const (
	Body   Role = iota
	Lead        // the result, before its reasons
	Remark      // a caption or a source
)

// A Table is rows of equal length.
type Table struct {
	Header []string // nil if the rows explain themselves
	Rows   [][]string
	Marked int // a row to stress, counted from 1, or 0
}

func (Paragraph) isBlock() {}
func (Table) isBlock()     {}

// A writer adds to the end of a document.
type writer struct {
	*language.Language
	document Document
}

func write(l *language.Language, fill func(*writer)) Document {
	w := &writer{Language: l}
	fill(w)
	return w.document
}

func (w *writer) heading(text string) {
	w.document.Sections = append(w.document.Sections, Section{Heading: text})
}

// step starts a numbered section.
func (w *writer) step(text string) {
	number := 1
	for _, section := range w.document.Sections {
		if section.Heading != "" {
			number++
		}
	}
	w.heading(w.Text("numbered heading|{number}. {heading}", "number", w.Number(number), "heading", text))
}

func (w *writer) add(block Block) {
	if len(w.document.Sections) == 0 {
		w.heading("")
	}
	last := &w.document.Sections[len(w.document.Sections)-1]
	last.Blocks = append(last.Blocks, block)
}

func (w *writer) say(sentences ...string)    { w.add(Paragraph{Body, sentences}) }
func (w *writer) lead(sentences ...string)   { w.add(Paragraph{Lead, sentences}) }
func (w *writer) remark(sentences ...string) { w.add(Paragraph{Remark, sentences}) }

func (w *writer) header(titles ...language.Message) []string {
	cells := make([]string, len(titles))
	for i, title := range titles {
		cells[i] = w.Text(title)
	}
	return cells
}

func (t *Table) row(cells ...string) { t.Rows = append(t.Rows, cells) }

func (t *Table) dropColumn(column int) {
	t.Header = slices.Delete(t.Header, column, column+1)
	for i, row := range t.Rows {
		t.Rows[i] = slices.Delete(row, column, column+1)
	}
}

// dayAndISO gives a day in words and as ISO 8601.
func (w *writer) dayAndISO(day chrono.Day) string {
	if language.IsMedieval(day) {
		return w.Join(w.Day(day), w.Gregorian(civil.ISO(day)))
	}
	return w.Text("{day} ({iso})", "day", w.Day(day), "iso", civil.ISO(day))
}

// cell gives a day for a table: as ISO 8601, or before 1583 as a Julian date.
func (w *writer) cell(day chrono.Day) string {
	if language.IsMedieval(day) {
		return w.CivilDate(day)
	}
	return civil.ISO(day)
}

func (w *writer) numbers(numbers []int) string {
	items := make([]string, len(numbers))
	for i, n := range numbers {
		items[i] = w.Number(n)
	}
	return w.List(items...)
}

func (w *writer) intercalation(in hebrew.Intercalation) string {
	if in == hebrew.Qaini {
		return w.Text("al-Qâ'inî's intercalation")
	}
	return w.Text("the present intercalation")
}
