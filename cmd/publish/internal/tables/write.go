package tables

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"io"

	"taqwim/feeds/working"
	"taqwim/render/plain"
)

func (t Table) texts(r Range) (rows [][]string) {
	t.rows(r, func(cells ...cell) {
		row := make([]string, len(cells))
		for i, cell := range cells {
			row[i] = cell.text
		}
		rows = append(rows, row)
	})
	return rows
}

// Text writes the rows in columns, under a line that gives their source.
func (t Table) Text(w io.Writer, r Range) error {
	table := working.Table{Header: t.columns, Rows: t.texts(r)}
	return plain.Write(w, working.Document{Title: t.caption, Sections: []working.Section{{Blocks: []working.Block{table}}}})
}

// CSV writes a header and the rows.
func (t Table) CSV(w io.Writer, r Range) error {
	return csv.NewWriter(w).WriteAll(append([][]string{t.columns}, t.texts(r)...))
}

// JSON writes an array with one row on each line, its fields in the order of the columns.
func (t Table) JSON(w io.Writer, r Range) error {
	out, separator := bufio.NewWriter(w), "[\n{"
	t.rows(r, func(cells ...cell) {
		for i, cell := range cells {
			value := []byte(cell.text)
			if !cell.isNumber {
				value, _ = json.Marshal(cell.text)
			}
			_, _ = out.WriteString(separator + `"` + t.columns[i] + `":` + string(value)) // Flush repeats the first error
			separator = ","
		}
		separator = "},\n{"
	})
	_, _ = out.WriteString("}\n]\n")
	return out.Flush()
}
