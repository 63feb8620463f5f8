package owndates

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"taqwim/cmd/publish/internal/xlsx"
)

func (f *file) readWorkbook(data []byte) {
	book, err := xlsx.Open(data, maxMiB)
	if err != nil {
		f.faultf(0, "%v", err)
		return
	}
	path, tables := f.source, 0
	defer func() { f.source = path }()
	reader := sheetReader{file: f, created: book.Created, tidied: map[string]string{}}
	sheets := make([][]row, len(book.Sheets))
	turnTo := func(sheet *xlsx.Sheet) {
		if len(sheets) > 1 {
			f.source = fmt.Sprintf("%s: sheet %.100q", path, sheet.Name)
		}
	}
	for i, sheet := range book.Sheets {
		turnTo(sheet)
		var ok bool
		if sheets[i], ok = reader.rowsOf(sheet); !ok {
			return
		}
	}
	// A sheet that the first release passed over, such as one of gifts in someone's memory, must not start to be published.
	isOld := slices.ContainsFunc(sheets, wasReadable)
	for i, sheet := range book.Sheets {
		turnTo(sheet)
		switch rows := sheets[i]; {
		case (!isOld || wasReadable(rows)) && f.readTable(rows, sheet.Merges):
			tables++
			if sheet.Hidden {
				f.warnf(0, "this sheet is hidden, but is read; delete it if it should not be published")
			}
		case len(rows) > 0:
			f.warnf(0, "it has no header with Name and a column such as Date or Died, so it is not read")
		}
	}
	if tables == 0 {
		f.source = path
		f.faultf(0, noHeader)
	}
}

// A sheetReader turns cells into text.
type sheetReader struct {
	*file
	created time.Time
	tidied  map[string]string // thousands of cells can share one long text
}

func (s sheetReader) rowsOf(sheet *xlsx.Sheet) (rows []row, ok bool) {
	var cells []string
	hasEarlyDates := map[int]bool{} // by column
	err := sheet.Read(func(source xlsx.Row) error {
		r := row{number: source.Number, hidden: source.Hidden}
		cells = cells[:0]
		for _, cell := range source.Cells {
			for len(cells) <= cell.Column {
				cells = append(cells, "")
			}
			cells[cell.Column] = s.textOf(cell)
			doubt := s.doubtOf(cell)
			if doubt.why != "" {
				r.doubts = withDoubt(r.doubts, cell.Column, doubt)
				s.cells += costOfDoubt
			} else if cell.Format.IsDate() && cell.Date.Year() < 1930 {
				hasEarlyDates[cell.Column] = true
			}
		}
		r.cells = cells
		if !s.collect(&rows, r) {
			return errNamed
		}
		return nil
	})
	if err != nil && !errors.Is(err, errNamed) {
		s.faultf(0, "%v", err)
	}
	trustEarlyDates(rows, hasEarlyDates)
	return rows, err == nil
}

func (s sheetReader) textOf(cell xlsx.Cell) string {
	const shortText = 32
	if cell.Format.IsDate() {
		return withoutMidnight(cell.Date.Format("2006-01-02 15:04"))
	}
	text := cell.Text[:min(len(cell.Text), longestCell)]
	if len(text) <= shortText {
		return tidy(text)
	}
	if _, known := s.tidied[text]; !known {
		s.tidied[text] = tidy(text)
	}
	return s.tidied[text]
}

// A cellDoubt says why a date cell may not hold what was typed.
type cellDoubt struct {
	why       string
	unusable  bool
	mayBeYear bool
	number    string // what was typed, if it was no date
}

// costOfDoubt counts the memory of one, in cells.
const costOfDoubt = 20

func withDoubt(doubts map[int]cellDoubt, column int, doubt cellDoubt) map[int]cellDoubt {
	if doubts == nil {
		doubts = map[int]cellDoubt{}
	}
	doubts[column] = doubt
	return doubts
}

// doubtOf knows how a spreadsheet fills in a partial date: with the 1st, or with the year in which it is typed.
func (s sheetReader) doubtOf(cell xlsx.Cell) cellDoubt {
	if !cell.Format.IsDate() {
		return cellDoubt{}
	}
	stored := cell.Date.Format(time.DateOnly)
	number, err := strconv.Atoi(cell.Text)
	isYear := (1800 <= number && number <= 2100) || (5600 <= number && number <= 5860)
	switch {
	case isYear:
		why := fmt.Sprintf("the cell holds %s, which is also how a spreadsheet keeps the year %d typed alone", stored, number)
		return cellDoubt{why: why, unusable: true, mayBeYear: true, number: cell.Text}
	case err == nil && 0 <= number && number <= 60 && cell.Date.Year() <= 1900: // before March 1900, spreadsheets are a day apart
		return cellDoubt{why: fmt.Sprintf("the cell holds only the number %d", number), unusable: true, number: cell.Text}
	case !cell.Format.Day && (cell.Format.Month || cell.Format.Year):
		return cellDoubt{why: "the cell shows no day, and holds " + stored, unusable: cell.Date.Day() == 1}
	case !cell.Format.Year && cell.Format.Month:
		isFilledIn := !s.created.IsZero() && cell.Date.Year() >= s.created.Year()
		return cellDoubt{why: "the cell shows no year, and holds " + stored, unusable: isFilledIn}
	}
	return cellDoubt{}
}

// trustEarlyDates lets a day of 1905 stand in a column that has others of that age.
func trustEarlyDates(rows []row, columns map[int]bool) {
	for _, r := range rows {
		for column, doubt := range r.doubts {
			doubt.unusable = doubt.unusable && (!doubt.mayBeYear || !columns[column])
			r.doubts[column] = doubt
		}
	}
}

func (t *table) warnOfCell(row int, doubt cellDoubt) {
	switch {
	case doubt.unusable:
		t.doubtful = true
		t.warnf(row, "%s, so it is not used; if that is the true date, type it as text, like 15 March 1905", doubt.why)
	case doubt.why != "":
		t.warnf(row, "%s; that day is used, so check it, and to be sure type it as text, like 15 March 1905", doubt.why)
	}
}

// fillMerged gives a merged cell's value to each of its rows, and reports whether that was within the limits.
func (t *table) fillMerged(merges []xlsx.Merge) bool {
	for _, merge := range merges {
		top, found := slices.BinarySearchFunc(t.rows, merge.FirstRow, func(r row, number int) int { return cmp.Compare(r.number, number) })
		if !found || t.rows[top].cell(merge.Column) == "" {
			continue
		}
		for i := top + 1; i < len(t.rows) && t.rows[i].number <= merge.LastRow; i++ {
			r := &t.rows[i]
			missing := max(0, merge.Column+1-len(r.cells))
			t.cells += 1 + missing
			if t.cells > mostCells {
				t.faultf(0, tooManyCells, mostCells)
				return false
			}
			r.cells = append(r.cells, make([]string, missing)...)
			if r.cells[merge.Column] != "" { // some programs keep a value under the merge
				continue
			}
			r.cells[merge.Column] = t.rows[top].cells[merge.Column]
			if doubt, doubted := t.rows[top].doubts[merge.Column]; doubted {
				r.doubts = withDoubt(r.doubts, merge.Column, doubt)
				t.cells += costOfDoubt
			}
		}
	}
	return true
}
