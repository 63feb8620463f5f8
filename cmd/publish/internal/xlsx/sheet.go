package xlsx

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"
)

// MostColumns is as many as a spreadsheet has.
const MostColumns = 16384

const mostMerges = 200_000

// A Sheet is one of a workbook's. Its Merges are known once its rows have been read.
type Sheet struct {
	Name   string
	Hidden bool
	Merges []Merge

	book *Book
	part string
}

// A Merge is a cell that reaches down over other rows. Rows count from 1, and columns from 0.
type Merge struct{ Column, FirstRow, LastRow int }

// A Row has only the cells that hold something.
type Row struct {
	Number int
	Hidden bool
	Cells  []Cell
}

// A Cell is text, or a number that its format may make a date.
type Cell struct {
	Column int    // from 0
	Text   string // a number has it without its format
	Format Format
	Date   time.Time // if the format is a date's
}

// Read gives each row that is not empty to a function, which must not keep its cells, until that fails.
func (s *Sheet) Read(take func(Row) error) error {
	var row Row
	var refusal error
	err := s.book.walk(s.part, func(e element) error {
		switch {
		case e.is("row"):
			if err := s.readRow(e, &row); err != nil || len(row.Cells) == 0 {
				return err
			}
			refusal = take(row)
			return refusal
		case e.is("mergeCell"):
			return s.addMerge(e.attribute("ref"))
		}
		return nil
	})
	switch {
	case refusal != nil || errors.Is(err, errLongToken):
		return err
	case err != nil || s.book.parts[partKey(s.part)] == nil:
		return ErrDamaged
	}
	return nil
}

func (s *Sheet) addMerge(area string) error {
	from, to, _ := strings.Cut(area, ":")
	column, first := position(from)
	if _, last := position(to); last > first && column >= 0 {
		s.Merges = append(s.Merges, Merge{column, first, last})
	}
	if len(s.Merges) > mostMerges {
		return ErrDamaged
	}
	return nil
}

// position reads a reference such as B7.
func position(reference string) (column, row int) {
	letters := strings.TrimRight(reference, "0123456789")
	for _, letter := range strings.ToUpper(letters[:min(len(letters), 4)]) {
		column = 26*column + int(letter-'A') + 1
	}
	row, _ = strconv.Atoi(reference[len(letters):])
	return column - 1, row
}

func (s *Sheet) readRow(e element, row *Row) error {
	row.Number = max(e.number("r"), row.Number+1)
	row.Hidden = e.flag("hidden")
	row.Cells = row.Cells[:0]
	column := -1
	return e.children(func(e element) error {
		if !e.is("c") {
			return nil
		}
		column++
		if reference := e.attribute("r"); reference != "" {
			column, _ = position(reference)
		}
		if column < 0 || column >= MostColumns || len(row.Cells) == MostColumns {
			return ErrDamaged
		}
		cell, err := s.book.readCell(e)
		if cell.Text != "" {
			cell.Column = column
			row.Cells = append(row.Cells, cell)
		}
		return err
	})
}

func (b *Book) readCell(e element) (cell Cell, err error) {
	err = e.children(func(child element) (err error) {
		switch {
		case child.is("v"):
			cell.Text, err = child.text()
		case child.is("is"):
			cell.Text, err = child.richText()
		}
		return err
	})
	if err != nil || cell.Text == "" {
		return cell, err
	}
	var format Format
	if style := e.number("s"); 0 <= style && style < len(b.formats) {
		format = b.formats[style]
	}
	switch e.attribute("t") {
	case "s":
		cell.Text, err = b.text(cell.Text)
	case "str":
		cell.Text = unescape(cell.Text)
	case "b":
		cell.Text = strings.ToUpper(strconv.FormatBool(cell.Text == "1" || cell.Text == "true"))
	case "d":
		cell = isoCell(cell.Text, format)
	case "n", "":
		cell = b.numberCell(cell.Text, format)
	}
	return cell, err
}

func isoCell(text string, format Format) Cell {
	if !format.IsDate() {
		format = Format{Year: true, Month: true, Day: true}
	}
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05", time.RFC3339} {
		if date, err := time.Parse(layout, text); err == nil {
			return Cell{Text: text, Format: format, Date: date}
		}
	}
	return Cell{Text: text}
}

func (b *Book) numberCell(text string, format Format) Cell {
	const furthestDay, minutesInDay = 3_000_000, 24 * 60
	number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(math.Abs(number) < furthestDay) {
		return Cell{Text: text}
	}
	cell := Cell{Text: strconv.FormatFloat(number, 'g', 15, 64)}
	if format.IsDate() {
		days, fraction := math.Modf(number)
		cell.Format = format
		cell.Date = b.epoch.AddDate(0, 0, int(days)).Add(time.Duration(math.Round(fraction*minutesInDay)) * time.Minute)
	}
	return cell
}
