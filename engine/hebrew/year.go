package hebrew

import (
	"strings"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/internal/floor"
)

// A Year is one year from Tishri to Elul. Get one from [Intercalation.Year].
type Year struct {
	chrono.Span
	Number  int
	NewYear NewYear
	Months  []Month // from Tishri
}

// Year works out the year with that number.
func (in Intercalation) Year(number int) *Year {
	y := &Year{Number: number, Months: make([]Month, mostMonths)}
	in.workOut(y) // apart, so that a year that is soon dropped can stay on its caller's stack
	return y
}

const mostMonths = 13

func (in Intercalation) workOut(y *Year) {
	y.NewYear = in.newYear(y.Number)
	y.Span = chrono.Span{First: y.NewYear.Day, Last: in.newYear(y.Number + 1).Day.Add(-1)}
	names := commonYear
	if in.isLeap(y.Number) {
		names = leapYear
	}
	y.Months = y.Months[:len(names)]
	kind := kindOf(y.Days())
	first := y.First
	molad := y.NewYear.Molad
	for i, name := range names {
		next := first.Add(name.days(kind))
		y.Months[i] = Month{chrono.Span{First: first, Last: next.Add(-1)}, name, molad}
		first = next
		molad = Molad{molad.Add(Lunation)}
	}
}

// SpringYear returns the Hebrew year whose Passover falls in a civil year.
// The next one begins in that year's autumn.
func SpringYear(civilYear int) int { return civilYear + 3760 }

// IsLeap reports whether the year has 13 months.
func (y *Year) IsLeap() bool { return len(y.Months) == len(leapYear) }

// Cycle returns the number of the year's 19-year cycle and its place in it, both from 1.
func (y *Year) Cycle() (cycle, place int) {
	return floor.Div(y.Number-1, yearsInCycle) + 1, floor.Place(y.Number, yearsInCycle)
}

// Month returns the month of that name, unless the year has none.
func (y *Year) Month(name MonthName) (Month, bool) {
	for i := range y.Months {
		if y.Months[i].Name == name {
			return y.Months[i], true
		}
	}
	return Month{}, false
}

// Date returns the date of a day, unless it is outside the year.
func (y *Year) Date(day chrono.Day) (Date, bool) {
	for i := range y.Months {
		if month := &y.Months[i]; month.Contains(day) {
			return Date{y.Number, month.Name, day.Sub(month.First) + 1}, true
		}
	}
	return Date{}, false
}

// Passover returns 15 Nisan, which is 163 days before the next Rosh Hashanah.
func (y *Year) Passover() chrono.Day { return y.Last.Add(1 - 163) }

// A YearKind says how long Cheshvan and Kislev are.
type YearKind int

// The kinds of year.
const (
	Deficient YearKind = iota // both have 29 days: 353 or 383 in all
	Regular                   // 29 and 30: 354 or 384
	Complete                  // both have 30: 355 or 385
)

// kindOf goes by the last digit, which common and leap years of one kind share.
func kindOf(days int) YearKind { return YearKind(days%10 - 3) }

func (k YearKind) String() string { return [...]string{"deficient", "regular", "complete"}[k] }

// A YearType (keviah) fixes the weekday of every date in a year. There are 14.
type YearType struct {
	Leap     bool
	NewYear  time.Weekday
	Kind     YearKind
	Passover time.Weekday
}

// Type returns the year's type.
func (y *Year) Type() YearType {
	return YearType{y.IsLeap(), y.First.Weekday(), kindOf(y.Days()), y.Passover().Weekday()}
}

// String returns the weekday of Rosh Hashanah (Sunday is 1), the kind's initial
// and the weekday of Passover, as in "7C5".
func (t YearType) String() string {
	return string('1'+rune(t.NewYear)) + strings.ToUpper(t.Kind.String()[:1]) + string('1'+rune(t.Passover))
}

// Hebrew returns the same three signs in Hebrew letters, as in "זשה".
func (t YearType) Hebrew() string {
	return string([]rune{'א' + rune(t.NewYear), []rune("חכש")[t.Kind], 'א' + rune(t.Passover)})
}
