package pdf

import (
	"taqwim/engine/chrono"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

// A density is one way of setting a month, from roomy to tight.
type density struct {
	entrySize, noteSize float64
	remarks             bool
}

var densities = []density{{6.8, 7.8, true}, {6.5, 7.2, true}, {6.8, 7.6, false}, {6.2, 6.8, false}}

const (
	dayIndent    = 6.0
	monthSpacing = 3.0
)

func (d *document) bookMonth(room press.Box, month chrono.Month) {
	room = d.monthHeader(room, month, titleStyle)
	g := d.newGrid(month, room, press.Type(press.Regular, 13, press.Black), func(e feeds.Event) string { return e.Label })
	moladStyle := bodyStyle.Sized(7.8)
	var moladot []string
	for _, sentence := range d.underGrid(month) {
		moladot = append(moladot, d.Wrap(sentence, moladStyle, room.W)...)
	}
	free := room.H - float64(len(moladot))*moladStyle.Leading() - 3*monthSpacing
	how := d.chooseDensity(g, month, room, free)
	g.draw()
	y := d.Lines(room.X, g.area.Bottom()+monthSpacing, press.Start, moladot, moladStyle) + monthSpacing
	rest := d.monthNotes(g, month, room, how).draw(room.Below(y), func() press.Box { return d.continuation(d.newLeaf(""), month) })
	for line := rest.Bottom(); line > rest.Y+6; line -= 8 {
		d.Rule(rest, line, press.Faint, press.Thin)
	}
}

// chooseDensity fits the grid, on one page with its notes if that can be done.
func (d *document) chooseDensity(g *grid, month chrono.Month, room press.Box, free float64) density {
	for _, how := range densities {
		// Months look alike if their grids are the same height, so that is tried first.
		g.fit(free, how.entrySize)
		_, height := d.monthNotes(g, month, room, how).balance()
		if g.fit(min(free-height, 0.66*room.H), how.entrySize) || g.fit(free-height, how.entrySize) {
			return how
		}
	}
	if !g.fitMost(free, densities[len(densities)-1].entrySize) {
		d.Failf("%s does not fit", month.Name)
	}
	return densities[0]
}

func (d *document) continuation(room press.Box, month chrono.Month) press.Box {
	return d.chapterTitle(room, d.l.Text("{name}, continued", "name", d.monthName(month)))
}

func (d *document) monthNotes(g *grid, month chrono.Month, room press.Box, how density) *noteList {
	list := d.newNoteList(room, dayIndent, how.noteSize)
	said := map[string]bool{}
	for _, event := range d.eventsIn(month.Span) {
		if event.HasFootnote() || (event.IsBrief() && g.holds(event)) {
			continue
		}
		title, remark := event.Title, ""
		if event.First < month.First {
			title = d.l.Text("{name}, continued", "name", title)
		}
		if point := event.Point(); how.remarks && !said[point] {
			remark, said[point] = point, true
		}
		list.add(event, d.l.DayNumber(d.calendar, max(event.First, month.First).Sub(month.First)+1), title, remark)
	}
	return list
}
