package listing

import (
	"bytes"
	"encoding/json"
	"testing"

	"taqwim/feeds/tables"
)

func TestATableInJSONHasItsRowsAtEitherLimit(t *testing.T) {
	for _, table := range tables.All() {
		for _, n := range []int{table.Limits.First, table.Limits.Last} {
			only := tables.Range{First: n, Last: n}
			var out bytes.Buffer
			if err := TableJSON(&out, table, only); err != nil {
				t.Fatal(err)
			}
			var rows []map[string]any
			if err := json.Unmarshal(out.Bytes(), &rows); err != nil {
				t.Fatal(err)
			}
			if len(rows) != len(table.Rows(only)) || len(rows[0]) != len(table.Columns) {
				t.Errorf("%s at %d: %s", table.Name, n, &out)
			}
		}
	}
}
