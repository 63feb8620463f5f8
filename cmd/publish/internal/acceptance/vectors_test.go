package acceptance

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
)

// Rata Die 0 as a Julian day number.
const rataDie chrono.Day = 1721425

type row map[string]string

func (r row) number(column string) int {
	n, err := strconv.Atoi(r[column])
	if err != nil {
		panic(err)
	}
	return n
}

func (r row) date(prefix string) [3]int {
	return [3]int{r.number(prefix + "_y"), r.number(prefix + "_m"), r.number(prefix + "_d")}
}

// vectors reads published data that is not ours to keep in the repository.
func vectors(t *testing.T, name string, count int) []row {
	t.Helper()
	shared := filepath.Join(repository, "../shared")
	if _, err := os.Stat(shared); err != nil {
		t.Skip("needs the public vectors in ../shared")
	}
	data, err := os.ReadFile(filepath.Join(shared, "vectors/public", name))
	must(t, err)
	lines, err := csv.NewReader(strings.NewReader(string(data))).ReadAll()
	must(t, err)
	var rows []row
	for _, line := range lines[1:] {
		r := row{}
		for i, column := range lines[0] {
			r[column] = line[i]
		}
		rows = append(rows, r)
	}
	if len(rows) != count {
		t.Fatalf("%s has %d rows", name, len(rows))
	}
	return rows
}

func dateIn(calendar *convert.Calendar, day chrono.Day) [3]int {
	date := calendar.Date(day)
	return [3]int{date.Year, date.Month.Number, date.Day}
}

func TestCalendrica(t *testing.T) {
	for _, r := range vectors(t, "calendrica-33.csv", 33) {
		day, year := rataDie.Add(r.number("rd")), r.number("gregorian_y")
		julian, egyptian := dateIn(convert.Julian, day), dateIn(convert.Yazdigird, day+90)
		if julian[0] <= 0 {
			julian[0]-- // their Julian years skip 0
		}
		egyptian[0] += 1379 // the same calendar, from an epoch 1,379 years and 90 days earlier
		for column, got := range map[string][3]int{
			"gregorian": dateIn(convert.Gregorian, day), "julianDate": julian, "egyptian": egyptian,
			"islamic": dateIn(convert.HijriCivil, day), "hebrew": dateIn(convert.Hebrew, day),
			"orthodoxEasterGregorian": dateIn(convert.Gregorian, easter.Orthodox(year).Easter),
			"gregorianEaster":         dateIn(convert.Gregorian, easter.Western(year).Easter),
		} {
			if got != r.date(column) || int(day.Weekday()) != r.number("weekday") {
				t.Errorf("%s of %s: got %v, want %v", column, r["rd"], got, r.date(column))
			}
		}
	}
}

func TestICU4X(t *testing.T) {
	for _, r := range vectors(t, "icu4x-hebrew-33.csv", 33) {
		day := rataDie.Add(r.number("rd"))
		year := hebrew.Present.Year(r.number("year"))
		month, _ := year.Month(hebrew.Present.Date(day).Month)
		got := fmt.Sprint(dateIn(convert.Hebrew, day), year.First.Sub(rataDie), year.Days(), int(month.Molad.Sub(hebrew.At(rataDie, 0))))
		want := fmt.Sprint([3]int{r.number("year"), r.number("month"), r.number("day")}, r.number("new_year_rd"), r.number("year_days"),
			r.number("molad_rd_numerator")*int(hebrew.Day)/r.number("molad_rd_denominator"))
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestPublishedEasters(t *testing.T) {
	for _, r := range vectors(t, "easter-date-easter.csv", 2720) {
		season, calendar := easter.Orthodox(r.number("year")), civil.Gregorian
		if r["computus"] == "western" {
			season = easter.Western(r.number("year"))
		}
		if r["calendar"] == "julian" {
			calendar = civil.Julian
		}
		if season.Easter != calendar.Day(r.number("year"), time.Month(r.number("month")), r.number("day")) {
			t.Errorf("%v: got %v", r, calendar.Date(season.Easter))
		}
	}
}
