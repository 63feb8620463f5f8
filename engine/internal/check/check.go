// Package check holds the helpers that the engine's tests share.
package check

import (
	"encoding/csv"
	"fmt"
	"os"
	"strconv"
	"testing"
	"time"

	"taqwim/engine/chrono"
)

// Equal fails the test unless got prints as want does.
func Equal(t *testing.T, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// Day reads a Gregorian date as YYYY-MM-DD.
func Day(t *testing.T, text string) chrono.Day {
	t.Helper()
	const unixEpoch, secondsInDay = 2440588, 86400
	date, err := time.Parse(time.DateOnly, text)
	if err != nil {
		t.Fatal(err)
	}
	return chrono.Day(unixEpoch + date.Unix()/secondsInDay)
}

// Rows returns the rows of a CSV file below its header.
func Rows(t *testing.T, path string) [][]string {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows[1:]
}

// Int reads a cell as a whole number.
func Int(t *testing.T, cell string) int {
	t.Helper()
	n, err := strconv.Atoi(cell)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// Dates compares a calendar with a table of Gregorian days and their own year, month and day, as in "1404-1-1".
func Dates(t *testing.T, yearOf func(chrono.Day) int, months func(year int) []chrono.Month, table map[string]string) {
	t.Helper()
	for text, want := range table {
		day := Day(t, text)
		got := "in no month of its year"
		for _, month := range months(yearOf(day)) {
			if month.Contains(day) {
				got = fmt.Sprintf("%d-%d-%d", yearOf(day), month.Number, day.Sub(month.First)+1)
			}
		}
		Equal(t, text, got, want)
	}
}

// YearsTile fails unless the months of some years follow each other with no gap, and each year owns
// its first and last day. It returns the length of each year.
func YearsTile(
	t *testing.T, yearOf func(chrono.Day) int, months func(year int) []chrono.Month, first, last int,
) (lengths []int) {
	t.Helper()
	next := months(first)[0].First
	for year := first; year <= last; year++ {
		start := next
		for _, month := range months(year) {
			Equal(t, fmt.Sprint("start of ", month.Name, " ", year), month.First, next)
			next = month.Last.Add(1)
		}
		Equal(t, "years of the first and last day", []int{yearOf(start), yearOf(next.Add(-1))}, []int{year, year})
		lengths = append(lengths, next.Sub(start))
	}
	return lengths
}

// LongYears returns the places, from 1, of the years that have more than so many days.
func LongYears(lengths []int, usual int) (places []int) {
	for i, days := range lengths {
		if days > usual {
			places = append(places, i+1)
		}
	}
	return places
}
