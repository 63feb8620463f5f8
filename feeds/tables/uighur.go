package tables

import (
	"fmt"
	"strconv"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/uighur"
)

const vanDalen = "After van Dalen, Kennedy and Saiyid (1997), "

func hijriUighur() Table {
	return Table{
		Name:     "hijri-uighur",
		Summary:  "the Uighur month of each Hijri month's lunation",
		Caption:  vanDalen + "section 20. Sunday is 1. The last column has the Zīj's own table, where that differs.",
		Argument: "Hijri year",
		Usual:    Range{599, 704},
		Limits:   Range{1, 9664},
		Columns: []string{
			"hijri_year", "hijri_month", "hijri_weekday",
			"uighur_weekday", "uighur_month", "uighur_days",
			"animal", "uighur_first_julian", "manuscript",
		},
		rows: func(r Range) (rows [][]Cell) {
			for year := r.First; year <= r.Last; year++ {
				for _, month := range convert.Hijri.Months(year) {
					rows = append(rows, lunation(year, month))
				}
			}
			return rows
		},
	}
}

func lunation(hijriYear int, hijri chrono.Month) []Cell {
	middle := hijri.First.Add(14)
	date := convert.Uighur.Date(middle)
	manuscript := ""
	if theirs := convert.Manuscripts.Date(middle).Month; theirs != date.Month {
		manuscript = fmt.Sprintf("weekday %d, month %s, %d days", theirs.First.Weekday()+1, monthNumber(theirs), theirs.Days())
	}
	first := civil.Julian.Date(date.Month.First)
	return []Cell{
		number(hijriYear),
		number(hijri.Number),
		weekday(hijri.First),
		weekday(date.Month.First),
		text(monthNumber(date.Month)),
		number(date.Month.Days()),
		text(uighur.NewYear(date.Year).Sexagenary().Animal().English),
		text(fmt.Sprintf("%04d-%02d-%02d", first.Year, first.Month, first.Day)),
		text(manuscript),
	}
}

func monthNumber(month chrono.Month) string {
	if month.Leap {
		return month.Name
	}
	return strconv.Itoa(month.Number)
}

func lunarEquation() Table {
	return Table{
		Name:     "lunar-equation",
		Summary:  "the Zīj's lunar equation",
		Caption:  vanDalen + "section 14. The argument is nine times the anomaly in days.",
		Argument: "argument",
		Usual:    Range{0, 247},
		Limits:   Range{0, 248},
		Columns:  []string{"argument", "fens"},
		rows:     valuesOf(uighur.LunarEquation),
	}
}

func solarEquation() Table {
	return Table{
		Name:     "solar-equation",
		Summary:  "the Zīj's solar equation",
		Caption:  vanDalen + "section 15. The argument is in days from the winter solstice.",
		Argument: "argument",
		Usual:    Range{0, 364},
		Limits:   Range{0, 364},
		Columns:  []string{"argument", "fens"},
		rows:     valuesOf(uighur.SolarEquation),
	}
}

func valuesOf(equation func(int) uighur.Fens) func(Range) [][]Cell {
	return func(r Range) (rows [][]Cell) {
		for n := r.First; n <= r.Last; n++ {
			rows = append(rows, []Cell{number(n), number(equation(n))})
		}
		return rows
	}
}
