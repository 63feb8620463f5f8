// Package plain writes a piece of working as text for a terminal.
package plain

import (
	"bytes"
	"io"
	"strings"
	"text/tabwriter"

	"taqwim/feeds/working"
)

// Write puts each sentence on a line of its own, and lines up the columns of tables. It leaves out figures.
func Write(w io.Writer, document working.Document) error {
	var text bytes.Buffer
	text.WriteString(document.Title + "\n")
	for i, section := range document.Sections {
		indent := "  "
		if section.Heading != "" {
			text.WriteString("\n" + section.Heading + "\n")
		} else if i == 0 && len(section.Blocks) > 0 {
			if _, runsOn := section.Blocks[0].(working.Paragraph); runsOn {
				indent = ""
			} else {
				text.WriteByte('\n')
			}
		}
		for _, block := range section.Blocks {
			switch block := block.(type) {
			case working.Paragraph:
				for _, sentence := range block.Sentences {
					text.WriteString(indent + sentence + "\n")
				}
			case working.Table:
				writeTable(&text, block)
			}
		}
	}
	_, err := text.WriteTo(w)
	return err
}

func writeTable(text *bytes.Buffer, table working.Table) {
	var padded strings.Builder
	columns := tabwriter.NewWriter(&padded, 0, 0, 2, ' ', 0)
	for _, row := range append([][]string{table.Header}, table.Rows...) {
		if row != nil {
			_, _ = io.WriteString(columns, "  "+strings.Join(row, "\t")+"\n") // it writes to memory
		}
	}
	_ = columns.Flush()
	for line := range strings.Lines(padded.String()) {
		text.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
}
