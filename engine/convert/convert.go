// Package convert gives every calendar one shape, so that a day can be shown
// in all of them and a date from any of them can be checked.
package convert

import (
	"fmt"
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/hijri"
	"taqwim/engine/persian"
	"taqwim/engine/seleucid"
	"taqwim/engine/uighur"
	"taqwim/engine/yazdigird"
)

// A Calendar is one way of naming days. Get one from [Calendars].
type Calendar struct {
	Name   string // as typed on the command line
	Title  string
	Mark   string // follows a date, to tell it from those of other calendars
	YearOf func(chrono.Day) int
	Months func(year int) []chrono.Month
}

// The calendars.
var (
	Gregorian     = &Calendar{"gregorian", "Gregorian", "", civil.Gregorian.YearOf, civil.Gregorian.Months}
	Julian        = &Calendar{"julian", "Julian", "(Julian)", civil.Julian.YearOf, civil.Julian.Months}
	Hebrew        = &Calendar{"hebrew", "Hebrew", "", hebrew.Present.YearOf, hebrewMonths(hebrew.Present)}
	HebrewQaini   = &Calendar{"hebrew-qaini", "Hebrew, al-Qâ'inî", "(al-Qâ'inî)", hebrew.Qaini.YearOf, hebrewMonths(hebrew.Qaini)}
	Uighur        = &Calendar{"uighur", "Chinese-Uighur", "", uighur.YearOf, uighurMonths}
	Yazdigird     = &Calendar{"yazdigird", "Yazdigird", "Y", yazdigird.YearOf, yazdigird.NewStyle.Months}
	YazdigirdOld  = &Calendar{"yazdigird-old", "Yazdigird, old style", "Y (old style)", yazdigird.YearOf, yazdigird.OldStyle.Months}
	Hijri         = &Calendar{"hijri", "Hijri, of the Zīj", "AH", hijri.Zij.YearOf, hijri.Zij.Months}
	HijriCivil    = &Calendar{"hijri-civil", "Hijri, civil", "AH (civil)", hijri.Civil.YearOf, hijri.Civil.Months}
	Seleucid      = &Calendar{"seleucid", "Seleucid", "SE", seleucid.Common.YearOf, seleucid.Common.Months}
	SeleucidQaini = &Calendar{"seleucid-qaini", "Seleucid, al-Qâ'inî", "SE (al-Qâ'inî)", seleucid.Qaini.YearOf, seleucid.Qaini.Months}
	Persian       = &Calendar{"persian", "Iranian", "SH", persian.YearOf, persian.Months}
)

// Calendars returns every calendar, the usual variant of each before the other.
func Calendars() []*Calendar {
	return []*Calendar{
		Gregorian, Julian, Hebrew, HebrewQaini, Uighur, Yazdigird, YazdigirdOld, Hijri, HijriCivil, Seleucid, SeleucidQaini, Persian,
	}
}

// Civil returns Gregorian or Julian.
func Civil(calendar civil.Calendar) *Calendar {
	if calendar == civil.Julian {
		return Julian
	}
	return Gregorian
}

func hebrewMonths(in hebrew.Intercalation) func(int) []chrono.Month {
	return func(year int) []chrono.Month {
		months := make([]chrono.Month, 0, 13)
		for _, month := range in.Year(year).Months {
			months = append(months, chrono.Month{Span: month.Span, Number: month.Name.Number(), Name: month.Name.String()})
		}
		return months
	}
}

func uighurMonths(year int) []chrono.Month {
	months := make([]chrono.Month, 0, 13)
	for _, month := range uighur.NewYear(year).Months {
		months = append(months, chrono.Month{Span: month.Span, Number: month.Number, Leap: month.Leap, Name: month.Name()})
	}
	return months
}

// A Date is a day as one calendar names it.
type Date struct {
	Calendar *Calendar
	Year     int
	Month    chrono.Month
	Day      int
}

// Date returns the date of a day.
func (c *Calendar) Date(day chrono.Day) Date {
	year := c.YearOf(day)
	months := c.Months(year)
	month := months[slices.IndexFunc(months, func(m chrono.Month) bool { return m.Contains(day) })]
	return Date{c, year, month, day.Sub(month.First) + 1}
}

// IsCivil reports whether the calendar is Gregorian or Julian.
func (c *Calendar) IsCivil() bool { return c == Gregorian || c == Julian }

// IsHebrew reports whether the calendar is the Hebrew one, under either intercalation.
func (c *Calendar) IsHebrew() bool { return c == Hebrew || c == HebrewQaini }

// Year returns the days of a year.
func (c *Calendar) Year(number int) chrono.Span {
	months := c.Months(number)
	return chrono.Span{First: months[0].First, Last: months[len(months)-1].Last}
}

// MonthsIn returns the months that touch a span, in order.
func (c *Calendar) MonthsIn(span chrono.Span) []chrono.Month {
	var months []chrono.Month
	for year, last := c.YearOf(span.First), c.YearOf(span.Last); year <= last; year++ {
		months = append(months, c.Months(year)...)
	}
	return slices.DeleteFunc(months, func(m chrono.Month) bool { return !m.Touches(span) })
}

// String returns the date in a form that no other calendar shares.
func (d Date) String() string {
	text := fmt.Sprintf("%d %s %d", d.Day, d.Month.Name, d.Year)
	if d.Calendar == Gregorian && d.Year < 100 {
		return text + " CE" // or 27 might be taken for 2027
	}
	if d.Calendar.Mark != "" {
		return text + " " + d.Calendar.Mark
	}
	return text
}
