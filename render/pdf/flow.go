package pdf

import (
	"taqwim/feeds/working"
	"taqwim/render/internal/figure"
	"taqwim/render/internal/press"
)

// A flow sets blocks one under another, and goes on to a new page when one is full.
type flow struct {
	*document
	room press.Box
}

var roleStyles = map[working.Role]press.Style{working.Body: bodyStyle, working.Lead: leadStyle, working.Remark: captionStyle}

const (
	spareLines              = 8.0 // for cells that wrap
	headingHeight           = 10.0
	lowestRow, tallestRow   = 4.4, 6.8
	tableGap, tablePadding  = 3.0, 1.5
	tableMargin, tableBelow = 1.0, 2.5
)

// chapter sets a document from the top of a new page. Tables and figures grow to fill a single page.
func (d *document) chapter(chapter working.Document, bookmark string) {
	f := &flow{d, d.chapterTitle(d.newLeaf(bookmark), chapter.Title)}
	least, most := 0.0, 0.0
	for _, section := range chapter.Sections {
		if section.Heading != "" {
			least, most = least+headingHeight, most+headingHeight
		}
		for _, block := range section.Blocks {
			low, high := f.heights(block)
			least, most = least+low, most+high
		}
	}
	stretch := min(1, max(0, (f.room.H-least-spareLines)/(most-least+0.01)))
	for _, section := range chapter.Sections {
		if section.Heading != "" {
			first, _ := f.heights(section.Blocks[0])
			if _, splits := section.Blocks[0].(working.Table); splits {
				first = min(first, 30)
			}
			f.need(headingHeight + min(first, 110))
			f.heading(section.Heading)
		}
		for _, block := range section.Blocks {
			low, high := f.heights(block)
			f.block(block, low+stretch*(high-low))
		}
	}
}

func (f *flow) heights(block working.Block) (least, most float64) {
	switch block := block.(type) {
	case working.Paragraph:
		s := roleStyles[block.Role]
		height := float64(len(f.Wrap(f.l.Sentences(block.Sentences...), s, f.room.W)))*s.Leading() + 0.55*s.Em()
		return height, height
	case working.Table:
		rows := float64(len(block.Rows) + 1)
		return rows*lowestRow + tableMargin + tableBelow, rows*tallestRow + tableMargin + tableBelow
	}
	return figure.Heights(block)
}

func (f *flow) block(block working.Block, height float64) {
	switch block := block.(type) {
	case working.Paragraph:
		f.paragraph(f.l.Sentences(block.Sentences...), roleStyles[block.Role])
	case working.Table:
		f.table(block, (height-tableMargin-tableBelow)/float64(len(block.Rows)+1))
	default:
		f.need(height)
		figure.Draw(f.Canvas, f.l, block, f.room.Tall(height))
		f.skip(height)
	}
}

// need turns the page unless there is so much room, and reports whether it did.
func (f *flow) need(height float64) bool {
	if f.room.H >= height {
		return false
	}
	f.room = f.newLeaf("")
	return true
}

func (f *flow) skip(height float64) { f.room = f.room.Below(f.room.Y + height) }

func (f *flow) paragraph(text string, s press.Style) {
	for _, line := range f.Wrap(text, s, f.room.W) {
		f.need(s.Leading())
		f.Text(f.room.X, f.room.Y+s.Em(), press.Start, line, s)
		f.skip(s.Leading())
	}
	f.skip(0.55 * s.Em())
}

func (f *flow) heading(text string) {
	f.skip(3)
	f.paragraph(text, headingStyle)
}
