package owndates

import (
	"archive/zip"
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

const (
	mostSheets  = 50
	mostColumns = 256
	mostCells   = 20_000_000 // empty ones too, which a small file can imply
)

func (f *file) readWorkbook(data []byte) {
	const damaged = "this is not an xlsx workbook, or it is damaged; save it again as xlsx or CSV"
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil || !slices.ContainsFunc(archive.File, func(part *zip.File) bool { return strings.HasPrefix(part.Name, "xl") }) {
		f.faultf(0, damaged)
		return
	}
	var unpacked float64
	for _, part := range archive.File {
		unpacked += float64(part.UncompressedSize64)
	}
	if unpacked > maxMiB<<20 {
		f.faultf(0, "unpacked, it is larger than the limit of %d MiB; save it as CSV", maxMiB)
		return
	}
	defer func() {
		if recover() != nil { // the library trusts a workbook's indexes
			f.faultf(0, damaged)
		}
	}()
	// With both limits the same, nothing is unpacked to the disk.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxMiB << 20, UnzipXMLSizeLimit: maxMiB << 20})
	if err != nil {
		f.faultf(0, damaged)
		return
	}
	defer func() { _ = book.Close() }()
	sheets, tables := book.GetSheetList(), 0
	if len(sheets) > mostSheets {
		f.faultf(0, "it has more sheets than the limit of %d", mostSheets)
		return
	}
	for _, sheet := range sheets {
		if len(sheets) > 1 {
			f.sheet = strconv.Quote(sheet)
		}
		switch rows, ok := f.sheetRows(book, sheet); {
		case !ok:
			return
		case f.readTable(rows):
			tables++
		case len(rows) > 0:
			f.warnf(0, "it has no header with a name and a date, so it is not read")
		}
	}
	if f.sheet = ""; tables == 0 {
		f.faultf(0, "%s", noHeader)
	}
}

// sheetRows reads each cell as it is stored and as it is shown, since only the two together tell a date.
func (f *file) sheetRows(book *excelize.File, sheet string) (rows []row, ok bool) {
	stored, err := book.Rows(sheet)
	if err != nil {
		return nil, true // it is a chart
	}
	shown, _ := book.Rows(sheet)
	defer func() { _, _ = stored.Close(), shown.Close() }()
	properties, _ := book.GetWorkbookProps()
	from1904, seen := properties.Date1904 != nil && *properties.Date1904, 0
	for number := 1; stored.Next() && shown.Next(); number++ {
		raw, rawErr := stored.Columns(excelize.Options{RawCellValue: true})
		cells, err := shown.Columns()
		if seen += len(raw) + 1; rawErr != nil || err != nil || seen > mostCells {
			f.faultf(number, "the sheet is damaged here, or far too wide; save it as CSV")
			return nil, false
		}
		cells = slices.Clone(cells[:min(len(cells), mostColumns)])
		for i := range min(len(cells), len(raw)) {
			cells[i] = cellText(raw[i], cells[i], from1904)
		}
		if !f.addRow(&rows, number, cells) {
			return nil, false
		}
	}
	return rows, true
}

// cellText gives a date cell as ISO 8601, whatever its format, and a number without its format.
func cellText(raw, shown string, from1904 bool) string {
	serial, err := strconv.ParseFloat(raw, 64)
	if err != nil && len(raw) >= len(time.DateOnly) {
		if _, err := time.Parse(time.DateOnly, raw[:len(time.DateOnly)]); err == nil {
			return raw
		}
	}
	if err != nil || raw == shown || shown == "TRUE" || shown == "FALSE" {
		return shown
	}
	if number, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(shown), ",", ""), 64); err == nil && math.Abs(number-serial) < 1 {
		return raw
	}
	date, err := excelize.ExcelDateToTime(serial, from1904)
	if err != nil || serial < 61 && !from1904 { // before March 1900, spreadsheets do not agree
		return shown
	}
	return date.Round(time.Minute).Format("2006-01-02 15:04")
}
