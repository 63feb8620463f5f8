package pdf

import (
	"slices"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

// otherDays gives the remaining events, a day at a time. A fast is named even if only its times were chosen.
func (d *document) otherDays(told map[string]bool) (days []string) {
	festivals, _ := feeds.Find("hebrew-festivals")
	fasts := slices.Collect(feeds.Selection{Series: []*feeds.Series{festivals}, Region: d.Selection.Region, Language: d.l, Only: feeds.Filter{Categories: feeds.Fasts}}.Events(d.span))
	var last chrono.Day
	for _, e := range d.events {
		label := e.Label
		if i := slices.IndexFunc(fasts, func(fast feeds.Event) bool { return fast.First == e.First }); i >= 0 && e.First != last && e.Categories.Has(feeds.Times) {
			label = d.l.Join(fasts[i].Label, label)
		}
		switch {
		case told[e.UID()]:
		case e.First == last:
			days[len(days)-1] = d.l.Join(days[len(days)-1], label)
		default:
			unbroken := strings.ReplaceAll(d.l.DayAndShortMonth(convert.Civil(d.civil).Date(e.First)), " ", "\u00A0")
			days, last = append(days, d.l.Text("a date, and what is on it|{date}: {events}", "date", unbroken, "events", label)), e.First
		}
	}
	return days
}

const otherColumns, otherIndent = 4, 2.0

// An otherLine is a line of those days. One that runs on is indented.
type otherLine struct {
	text   string
	indent float64
}

func (d *document) otherLines(days []string, s press.Style, room press.Box) (lines []otherLine) {
	for _, day := range days {
		for i, line := range d.Wrap(day, s, room.Slice(0, otherColumns, 2).W-otherIndent) {
			lines = append(lines, otherLine{line, otherIndent * float64(min(i, 1))})
		}
	}
	return lines
}

func (d *document) drawOthers(lines []otherLine, s press.Style, room press.Box) {
	for len(lines) > 0 {
		rows := min(int(room.H/s.Leading()+0.01), (len(lines)+otherColumns-1)/otherColumns)
		for i, line := range lines[:min(len(lines), max(0, rows)*otherColumns)] {
			d.Text(room.Slice(i/rows, otherColumns, 2).X+line.indent, room.Y+float64(i%rows)*s.Leading()+s.Em(), press.Start, line.text, s)
		}
		if lines = lines[min(len(lines), max(0, rows)*otherColumns):]; len(lines) > 0 {
			room = d.sheetPage()
		}
	}
}
