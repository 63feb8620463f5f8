package pdf

import (
	"slices"
	"strconv"

	"taqwim/engine/chrono"
	"taqwim/feeds"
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
	height         float64
}

func (d *document) bookMonth(room box, month chrono.Month) {
	room = d.monthHeader(room, month, titleStyle)
	g := d.newGrid(month, room, style{regular, 13, black}, 5.8, func(e feeds.Event) string { return e.Label })
	moladStyle := bodyStyle.sized(7.8)
	var moladot []string
	for _, sentence := range d.moladot(month) {
		moladot = append(moladot, d.wrap(sentence, moladStyle, room.w)...)
	}
	const spacing = 3.0

	try := func(how density, limit int) bool {
		columns, height := balance(d.notes(month, room.slice(0, 2, noteGutter).w, how))
		spare := room.h - height - float64(len(moladot))*moladStyle.leading() - 3*spacing
		// Months look alike if their grids are the same height, so that is tried first.
		if !g.fit(min(spare, 0.66*room.h), how.entrySize, limit) && !g.fit(spare, how.entrySize, limit) {
			return false
		}
		g.draw()
		y := d.lines(room.x, g.area.bottom()+spacing, left, moladot, moladStyle) + spacing
		for i, notes := range columns {
			d.drawNotes(room.below(y).slice(i, 2, noteGutter), notes, how)
		}
		for line := room.bottom(); line > y+height+6; line -= 8 {
			d.rule(room, line, faint, thin)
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
	d.failf("%s does not fit", month.Name)
}

func (d *document) notes(month chrono.Month, width float64, how density) []note {
	var notes []note
	remark := captionStyle.sized(how.noteSize - 0.6)
	for _, event := range d.eventsIn(month.Span) {
		if event.Kind == "molad" {
			continue // it has its own line
		}
		s := eventStyle(event, how.noteSize)
		n := note{event: event, day: max(event.First, month.First).Sub(month.First) + 1}
		title := event.Title
		if event.First < month.First {
			title += ", continued"
		}
		n.title = d.wrapLabel(title, s, width-noteIndent-d.width(event.HebrewName+"  ", s.as(regular)))
		if how.remarks {
			n.remarks = d.wrap(event.Point(), remark, width-noteIndent)
		}
		n.height = float64(len(n.title))*s.leading() + float64(len(n.remarks))*remark.leading() + noteGap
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

func (d *document) drawNotes(column box, notes []note, how density) {
	for _, n := range notes {
		s := eventStyle(n.event, how.noteSize)
		baseline := column.y + s.em()
		d.text(column.x+noteIndent-2.2, baseline, right, strconv.Itoa(n.day), s.as(bold).in(black))
		y := d.lines(column.x+noteIndent, column.y, left, n.title, s)
		d.text(column.right(), baseline, right, n.event.HebrewName, s.as(regular))
		d.lines(column.x+noteIndent, y, left, n.remarks, captionStyle.sized(how.noteSize-0.6))
		column = column.below(column.y + n.height)
	}
}
