package pdf

import (
	"slices"

	"taqwim/feeds"
	"taqwim/render/internal/press"
)

const (
	noteGutter = 7.0
	noteGap    = 0.7
)

// A note is an event in a list that names it in full.
type note struct {
	date, hebrew   string
	style          press.Style
	title, remarks []string
	height         float64
}

// A noteList is notes that are set alike, in two columns.
type noteList struct {
	*document
	width, indent float64 // of a column, and of the dates in it
	size          float64
	notes         []note
}

func (d *document) newNoteList(room press.Box, indent, size float64) *noteList {
	return &noteList{document: d, width: room.Slice(0, 2, noteGutter).W, indent: indent, size: d.Legible(bodyStyle.Sized(size)).Size}
}

func (n *noteList) remarkStyle() press.Style { return n.Legible(captionStyle.Sized(n.size - 0.6)) }

func (n *noteList) add(event feeds.Event, date, title, remark string) {
	added, width := note{date: date, style: eventStyle(event, n.size)}, n.width-n.indent
	if !n.l.WritesHebrew() && n.Width(event.HebrewName, added.style) < width/2 {
		added.hebrew = event.HebrewName
	}
	added.title = n.WrapLabel(title, added.style, width-n.Width(added.hebrew+"  ", added.style))
	if remark != "" {
		added.remarks = n.Wrap(remark, n.remarkStyle(), width)
	}
	added.height = float64(len(added.title))*added.style.Leading() + float64(len(added.remarks))*n.remarkStyle().Leading() + noteGap
	n.notes = append(n.notes, added)
}

// balance returns where to split the notes into two columns, and the height of the first, which is the taller.
func (n *noteList) balance() (split int, height float64) {
	total := 0.0
	for _, note := range n.notes {
		total += note.height
	}
	return slices.IndexFunc(n.notes, func(note note) bool {
		height += note.height
		return height >= total/2
	}) + 1, height
}

// draw sets the notes, on as many more pages as they need, and returns the room that is left.
func (n *noteList) draw(room press.Box, nextPage func() press.Box) press.Box {
	for {
		if split, height := n.balance(); height <= room.H {
			n.drawColumn(room.Slice(0, 2, noteGutter), split)
			n.drawColumn(room.Slice(1, 2, noteGutter), len(n.notes))
			return room.Below(room.Y + height)
		}
		n.drawColumn(room.Slice(0, 2, noteGutter), len(n.notes))
		if n.drawColumn(room.Slice(1, 2, noteGutter), len(n.notes)); len(n.notes) == 0 {
			return room.Below(room.Bottom())
		}
		if room = nextPage(); n.notes[0].height > room.H {
			n.Failf("%q does not fit", n.notes[0].title[0])
			return room
		}
	}
}

// drawColumn sets and removes up to so many notes.
func (n *noteList) drawColumn(column press.Box, most int) {
	for ; most > 0 && n.notes[0].height <= column.H+0.01; most-- {
		note := n.notes[0]
		baseline := column.Y + note.style.Em()
		n.Text(column.X+n.indent-2.2, baseline, press.End, note.date, note.style.As(press.Bold).In(press.Black))
		n.Text(column.End(), baseline, press.End, note.hebrew, note.style.As(press.Regular))
		y := n.Lines(column.X+n.indent, column.Y, press.Start, note.title, note.style)
		n.Lines(column.X+n.indent, y, press.Start, note.remarks, n.remarkStyle())
		column, n.notes = column.Below(column.Y+note.height), n.notes[1:]
	}
}
