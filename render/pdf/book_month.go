package pdf

import (
	"slices"

	"taqwim/engine/chrono"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

// A density is one way of setting a month, from roomy to tight.
type density struct {
	entrySize, noteSize float64
	remarks             bool
}

var densities = []density{{6.8, 7.8, true}, {6.5, 7.2, true}, {6.8, 7.6, false}, {6.2, 6.8, false}, {5.9, 6.1, false}}

const (
	noteGutter = 7.0
	noteIndent = 6.0
	noteGap    = 0.7
)

// A note is an event in the list under the grid, which names every one in full.
type note struct {
	event          feeds.Event
	day            int
	title, remarks []string
	hebrew         string
	height         float64
}

func (d *document) bookMonth(room press.Box, month chrono.Month) {
	room = d.monthHeader(room, month, titleStyle)
	g := d.newGrid(month, room, press.Type(press.Regular, 13, press.Black), 5.8, func(e feeds.Event) string { return e.Label })
	moladStyle := bodyStyle.Sized(7.8)
	var moladot []string
	for _, sentence := range d.moladot(month) {
		moladot = append(moladot, d.Wrap(sentence, moladStyle, room.W)...)
	}
	const spacing = 3.0

	try := func(how density, limit int) bool {
		columns, height := balance(d.notes(month, room.Slice(0, 2, noteGutter).W, how))
		spare := room.H - height - float64(len(moladot))*moladStyle.Leading() - 3*spacing
		// Months look alike if their grids are the same height, so that is tried first.
		if !g.fit(min(spare, 0.66*room.H), how.entrySize, limit) && !g.fit(spare, how.entrySize, limit) {
			return false
		}
		g.draw()
		y := d.Lines(room.X, g.area.Bottom()+spacing, press.Start, moladot, moladStyle) + spacing
		for i, notes := range columns {
			d.drawNotes(room.Below(y).Slice(i, 2, noteGutter), notes, how)
		}
		for line := room.Bottom(); line > y+height+6; line -= 8 {
			d.Rule(room, line, press.Faint, press.Thin)
		}
		return true
	}
	for _, how := range densities {
		if try(how, g.mostEntries()) {
			return
		}
	}
	for limit := g.mostEntries() - 1; limit >= 0; limit-- {
		if try(densities[len(densities)-1], limit) {
			return
		}
	}
	d.Failf("%s does not fit", month.Name)
}

func (d *document) notes(month chrono.Month, width float64, how density) []note {
	var notes []note
	remark := captionStyle.Sized(how.noteSize - 0.6)
	for _, event := range d.eventsIn(month.Span) {
		if event.Kind == "molad" {
			continue // it has its own line
		}
		s := eventStyle(event, how.noteSize)
		n := note{event: event, day: max(event.First, month.First).Sub(month.First) + 1}
		title := event.Title
		if event.First < month.First {
			title = d.l.Text("{name}, continued", "name", title)
		}
		if !d.l.WritesHebrew() {
			n.hebrew = event.HebrewName
		}
		n.title = d.WrapLabel(title, s, width-noteIndent-d.Width(n.hebrew+"  ", s.As(press.Regular)))
		if how.remarks {
			n.remarks = d.Wrap(event.Point(), remark, width-noteIndent)
		}
		n.height = float64(len(n.title))*s.Leading() + float64(len(n.remarks))*remark.Leading() + noteGap
		notes = append(notes, n)
	}
	return notes
}

// balance splits notes into two columns, and returns the height of the first, which is the taller.
func balance(notes []note) (columns [2][]note, height float64) {
	total := 0.0
	for _, n := range notes {
		total += n.height
	}
	split := slices.IndexFunc(notes, func(n note) bool {
		height += n.height
		return height >= total/2
	}) + 1
	return [2][]note{notes[:split], notes[split:]}, height
}

func (d *document) drawNotes(column press.Box, notes []note, how density) {
	for _, n := range notes {
		s := eventStyle(n.event, how.noteSize)
		baseline := column.Y + s.Em()
		d.Text(column.X+noteIndent-2.2, baseline, press.End, d.l.Number(n.day), s.As(press.Bold).In(press.Black))
		y := d.Lines(column.X+noteIndent, column.Y, press.Start, n.title, s)
		d.Text(column.End(), baseline, press.End, n.hebrew, s.As(press.Regular))
		d.Lines(column.X+noteIndent, y, press.Start, n.remarks, captionStyle.Sized(how.noteSize-0.6))
		column = column.Below(column.Y + n.height)
	}
}
