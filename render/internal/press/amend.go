package press

import (
	"bytes"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A trailer is the end of a PDF file.
type trailer struct {
	entries     string
	catalog     int // the number of that object
	indexOffset string
}

var trailerPattern = regexp.MustCompile(
	`trailer\n<<\n(/Size \d+\n/Root (\d+) 0 R\n/Info \d+ 0 R)\n>>\nstartxref\n(\d+)\n%%EOF\n$`,
)

func trailerOf(file string) trailer {
	match := trailerPattern.FindStringSubmatch(file[strings.LastIndex(file, "trailer"):])
	return trailer{entries: match[1], catalog: must(strconv.Atoi(match[2])), indexOffset: match[3]}
}

// amend appends an incremental update (ISO 32000, 7.5.6) with what fpdf cannot write:
// the characters of our codes, and the document's language and direction.
func amend(file *bytes.Buffer, books codebooks, languageTag string, rightToLeft bool) {
	original := file.String()
	end := trailerOf(original)
	objects := map[int]string{end.catalog: amendedCatalog(original, languageTag, rightToLeft)}
	for t, book := range books {
		stream := book.toUnicode()
		objects[toUnicodeObject(original, t)] = fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(stream), stream)
	}
	appendUpdate(file, objects, end)
}

// toUnicodeObject returns the number of the object that maps a font's codes to characters.
func toUnicodeObject(file string, t *typeface) int {
	_, after, _ := strings.Cut(file, "/BaseFont /utf8"+strings.ToLower(t.name)+"\n")
	_, after, _ = strings.Cut(after, "/ToUnicode ")
	number, _, _ := strings.Cut(after, " ")
	return must(strconv.Atoi(number))
}

func amendedCatalog(file, languageTag string, rightToLeft bool) string {
	start := strings.LastIndex(file, "/Type /Catalog")
	catalog, _, _ := strings.Cut(file[start:], "\nendobj")
	direction := "L2R"
	if rightToLeft {
		direction = "R2L"
	}
	const format = "<<\n/Lang (%s)\n/ViewerPreferences <</Direction /%s /DisplayDocTitle true>>\n%s"
	return fmt.Sprintf(format, languageTag, direction, catalog)
}

// appendUpdate writes objects that replace those of the same numbers, and an index of them.
func appendUpdate(file *bytes.Buffer, objects map[int]string, previous trailer) {
	index := []byte("xref\n0 1\n0000000000 65535 f \n")
	for _, number := range slices.Sorted(maps.Keys(objects)) {
		index = fmt.Appendf(index, "%d 1\n%010d 00000 n \n", number, file.Len())
		fmt.Fprintf(file, "%d 0 obj\n%s\nendobj\n", number, objects[number])
	}
	indexOffset := file.Len()
	file.Write(index)
	fmt.Fprintf(file, "trailer\n<<\n%s\n/Prev %s\n>>\n", previous.entries, previous.indexOffset)
	fmt.Fprintf(file, "startxref\n%d\n%%%%EOF\n", indexOffset)
}
