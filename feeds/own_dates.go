package feeds

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"taqwim/engine/anniversary"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
)

// The kinds of one's own dates.
const (
	Yahrzeit    Kind = "yahrzeit"
	Birthday    Kind = "birthday"
	Anniversary Kind = "anniversary"
	OneOff      Kind = "event" // it does not recur
)

var ownDates = Series{
	Name:    "own-dates",
	Title:   "Yahrzeits, birthdays and other dates",
	Summary: "A family's or a community's own dates, from its own list.",
	Color:   "indigo",
	kinds:   []Kind{Yahrzeit, Birthday, Anniversary, OneOff},
	events: func(span chrono.Span, s *Selection) batches {
		return yearly(hebrew.Present.YearOf, newRemembrancer(s).add)(span, s)
	},
}

// An OwnDate is one row of a family's or a community's list.
type OwnDate struct {
	Kind       Kind
	Name, Note string
	// Date is the original day, in the calendar by which it recurs. If Yearless, its year only stands in for one.
	Date     convert.Date
	Yearless bool
	Customs  []hebrew.Custom // none for the selection's
	Label    string          // if not empty, it takes the place of the kind in the title
}

// Key is the same for two rows that are one date of one person, whatever their notes. It shows neither.
func (d *OwnDate) Key() string {
	year := d.Date.Year
	if d.Yearless {
		year = 0
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%s\n%s\n%s %d %s %d", d.Kind, strings.ToLower(d.Name), d.Date.Calendar.Name, year, d.Date.Month.Name, d.Date.Day))
	return fmt.Sprintf("%.10x", sum)
}

func (d *OwnDate) day() chrono.Day { return d.Date.Month.First.Add(d.Date.Day - 1) }

// intercalation returns that of the date's calendar, if it is a Hebrew one.
func (d *OwnDate) intercalation() (hebrew.Intercalation, bool) {
	if d.Date.Calendar == convert.HebrewQaini {
		return hebrew.Qaini, true
	}
	return hebrew.Present, d.Date.Calendar == convert.Hebrew
}

// A recurring is an own date, with what is worked out once for all years.
type recurring struct {
	*OwnDate
	key    string
	hebrew hebrew.Date
}

// A remembrancer finds the anniversaries of a selection's own dates.
type remembrancer struct {
	*Selection
	dates []recurring
	times *timekeeper // nil without a place
}

func newRemembrancer(s *Selection) *remembrancer {
	r := &remembrancer{Selection: s, dates: make([]recurring, len(s.Dates))}
	for i := range s.Dates {
		d := recurring{OwnDate: &s.Dates[i], key: s.Dates[i].Key()}
		if in, isHebrew := d.intercalation(); isHebrew {
			if d.hebrew = in.Date(d.day()); d.Yearless {
				d.hebrew.Year = 0
			}
		}
		r.dates[i] = d
	}
	// By name, so that the order of the rows changes nothing.
	slices.SortFunc(r.dates, func(a, b recurring) int {
		return cmp.Or(strings.Compare(a.Name, b.Name), strings.Compare(a.key, b.key))
	})
	if s.Place != nil {
		r.times = newTimekeeper(s)
	}
	return r
}

// A calendarYear is a year of any calendar.
type calendarYear struct {
	number int
	months []chrono.Month
	hebrew *hebrew.Year
}

// A remembrance is one anniversary of one date.
type remembrance struct {
	*recurring
	anniversary.Occurrence
	year   int
	second bool // it is kept in both Adars, and this is the later
}

func (r *remembrancer) add(list []Event, number int, _ *Selection) []Event {
	span, years := hebrew.Present.Year(number).Span, map[*convert.Calendar][]calendarYear{}
	var found []remembrance
	for i := range r.dates {
		d := &r.dates[i]
		calendar := d.Date.Calendar
		if d.Kind == OneOff {
			found = append(found, remembrance{recurring: d, Occurrence: anniversary.Occurrence{Day: d.day()}, year: d.Date.Year})
			continue
		}
		if years[calendar] == nil {
			in, _ := d.intercalation()
			// From the day before, since a missing last day is kept on the next.
			for n := calendar.YearOf(span.First.Add(-1)); n <= calendar.YearOf(span.Last); n++ {
				years[calendar] = append(years[calendar], calendarYear{n, calendar.Months(n), in.Year(n)})
			}
		}
		for _, year := range years[calendar] {
			if d.Yearless || year.number > d.Date.Year {
				found = r.appendIn(found, d, year)
			}
		}
	}
	found = slices.DeleteFunc(found, func(m remembrance) bool { return !span.Contains(m.Day) })
	slices.SortStableFunc(found, func(a, b remembrance) int { return cmp.Compare(a.Day, b.Day) })
	for i := range found {
		list = append(list, r.event(&found[i]))
	}
	return list
}

func (r *remembrancer) appendIn(found []remembrance, d *recurring, year calendarYear) []remembrance {
	m := remembrance{recurring: d, year: year.number}
	in, isHebrew := d.intercalation()
	switch {
	case !isHebrew:
		m.Occurrence = anniversary.In(year.months, d.Date.Month, d.Date.Day, d.Kind == Yahrzeit)
	case d.Kind != Yahrzeit:
		m.Occurrence = anniversary.Birthday(d.hebrew, year.hebrew)
	case len(d.Customs) == 1:
		m.Occurrence = anniversary.Yahrzeit(in, d.hebrew, year.hebrew, d.Customs[0])
	case len(d.Customs) == 0:
		m.Occurrence = anniversary.Yahrzeit(in, d.hebrew, year.hebrew, r.Custom)
	default:
		if m.Occurrence = anniversary.Yahrzeit(in, d.hebrew, year.hebrew, hebrew.Ashkenazi); m.Rule == anniversary.FirstAdar {
			found = append(found, m)
			m.Occurrence, m.second = anniversary.Yahrzeit(in, d.hebrew, year.hebrew, hebrew.Sephardi), true
		}
	}
	return append(found, m)
}
