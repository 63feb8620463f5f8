package owndates

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"taqwim/cmd/publish/internal/lazy"
)

// A row is the cells of one line, not all empty.
type row struct {
	number int
	cells  []string
}

// mostAboveHeader allows for a title and remarks.
const mostAboveHeader = 30

// tidy makes one line of a cell, as it looks.
func tidy(cell string) string {
	return norm.NFC.String(strings.Join(strings.FieldsFunc(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Bidi_Control, r) || r == '\u200B' || r == '\uFEFF' {
			return -1
		}
		return r
	}, cell), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " "))
}

// addRow keeps a row unless it is empty, and reports whether there is room for more.
func (f *file) addRow(rows *[]row, number int, cells []string) bool {
	for i, cell := range cells {
		cells[i] = tidy(cell)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) > 0 {
		*rows = append(*rows, row{number, cells})
	}
	if len(*rows) > MaxRows+mostAboveHeader {
		f.faultf(0, "it has more rows than the limit of %d", MaxRows)
		return false
	}
	return true
}

var (
	hebcalLine    = lazy.Regexp(`^\s*([0-9]{1,2})[ \t]+([0-9]{1,2})[ \t]+([0-9]+)(?:[ \t]+(.*))?\s*$`)
	separatorHint = lazy.Regexp(`(?i)^"?sep=(.)"?[,;\t]*\n`) // as Excel writes it
)

func (f *file) splitText(text string) (rows []row, ok bool) {
	if first, _, _ := strings.Cut(strings.TrimSpace(text), "\n"); hebcalLine().MatchString(first) {
		return f.splitHebcalLines(text)
	}
	separator := separatorOf(text)
	if hint := separatorHint().FindStringSubmatch(text); hint != nil {
		separator, text = []rune(hint[1])[0], text[len(hint[0])-1:]
	}
	reader := newReader(text, separator, false)
	for {
		start := reader.InputOffset()
		cells, err := reader.Read()
		problem, isSyntax := errors.AsType[*csv.ParseError](err)
		switch record := strings.TrimSpace(text[start:reader.InputOffset()]); {
		case errors.Is(err, io.EOF):
			return rows, true
		case err != nil && !isSyntax:
			f.faultf(0, "its separator cannot be used")
			return nil, false
		case isSyntax && (strings.Contains(record, "\n") || errors.Is(err, csv.ErrQuote) && strings.Count(record, `"`)%2 == 1):
			f.faultf(problem.StartLine, "a quote opens here and is not closed")
			return nil, false
		case isSyntax: // a quote within a cell, as in ז"ל
			cells, _ = newReader(spaceAfterQuote().ReplaceAllString(text[start:reader.InputOffset()], `"$1`), separator, true).Read()
			if !f.addRow(&rows, problem.StartLine, cells) {
				return nil, false
			}
		default:
			if line, _ := reader.FieldPos(0); !f.addRow(&rows, line, cells) {
				return nil, false
			}
		}
	}
}

var spaceAfterQuote = lazy.Regexp(`" +([,;|\t\n]|$)`)

func newReader(text string, separator rune, lenient bool) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, lenient, separator != '\t'
	return reader
}

// separatorOf returns the first separator under which the file has a header, or else the commonest.
func separatorOf(text string) rune {
	const separators = ",;\t|"
	start := text[:min(len(text), 1<<16)]
	for _, separator := range separators {
		reader := newReader(start, separator, true)
		for range 10 * mostAboveHeader {
			if cells, err := reader.Read(); err != nil {
				break
			} else if columnsOf(cells).complete() {
				return separator
			}
		}
	}
	first, _, _ := strings.Cut(strings.TrimSpace(start), "\n")
	if at := strings.IndexAny(first, separators); at >= 0 {
		return rune(first[at])
	}
	return ','
}

// splitHebcalLines reads what `hebcal -Y` does: month, day, year and name.
func (f *file) splitHebcalLines(text string) (rows []row, ok bool) {
	number := 0
	for line := range strings.Lines(text) {
		number++
		if match := hebcalLine().FindStringSubmatch(line); match != nil {
			date := match[3] + "-" + match[1] + "-" + match[2]
			if len(match[3]) < 3 {
				date = strings.Join(match[1:4], "/")
			}
			if !f.addRow(&rows, number, []string{date, match[4]}) {
				return nil, false
			}
		} else if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			f.faultf(number, "this is not a month, a day, a year and a name, like the lines before it")
		}
	}
	return rows, true
}
