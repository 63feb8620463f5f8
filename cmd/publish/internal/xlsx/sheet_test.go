package xlsx

import (
	"bytes"
	"slices"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

// The serial numbers of 5 July 1998 are from Microsoft's "Differences between the 1900 and the 1904 date system in Excel".
func TestACellIsReadByItsTypeAndFormat(t *testing.T) {
	for serial, from1904 := range map[int]bool{35981: false, 34519: true} {
		file := excelize.NewFile()
		style, _ := file.NewStyle(&excelize.Style{NumFmt: 14})
		_ = file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904})
		_ = file.SetSheetRow("Sheet1", "A2", &[]any{"Sarah", serial, 5758, true})
		_ = file.SetCellStyle("Sheet1", "B2", "B2", style)
		var data bytes.Buffer
		if err := file.Write(&data); err != nil {
			t.Fatal(err)
		}
		book, err := Open(data.Bytes(), 1)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		err = book.Sheets[0].Read(func(row Row) error {
			for _, cell := range row.Cells {
				if cell.Format.IsDate() {
					cell.Text = cell.Date.Format(time.DateOnly)
				}
				got = append(got, cell.Text)
			}
			return nil
		})
		if want := []string{"Sarah", "1998-07-05", "5758", "TRUE"}; err != nil || !slices.Equal(got, want) {
			t.Errorf("with day %d, got %q and %v, want %q", serial, got, err, want)
		}
	}
}
