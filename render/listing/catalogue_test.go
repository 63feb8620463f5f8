package listing

import (
	"bytes"
	"encoding/csv"
	"errors"
	"slices"
	"testing"

	"taqwim/feeds/dates"
)

func TestARefusedRowKeepsItsCellsAsTextAndSaysWhy(t *testing.T) {
	for cell, want := range map[string]string{
		"T-S 8J5": "T-S 8J5",
		"-12.5":   "-12.5",
		"--":      "--",
		"=1+1":    "'=1+1",
		"-A1":     "'-A1",
		"-inf":    "'-inf", // a number to Go, but a formula to a spreadsheet
	} {
		var out bytes.Buffer
		c := NewCatalogue(&out, 2)
		status, err := c.Row([]string{cell}, dates.Reading{}, errors.New("no year\nno month"))
		if err := errors.Join(err, c.Flush()); err != nil || status != Refused {
			t.Fatalf("%q: got %s, %v", cell, status, err)
		}
		got, _ := csv.NewReader(&out).Read()
		if !slices.Equal(got, []string{want, "", "", "", "", "", "", "refused", "no year; no month"}) {
			t.Errorf("%q: got %q", cell, got)
		}
	}
}
