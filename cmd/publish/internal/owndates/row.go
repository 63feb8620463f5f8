package owndates

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"taqwim/cmd/publish/internal/xlsx"
)

// A row is the cells of one record, not all empty.
type row struct {
	number   int
	lastLine int // a quoted cell can hold several
	cells    []string
	hidden   bool
	doubts   map[int]cellDoubt // by column
}

const (
	mostAboveHeader = 30 // rows, which allows for a title and remarks
	mostCells       = 5_000_000
	longestCell     = 32 << 10 // bytes; what is longer is cut, and is still too long for any use
	tooManyRows     = "it has more rows than the limit of %d"
	tooManyCells    = "it has more cells than the limit of %d"
)

func (r row) cell(index int) string {
	if index >= len(r.cells) {
		return ""
	}
	return r.cells[index]
}

func (r row) firstCell() string {
	return cmp.Or(r.cells...)
}

func (r row) filledCells() (count int) {
	for _, cell := range r.cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// clip keeps so many bytes of a text, which bounds the work on it.
func clip(text string, most int) string { return text[:min(len(text), most)] }

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// tidy makes one line of a cell, as it looks.
func tidy(cell string) string {
	cell = clip(cell, longestCell)
	isOneWord := !strings.ContainsFunc(cell, func(r rune) bool { return r <= ' ' || r > '~' })
	if isOneWord {
		return cell
	}
	visible := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && (unicode.Is(unicode.Bidi_Control, r) || r == '\u200B' || r == '\uFEFF') {
			return -1
		}
		return r
	}, cell)
	words := strings.FieldsFunc(visible, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	return norm.NFC.String(strings.Join(words, " "))
}

// collect keeps a copy of a tidy row unless it is empty, and reports whether the file is within its limits.
func (f *file) collect(rows *[]row, r row) bool {
	for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
		r.cells = r.cells[:len(r.cells)-1]
	}
	if len(r.cells) == 0 {
		return true
	}
	f.cells += len(r.cells)
	switch {
	case len(r.cells) > xlsx.MostColumns:
		f.faultf(r.number, "it has more columns than the limit of %d", xlsx.MostColumns)
	case f.cells > mostCells:
		f.faultf(0, tooManyCells, mostCells)
	case len(*rows) == MaxRows+mostAboveHeader:
		f.faultf(0, tooManyRows, MaxRows)
	default:
		r.cells = slices.Clone(r.cells)
		r.lastLine = max(r.lastLine, r.number)
		*rows = append(*rows, r)
		return true
	}
	return false
}
