package tables

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"testing"
)

func records(t *testing.T, path string) [][]string {
	t.Helper()
	data, err := os.ReadFile(path)
	rows, csvErr := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil || csvErr != nil {
		t.Fatal(err, csvErr)
	}
	return rows
}

// usual returns a table's rows by their first two cells.
func usual(table Table) map[[2]string][]string {
	rows := map[[2]string][]string{}
	rows[[2]string(table.Columns)] = table.Columns
	for _, cells := range table.Rows(table.Usual) {
		var row []string
		for _, cell := range cells {
			row = append(row, cell.Text)
		}
		rows[[2]string(row)] = row
	}
	return rows
}

func TestThePapersTables(t *testing.T) {
	for i, file := range []struct {
		path    string
		columns int
	}{{"uighur/testdata/uighur-hijri-599-624.csv", 6}, {"qaini/testdata/qaini-table-1.csv", 4}} {
		ours := usual(All()[i])
		for _, want := range records(t, "../../engine/"+file.path) {
			if got := ours[[2]string(want)]; got == nil || !slices.Equal(got[:file.columns], want[:file.columns]) {
				t.Errorf("got %q, want %q", got, want)
			}
		}
	}
}

// slips are cells in which both copies err alone, or are shifted, with no month's length to match.
var slips = regexp.MustCompile(`^(599,2|611,5|612,7|620,\d+|640,12|643,5|660,2|671,12|687,7|698,3),|^704,3,uighur_weekday|hijri_weekday`)

func TestTheApparatus(t *testing.T) {
	table := All()[0]
	ours, supported := usual(table), map[[2]string]bool{}
	for _, entry := range records(t, "testdata/apparatus.csv")[1:] {
		row, column, recomputed, manuscript := ours[[2]string(entry)], entry[2], entry[3], entry[4]
		if got := row[slices.Index(table.Columns, column)]; got != recomputed {
			t.Errorf("%q: the rule gives %s", entry, got)
		}
		supported[[2]string(entry)] = true
		if entry[5] != "both" || slips.MatchString(entry[0]+","+entry[1]+","+column) {
			continue
		}
		has := map[string]string{"uighur_weekday": "^weekday %s,", "uighur_month": "month %s,", "uighur_days": " %s days"}[column]
		if !regexp.MustCompile(fmt.Sprintf(has, manuscript)).MatchString(row[8]) {
			t.Errorf("%q: we say that the table has %q", entry, row[8])
		}
	}
	for at, row := range ours {
		if row[8] != "" && row[8] != "manuscript" && !supported[at] {
			t.Errorf("%q is not in the apparatus", row)
		}
	}
}

// The values are those that van Dalen, Kennedy and Saiyid (1997) work with, in sections 14 and 15.
func TestTheEquations(t *testing.T) {
	for _, c := range []struct {
		table Table
		fens  map[int]string
	}{
		{lunarEquation(), map[int]string{79: "3555", 69: "3795", 62: "3844", 186: "-3844"}},
		{solarEquation(), map[int]string{46: "1390", 37: "1192", 91: "1840", 273: "-1840"}},
	} {
		for argument, want := range c.fens {
			if got := c.table.Rows(Range{argument, argument})[0][1].Text; got != want {
				t.Errorf("%s(%d) is %s, want %s", c.table.Name, argument, got, want)
			}
		}
	}
}

func TestEveryYearIsOfOneType(t *testing.T) {
	types := yearTypes().Rows(Range{5700, 5799})
	years := 0
	for _, row := range types {
		n, _ := strconv.Atoi(row[7].Text)
		years += n
	}
	if len(types) != 14 || years != 100 {
		t.Errorf("%d types hold %d years", len(types), years)
	}
}

// Cohen's Table 1 starts with the Julian year 838, which is the Hebrew 4598.
func TestPassoverTakesEitherYear(t *testing.T) {
	for _, year := range []int{838, 4598} {
		if got, exists := passovers().ArgumentOf(year); got != 4598 || !exists {
			t.Errorf("%d is taken as %d, %v", year, got, exists)
		}
	}
	if _, exists := passovers().ArgumentOf(0); exists {
		t.Error("there is a year 0")
	}
}
