// Package tables regenerates the tables of the papers.
package tables

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/engine/uighur"
)

// A Range is the first and last argument of a table.
type Range struct{ First, Last int }

// A Table has a row, or several, for each argument.
type Table struct {
	Name, Summary string
	Argument      string // what --from and --to give
	Usual, Limits Range
	columns       []string
	caption       string
	rows          func(r Range, row func(...cell))
}

// A cell is a number or a text, which JSON tells apart.
type cell struct {
	text     string
	isNumber bool
}

func number[N ~int | ~int64](n N) cell { return cell{strconv.FormatInt(int64(n), 10), true} }
func text(s string) cell               { return cell{text: s} }

// All returns every table.
func All() []Table {
	equation := func(of func(int) uighur.Fens) func(Range, func(...cell)) {
		return func(r Range, row func(...cell)) {
			for n := r.First; n <= r.Last; n++ {
				row(number(n), number(of(n)))
			}
		}
	}
	return []Table{
		{"hijri-uighur", "the Uighur month of each Hijri month's lunation", "Hijri year", Range{599, 704}, Range{1, 9664},
			[]string{"hijri_year", "hijri_month", "hijri_weekday", "uighur_weekday", "uighur_month", "uighur_days", "animal", "uighur_first_julian", "manuscript"},
			"After van Dalen, Kennedy and Saiyid (1997), section 20. Sunday is 1. The last column has the Zīj's own table, where that differs.", hijriUighur},
		{"passover", "Cohen's Table 1: Passover under both intercalations", "Julian or Hebrew year", Range{4598, 4617}, Range{hebrew.SpringYear(civil.MinYear), hebrew.SpringYear(civil.MaxYear)},
			[]string{"hebrew_year", "julian_year", "passover_present", "passover_qaini", "note", "cycle_year", "seleucid_year", "months_present", "months_qaini", "gregorian_present"},
			"After Cohen (2008), Table 1, with his reconstruction of al-Qâ'inî's leap years. Dates are Julian, except in the last column.", passovers},
		{"year-types", "the 14 types of Hebrew year, and how often each comes", "Hebrew year", Range{1, hebrew.Period}, Range{1, hebrew.Period},
			[]string{"type", "hebrew", "months", "days", "kind", "rosh_hashanah_weekday", "passover_weekday", "years"},
			"Sunday is 1. The last column counts the years of each type in the range.", yearTypes},
		{"lunar-equation", "the Zīj's lunar equation", "argument", Range{0, 247}, Range{0, 248}, []string{"argument", "fens"},
			"After van Dalen, Kennedy and Saiyid (1997), section 14. The argument is nine times the anomaly in days.", equation(uighur.LunarEquation)},
		{"solar-equation", "the Zīj's solar equation", "argument", Range{0, 364}, Range{0, 364}, []string{"argument", "fens"},
			"After van Dalen, Kennedy and Saiyid (1997), section 15. The argument is in days from the winter solstice.", equation(uighur.SolarEquation)},
	}
}

// Between reads the two ends of a range, either of which may be "".
func (t Table) Between(from, to string) (Range, error) {
	r := t.Usual
	for i, end := range []*int{&r.First, &r.Last} {
		typed := []string{from, to}[i]
		if typed == "" {
			continue
		}
		n, err := strconv.Atoi(typed)
		if t.Name == "passover" && n > 0 && n < t.Limits.First {
			n = hebrew.SpringYear(n)
		}
		if *end = n; err != nil || n < t.Limits.First || n > t.Limits.Last {
			return r, fmt.Errorf("--%s of %s is a %s, up to %d; it cannot be %q", []string{"from", "to"}[i], t.Name, t.Argument, t.Limits.Last, typed)
		}
	}
	// One end alone, outside the paper's range, gives as many rows as the paper has.
	length := t.Usual.Last - t.Usual.First
	if to == "" && (r.First < t.Usual.First || r.First > r.Last) {
		r.Last = min(r.First+length, t.Limits.Last)
	} else if from == "" && (r.Last < r.First || r.Last > t.Usual.Last) {
		r.First = max(r.Last-length, t.Limits.First)
	}
	if r.Last < r.First {
		return r, fmt.Errorf("--to is before --from: they are taken as %d and %d, in the table's first column", r.Last, r.First)
	}
	return r, nil
}

func weekday(day chrono.Day) cell { return number(day.Weekday() + 1) }

func monthNumber(month chrono.Month) string {
	if month.Leap {
		return month.Name
	}
	return strconv.Itoa(month.Number)
}

func hijriUighur(r Range, row func(...cell)) {
	for year := r.First; year <= r.Last; year++ {
		for _, month := range convert.Hijri.Months(year) {
			middle := month.First.Add(14)
			date, manuscript := convert.Uighur.Date(middle), ""
			if theirs := convert.Manuscripts.Date(middle).Month; theirs != date.Month {
				manuscript = fmt.Sprintf("weekday %d, month %s, %d days", theirs.First.Weekday()+1, monthNumber(theirs), theirs.Days())
			}
			first := civil.Julian.Date(date.Month.First)
			row(number(year), number(month.Number), weekday(month.First), weekday(date.Month.First), text(monthNumber(date.Month)), number(date.Month.Days()),
				text(uighur.NewYear(date.Year).Sexagenary().Animal().English), text(fmt.Sprintf("%04d-%02d-%02d", first.Year, first.Month, first.Day)), text(manuscript))
		}
	}
}

var misprints = map[int]string{4602: "Cohen prints 03-31 twice, but that was a Friday", 4614: "Cohen prints 04-15 for al-Qâ'inî, which puts Rosh Hashanah before its molad"}

func passovers(r Range, row func(...cell)) {
	monthAndDay := func(calendar civil.Calendar, year *hebrew.Year) cell {
		date := calendar.Date(year.Passover())
		return text(fmt.Sprintf("%02d-%02d", date.Month, date.Day))
	}
	for year := r.First; year <= r.Last; year++ {
		present, his, count := hebrew.Present.Year(year), hebrew.Qaini.Year(year), qaini.CountOf(year-hebrew.SpringYear(0))
		row(number(year), number(civil.Julian.YearOf(present.Passover())), monthAndDay(civil.Julian, present), monthAndDay(civil.Julian, his), text(misprints[year]),
			number(count.JewishPlace), number(count.Seleucid), number(len(present.Months)), number(len(his.Months)), monthAndDay(civil.Gregorian, present))
	}
}

func yearTypes(r Range, row func(...cell)) {
	var examples []*hebrew.Year
	for n := 1; len(examples) < 14; n++ {
		if year := hebrew.Present.Year(n); !slices.ContainsFunc(examples, func(y *hebrew.Year) bool { return y.Type() == year.Type() }) {
			examples = append(examples, year)
		}
	}
	counts := map[hebrew.YearType]int{}
	for n := r.First; n <= r.Last; n++ {
		counts[hebrew.Present.Year(n).Type()]++
	}
	slices.SortFunc(examples, func(a, b *hebrew.Year) int {
		return cmp.Or(len(a.Months)-len(b.Months), int(a.First.Weekday()-b.First.Weekday()), a.Days()-b.Days())
	})
	for _, year := range examples {
		kind := year.Type()
		row(text(kind.String()), text(kind.Hebrew()), number(len(year.Months)), number(year.Days()), text(kind.Kind.String()), weekday(year.First), weekday(year.Passover()), number(counts[kind]))
	}
}
