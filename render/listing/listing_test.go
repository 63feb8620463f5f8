package listing

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"iter"
	"slices"
	"testing"

	"taqwim/feeds"
)

func TestCSVKeepsTextAsText(t *testing.T) {
	for title, want := range map[string]string{
		"=1+1":        "'=1+1",
		"\t=x":        "'\t=x",
		"@x":          "'@x",
		"-2":          "'-2",
		"a,\"b\"\n=c": "a,\"b\"\n=c",
	} {
		var out bytes.Buffer
		if err := CSV(&out, slices.Values([]feeds.Event{{Title: title}})); err != nil {
			t.Fatal(err)
		}
		if rows, err := csv.NewReader(&out).ReadAll(); err != nil || len(rows) != 2 || rows[1][5] != want {
			t.Errorf("%q: got %q, %v", title, rows, err)
		}
	}
}

func TestJSONIsAnArrayOfAnyLength(t *testing.T) {
	for count := range 3 {
		var out bytes.Buffer
		var records []record
		if err := JSON(&out, slices.Values(make([]feeds.Event, count))); err != nil {
			t.Fatal(err)
		}
		if err := json.Unmarshal(out.Bytes(), &records); err != nil || records == nil || len(records) != count {
			t.Errorf("got %s, %v", &out, err)
		}
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	reader, closed := io.Pipe()
	_ = reader.Close()
	for i, write := range []func(io.Writer, iter.Seq[feeds.Event]) error{Text, JSON, CSV} {
		if err := write(closed, slices.Values(make([]feeds.Event, 1))); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("writer %d: got %v", i, err)
		}
	}
}
