package pdf

import (
	"slices"

	"taqwim/feeds"
	"taqwim/render/internal/press"
)

// A clock is a time as the timetable prints it. The zero clock is one that was not chosen.
type clock struct {
	text      string
	isMissing bool // the sun gives none
}

// A restRow is a row of the timetable.
type restRow struct {
	feeds.RestDay
	candles, havdalah clock
}

func (d *document) clockOf(e *feeds.Event) clock {
	switch {
	case e == nil:
		return clock{}
	case e.Time.IsZero():
		return clock{text: "–", isMissing: true}
	}
	return clock{text: d.l.Time(e.Time.Hour(), e.Time.Minute())}
}

func (d *document) restRowOf(day feeds.RestDay) restRow {
	const morning = 6 // o'clock
	row := restRow{RestDay: day, candles: d.clockOf(day.Candles), havdalah: d.clockOf(day.Havdalah)}
	if day.MustWait && day.Candles != nil && !row.candles.isMissing {
		row.candles.text += "*"
	}
	if day.Havdalah != nil && !row.havdalah.isMissing && day.Havdalah.Time.Hour() < morning {
		row.havdalah.text = d.l.WeekdayInitial(day.Day.Add(1).Weekday()) + " " + row.havdalah.text
	}
	return row
}

func (d *document) timetableNote(rows []restRow) string {
	note := d.l.Text("Candles are lit on the evening before the day shown. * Not before this time, from a flame already lit.")
	hasDash := func(r restRow) bool { return r.candles.isMissing || r.havdalah.isMissing }
	if slices.ContainsFunc(rows, hasDash) {
		return d.l.Sentences(note, d.l.Text("Where there is a dash, the sun gives no time; follow local practice."))
	}
	return note
}

// timetable sets the days of rest in two columns, and the other days in small type under them.
func (d *document) timetable(room press.Box) {
	const roomyRow, tallestRow, mostRunTogether = 4.8, 7.5, 1000
	rests, events := d.Selection.Timetable(d.span)
	var rows []restRow
	for _, day := range rests {
		rows = append(rows, d.restRowOf(day))
	}
	note := d.timetableNote(rows)
	others := d.otherDays(events)
	half := (len(rows) + 1) / 2

	var small press.Style
	stepWith := func(lines int) float64 {
		lines += len(d.Wrap(note, small, room.W)) + 1
		return (room.H - float64(lines)*small.Leading() - 1) / float64(half+1)
	}
	var lines []otherLine
	var step float64
	for _, size := range []float64{7.6, 6.8, 0} {
		small = d.Legible(bodyStyle.Sized(size))
		lines = d.otherLines(others, small, room)
		step = stepWith(rowsFor(lines))
		if step > roomyRow {
			break
		}
	}
	// On a small sheet the other days are run together, if that keeps it to one page.
	lowest := small.Leading() + 0.1
	together := d.l.Dotted(others...)
	isTight := step < lowest && len(lines) < mostRunTogether
	runsTogether := isTight && stepWith(len(d.Wrap(together, small, room.W))) >= lowest
	step = min(max(step, lowest), tallestRow)

	d.timetableColumn(room.Slice(0, 2, sheetGutter), rows[:half], step)
	d.timetableColumn(room.Slice(1, 2, sheetGutter), rows[half:], step)
	f := &flow{d, room.Below(room.Y + step*float64(half+1) + 1)}
	f.paragraph(note, small.As(press.Italic).In(press.Gray))
	if runsTogether {
		f.paragraph(together, small)
	} else {
		d.drawOthers(lines, small, f.room)
	}
}
