package pdf

import (
	"strings"

	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

// otherDays words the events that a timetable has no row for, a day at a time.
func (d *document) otherDays(events []feeds.Event) (days []string) {
	for i, e := range events {
		if i > 0 && e.First == events[i-1].First {
			days[len(days)-1] = d.l.Join(days[len(days)-1], e.Label)
			continue
		}
		date := d.l.DayAndShortMonth(convert.Civil(d.civil).Date(e.First))
		unbroken := strings.ReplaceAll(date, " ", "\u00A0")
		day := d.l.Text("a date, and what is on it|{date}: {events}", "date", unbroken, "events", e.Label)
		days = append(days, day)
	}
	return days
}

const (
	otherColumns = 4
	otherGutter  = 2.0
	otherIndent  = 2.0
)

// An otherLine is a line of those days. One that runs on is indented.
type otherLine struct {
	text   string
	indent float64
}

func (d *document) otherLines(days []string, s press.Style, room press.Box) (lines []otherLine) {
	width := room.Slice(0, otherColumns, otherGutter).W - otherIndent
	for _, day := range days {
		indent := 0.0
		for _, line := range d.Wrap(day, s, width) {
			lines = append(lines, otherLine{line, indent})
			indent = otherIndent
		}
	}
	return lines
}

func (d *document) drawOthers(lines []otherLine, s press.Style, room press.Box) {
	for len(lines) > 0 {
		rows := min(int(room.H/s.Leading()+tolerance), rowsFor(lines))
		fitting := min(len(lines), max(0, rows)*otherColumns)
		for i, line := range lines[:fitting] {
			x := room.Slice(i/rows, otherColumns, otherGutter).X + line.indent
			y := room.Y + float64(i%rows)*s.Leading() + s.Em()
			d.Text(x, y, press.Start, line.text, s)
		}
		lines = lines[fitting:]
		if len(lines) > 0 {
			room = d.sheetPage()
		}
	}
}

func rowsFor(lines []otherLine) int { return (len(lines) + otherColumns - 1) / otherColumns }
