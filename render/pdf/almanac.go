// Package pdf draws printable almanacs. It is the only package that uses fpdf.
package pdf

import (
	"fmt"
	"io"
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
)

// A Layout is a kind of almanac.
type Layout string

// The layouts.
const (
	Book Layout = "book" // portrait, with a page for each month and a chapter for each subject
	Wall Layout = "wall" // twelve landscape months
)

// Layouts returns every layout.
func Layouts() []Layout { return []Layout{Book, Wall} }

// Signature stands near the end of every file that this package writes.
const Signature = "/Creator (" + creator + ")"

const creator = "Taqwim"

// An Almanac is one year to print.
type Almanac struct {
	Title      string
	Year       int
	Calendar   civil.Calendar
	Layout     Layout
	Paper      Paper
	WeekStarts time.Weekday
	Selection  feeds.Selection
}

// A document is an almanac being drawn.
type document struct {
	Almanac
	*canvas
	span   chrono.Span
	events []feeds.Event
}

// Write draws the almanac. The same almanac always gives the same bytes. A
// character of the title that [Unprintable] names is left out or printed as �.
func Write(w io.Writer, almanac Almanac) error {
	if !slices.Contains(Layouts(), almanac.Layout) {
		return fmt.Errorf("unknown layout %q", almanac.Layout)
	}
	c, err := newCanvas(almanac.Paper, almanac.Layout == Wall)
	if err != nil {
		return err
	}
	almanac.Title = printable(almanac.Title)
	d := &document{Almanac: almanac, canvas: c, span: almanac.Calendar.Years(almanac.Year, almanac.Year)}
	d.events = slices.Collect(almanac.Selection.Events(d.span))
	if almanac.Layout == Wall {
		d.wall()
	} else {
		d.book()
	}
	return c.finish(w, almanac.Title+" "+d.yearName())
}

func (d *document) yearName() string {
	if d.Calendar == civil.Julian {
		return fmt.Sprint(d.Year, " (Julian)")
	}
	return fmt.Sprint(d.Year)
}

// shortDate returns a day as in "Thu 22 Apr", in the almanac's calendar.
func (d *document) shortDate(day chrono.Day) string {
	date := d.Calendar.Date(day)
	return fmt.Sprintf("%.3s %d %.3s", day.Weekday(), date.Day, date.Month)
}

// longDate returns a day as in "Thursday 22 April 2027", in the almanac's calendar.
func (d *document) longDate(day chrono.Day) string {
	return fmt.Sprint(day.Weekday(), " ", d.Calendar.Date(day))
}

// column returns a day's place in its week, from 0.
func (d *document) column(day chrono.Day) int { return day.Sub(day.OnOrBefore(d.WeekStarts)) }

// row returns the week of its month that a day is in, from 0.
func (d *document) row(month chrono.Month, day chrono.Day) int {
	return day.Sub(month.First.OnOrBefore(d.WeekStarts)) / 7
}

func (d *document) weekday(column int) time.Weekday { return (d.WeekStarts + time.Weekday(column)) % 7 }

func (d *document) eventsIn(span chrono.Span) []feeds.Event {
	var events []feeds.Event
	for i := range d.events {
		if d.events[i].Touches(span) {
			events = append(events, d.events[i])
		}
	}
	return events
}
