package pdf

import (
	"slices"

	"taqwim/engine/convert"
	"taqwim/render/internal/press"
)

// A restColumn is half of the timetable: a civil date, another, a name and two times in each row.
type restColumn struct {
	*document
	style, small press.Style
	other        *convert.Calendar // nil if there is none, or no room

	dateWidth, otherWidth, timeWidth float64
}

func (d *document) timetableColumn(room press.Box, rows []restRow, step float64) {
	const widthForTwoDates = 85
	c := restColumn{document: d}
	c.style = d.Legible(bodyStyle.Sized(min(8.6, room.W/10.5, step/1.45/press.MillimetresInPoint)))
	c.small = d.Legible(c.style.Sized(c.style.Size - 1.4).In(press.Gray))
	if room.W > widthForTwoDates {
		c.other = d.secondCalendar()
	}
	c.measure(rows)

	baseline := room.Y + (step+c.style.CapHeight())/2
	c.drawHeader(room, baseline)
	d.Rule(room, room.Y+step, press.Black, press.Thick/2)
	for _, row := range rows {
		room = room.Below(room.Y + step)
		baseline += step
		c.drawRow(row, room.Tall(step), baseline)
		d.Rule(room, room.Y+step, press.Faint, press.Thin)
	}
}

// secondCalendar returns the first that is shown beside the civil one, or nil.
func (d *document) secondCalendar() *convert.Calendar {
	civil := convert.Civil(d.civil)
	for _, calendar := range append(slices.Clone(d.beside), d.calendar) {
		if calendar != civil {
			return calendar
		}
	}
	return nil
}

func (c *restColumn) date(row restRow) string { return c.l.ShortDay(convert.Civil(c.civil), row.Day) }

func (c *restColumn) otherDate(row restRow) string {
	return c.l.DayAndShortMonth(c.other.Date(row.Day))
}

func (c *restColumn) measure(rows []restRow) {
	const widestOther = 16
	bold := c.style.As(press.Bold)
	c.timeWidth = c.Width(c.l.Time(20, 0)+"*", bold) + 3
	for _, row := range rows {
		c.timeWidth = max(c.timeWidth, c.Width(row.havdalah.text, bold)+1.5)
		c.dateWidth = max(c.dateWidth, c.Width(c.date(row), c.style)+2)
		if c.other != nil {
			c.otherWidth = max(c.otherWidth, min(widestOther, c.Width(c.otherDate(row), c.small))+1.5)
		}
	}
}

func (c *restColumn) candlesAt(room press.Box) float64 { return room.End() - 2*c.timeWidth }

func (c *restColumn) drawHeader(room press.Box, baseline float64) {
	candles := c.Shorten(c.l.Text("short title|Candles"), c.small, 3*c.timeWidth)
	c.Text(c.candlesAt(room)+c.timeWidth-3, baseline, press.End, candles, c.small)
	havdalah := c.Shorten(c.l.Text("Havdalah"), c.small, c.timeWidth+2)
	c.Text(room.End(), baseline, press.End, havdalah, c.small)
}

func (c *restColumn) drawRow(row restRow, area press.Box, baseline float64) {
	style := c.style
	if row.IsFestival {
		c.Fill(area.Inset(0, press.Thin), press.Sand)
		style = style.As(press.Bold)
	}
	x := area.X + 1
	c.Text(x, baseline, press.Start, c.date(row), c.style)
	x += c.dateWidth
	if c.other != nil {
		c.Text(x, baseline, press.Start, c.Shorten(c.otherDate(row), c.small, c.otherWidth-1), c.small)
	}
	x += c.otherWidth
	candles := c.candlesAt(area)
	label := c.Shrunk(style.In(press.Blue), row.Name, candles-x-1.2)
	c.Text(x, baseline, press.Start, c.Shorten(row.Name, label, candles-x-1), label)
	c.Text(candles, baseline, press.Start, row.candles.text, style)
	c.Text(area.End()-1, baseline, press.End, row.havdalah.text, style)
}
