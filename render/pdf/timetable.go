package pdf

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

// A restDay is a row of the timetable.
type restDay struct {
	day                     chrono.Day
	name, candles, havdalah string
	festival                bool
}

// restDays returns each Sabbath and festival, named even if only their times were chosen, and the UIDs of the events that they tell.
func (d *document) restDays() (rows []restDay, told map[string]bool) {
	festivals, _ := feeds.Find("hebrew-festivals")
	portions, _ := feeds.Find("torah-portions")
	span := chrono.Span{First: d.span.First.Add(-1), Last: d.span.Last}
	names := slices.Collect(feeds.Selection{Series: []*feeds.Series{festivals, portions}, Region: d.Selection.Region, Language: d.l}.Events(span))
	chosen, told := slices.Collect(d.Selection.Events(span)), map[string]bool{}
	take := func(events []feeds.Event, is func(feeds.Event) bool) (feeds.Event, bool) {
		for _, e := range slices.Backward(events) {
			if is(e) {
				told[e.UID()] = true
				return e, true
			}
		}
		return feeds.Event{}, false
	}
	clock := func(kind feeds.Kind, day chrono.Day) string {
		if e, found := take(chosen, func(e feeds.Event) bool { return e.Kind == kind && e.First == day }); !found {
			return ""
		} else if e.Time.Hour() < 6 && !e.Time.IsZero() && kind == "havdalah" { // past midnight
			return d.l.WeekdayInitial(day.Add(1).Weekday()) + " " + d.l.Time(e.Time.Hour(), e.Time.Minute())
		} else if !e.Time.IsZero() {
			return d.l.Time(e.Time.Hour(), e.Time.Minute())
		}
		return "–"
	}
	rests := func(day chrono.Day) bool {
		return day.Weekday() == time.Saturday || slices.ContainsFunc(names, func(e feeds.Event) bool { return e.RestsOn(day) })
	}
	for day := d.span.First; day <= d.span.Last; day++ {
		if !rests(day) {
			continue
		}
		named, festival := take(names, func(e feeds.Event) bool { return e.RestsOn(day) })
		portion, _ := take(names, func(e feeds.Event) bool { return e.Kind == "torah-portion" && e.First == day })
		if !festival && portion.Label == "" {
			named, _ = take(names, func(e feeds.Event) bool { return e.First == day && e.Categories.Has(feeds.Major) })
			named.Label, _, _ = strings.Cut(named.Label, " (")
		}
		row := restDay{day, cmp.Or(named.Label, portion.Label), clock("candle-lighting", day.Add(-1)), clock("havdalah", day), festival}
		if rests(day.Add(-1)) && day.Weekday() != time.Saturday && len(row.candles) > len("–") {
			row.candles += "*"
		}
		rows = append(rows, row)
	}
	return rows, told
}

func (d *document) timetable(room press.Box) {
	rows, told := d.restDays()
	note := d.l.Text("Candles are lit on the evening before the day shown. * Not before this time, from a flame already lit.")
	if slices.ContainsFunc(rows, func(r restDay) bool { return r.candles == "–" || r.havdalah == "–" }) {
		note = d.l.Sentences(note, d.l.Text("Where there is a dash, the sun gives no time; follow local practice."))
	}
	others, half := d.otherDays(told), (len(rows)+1)/2
	var small press.Style
	stepWith := func(lines int) float64 {
		return (room.H - float64(lines+len(d.Wrap(note, small, room.W))+1)*small.Leading() - 1) / float64(half+1)
	}
	var lines []otherLine
	var step float64
	for _, size := range []float64{7.6, 6.8, 0} {
		small = d.Legible(bodyStyle.Sized(size))
		lines = d.otherLines(others, small, room)
		if step = stepWith((len(lines) + otherColumns - 1) / otherColumns); step > 4.8 {
			break
		}
	}
	// On a small sheet the other days are run together, if that keeps it to one page.
	lowest, together := small.Leading()+0.1, d.l.Dotted(others...)
	runOn := step < lowest && len(lines) < 1000 && stepWith(len(d.Wrap(together, small, room.W))) >= lowest
	step = min(max(step, lowest), 7.5)
	d.timetableColumn(room.Slice(0, 2, sheetGutter), rows[:half], step)
	d.timetableColumn(room.Slice(1, 2, sheetGutter), rows[half:], step)
	f := &flow{d, room.Below(room.Y + step*float64(half+1) + 1)}
	if f.paragraph(note, small.As(press.Italic).In(press.Gray)); runOn {
		f.paragraph(together, small)
	} else {
		d.drawOthers(lines, small, f.room)
	}
}

func (d *document) timetableColumn(room press.Box, rows []restDay, step float64) {
	s := d.Legible(bodyStyle.Sized(min(8.6, room.W/10.5, step/1.45/press.MillimetresInPoint)))
	small, civil := d.Legible(s.Sized(s.Size-1.4).In(press.Gray)), convert.Civil(d.civil)
	dateWidth, otherWidth, timeWidth := 0.0, 0.0, d.Width(d.l.Time(20, 0)+"*", s.As(press.Bold))+3
	var other *convert.Calendar
	if i := slices.IndexFunc(append(slices.Clone(d.beside), d.calendar), func(c *convert.Calendar) bool { return c != civil }); i >= 0 && room.W > 85 {
		other = append(slices.Clone(d.beside), d.calendar)[i]
	}
	for _, r := range rows {
		timeWidth = max(timeWidth, d.Width(r.havdalah, s.As(press.Bold))+1.5)
		if dateWidth = max(dateWidth, d.Width(d.l.ShortDay(civil, r.day), s)+2); other != nil {
			otherWidth = max(otherWidth, min(16, d.Width(d.l.DayAndShortMonth(other.Date(r.day)), small))+1.5)
		}
	}
	candles, name := room.End()-2*timeWidth, room.X+1+dateWidth+otherWidth
	baseline := room.Y + (step+s.CapHeight())/2
	d.Text(candles+timeWidth-3, baseline, press.End, d.Shorten(d.l.Text("short title|Candles"), small, 3*timeWidth), small)
	d.Text(room.End(), baseline, press.End, d.Shorten(d.l.Text("Havdalah"), small, timeWidth+2), small)
	d.Rule(room, room.Y+step, press.Black, press.Thick/2)
	for _, r := range rows {
		room, baseline = room.Below(room.Y+step), baseline+step
		style := s
		if r.festival {
			d.Fill(room.Tall(step).Inset(0, press.Thin), press.Sand)
			style = s.As(press.Bold)
		}
		if d.Text(room.X+1, baseline, press.Start, d.l.ShortDay(civil, r.day), s); other != nil {
			d.Text(room.X+1+dateWidth, baseline, press.Start, d.Shorten(d.l.DayAndShortMonth(other.Date(r.day)), small, otherWidth-1), small)
		}
		label := d.Shrunk(style.In(press.Blue), r.name, candles-name-1.2)
		d.Text(name, baseline, press.Start, d.Shorten(r.name, label, candles-name-1), label)
		d.Text(candles, baseline, press.Start, r.candles, style)
		d.Text(room.End()-1, baseline, press.End, r.havdalah, style)
		d.Rule(room, room.Y+step, press.Faint, press.Thin)
	}
}
