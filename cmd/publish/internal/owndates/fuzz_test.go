package owndates

import (
	"archive/zip"
	"io"
	"strings"
	"testing"
)

// FuzzSheet packs its input, since FuzzRead's changes seldom get past an archive's checksums.
func FuzzSheet(f *testing.F) {
	f.Add(`<row r="1"><c t="s"><v>0</v></c><c t="inlineStr"><is><t>Died</t></is></c></row>`+
		`<row hidden="1"><c t="str"><v>A</v></c><c r="B2" s="1"><v>36965</v></c></row>`+
		`<row><c t="b"><v>1</v></c><c t="d"><v>2001-03-15</v></c></row><mergeCell ref="A2:A3"/>`, "d/m/yy")
	f.Fuzz(func(t *testing.T, sheet, format string) {
		var file strings.Builder
		archive := zip.NewWriter(&file)
		for name, content := range map[string]string{
			"xl/workbook.xml":            `<sheet name="a" id="1"/>`,
			"xl/_rels/workbook.xml.rels": `<Relationship Id="1" Target="sheet.xml"/>`,
			"xl/sharedStrings.xml":       `<si><t>Name</t></si>`,
			"xl/styles.xml":              `<numFmts><numFmt numFmtId="200" formatCode="` + format + `"/></numFmts><cellXfs><xf/><xf numFmtId="200"/></cellXfs>`,
			"xl/sheet.xml":               sheet,
		} {
			part, _ := archive.CreateHeader(&zip.FileHeader{Name: name})
			_, _ = io.WriteString(part, content)
		}
		_ = archive.Close()
		if list := parse(file.String(), ""); len(list.Dates)+len(list.Faults)+len(list.Warnings) == 0 {
			t.Error("neither a date nor a word")
		}
	})
}
