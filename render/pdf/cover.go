package pdf

import (
	"taqwim/engine/convert"
	"taqwim/feeds/language"
	"taqwim/render/internal/figure"
	"taqwim/render/internal/press"
)

func (d *document) cover() {
	frame := d.Bounds.Inset(11, 11)
	d.Rect(frame, press.Filled(press.White, press.Red, 0.7))
	d.Rect(frame.Inset(1.4, 1.4), press.Filled(press.White, press.Red, press.Thin))
	room := frame.Inset(12, 12)
	if d.Logo != nil {
		room = room.Below(d.Picture(room.Tall(22).Inset(room.W/4, 0), press.Middle, &d.Logo.picture).Bottom())
	}

	title := titleStyle.Sized(40)
	for float64(len(d.Wrap(d.Title, title, room.W)))*title.Leading() > 27 && title.Size > 9 {
		title.Size--
	}
	subtitle := d.l.Text("An almanac for the year {year} of the {calendar} calendar",
		"year", d.l.Years(d.calendar, d.Year, d.calendar.YearOf(d.span.Last)), "calendar", d.calendarName(d.l))
	y := d.Lines(room.Center(), room.Y+room.H*0.015, press.Middle, d.wrapAtMost(12, d.Title, title, room.W), title)
	y = d.Lines(room.Center(), y, press.Middle, d.wrapAtMost(2, subtitle, leadStyle, room.W), leadStyle)

	own := d.shown()
	listed := own
	if s := d.subjects(); d.Beside == nil && (s.Uighur || s.Qaini) { // its reader compares calendars
		listed = convert.CalendarsOf(d.span, convert.Calendars())
	}
	const step, code = 5.5, 22.0
	foot := room.Below(room.Bottom()-step*float64((len(listed)+1)/2)).Inset(room.W*0.04, 0)
	if len(listed) > 1 {
		d.yearsIn(listed, foot, step)
	}
	middle := room.Below(y).Tall(foot.Y - y - 5)
	if d.code != nil {
		middle.H -= code
		d.Pattern(press.Area(room.Center()-code/2, middle.Bottom(), code, code), d.code)
	}
	figure.Wheel{Span: d.span, Calendars: own, WeekStarts: d.WeekStarts}.
		Draw(d.Canvas, d.l, press.At(room.Center(), middle.Y+middle.H/2), min(room.W/2-3, middle.H/2-7))
}

func (d *document) yearsIn(calendars []*convert.Calendar, room press.Box, step float64) {
	rows := (len(calendars) + 1) / 2
	nameStyle, yearStyle := captionStyle.Sized(8.6), bodyStyle.Sized(8.6)
	for i, calendar := range calendars {
		row := room.Slice(i/rows, 2, 12).Below(room.Y + float64(i%rows)*step).Tall(step)
		baseline := row.Bottom() - 1.7
		name := d.l.Name(language.Calendars, calendar.Title)
		years := d.l.Years(calendar, calendar.YearOf(d.span.First), calendar.YearOf(d.span.Last))
		d.Text(row.X, baseline, press.Start, d.Shorten(name, nameStyle, row.W*0.62), nameStyle)
		d.Text(row.End(), baseline, press.End, years, yearStyle)
		d.Rule(row, row.Bottom(), press.Faint, press.Thin)
	}
}
