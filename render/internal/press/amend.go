package press

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A trailer is the end of a PDF file.
type trailer struct {
	entries       string
	catalog, info int // the numbers of those objects
	indexOffset   string
}

var trailerPattern = pattern(
	`trailer\n<<\n(/Size \d+\n/Root (\d+) 0 R\n/Info (\d+) 0 R)\n>>\nstartxref\n(\d+)\n%%EOF\n$`,
)

func trailerOf(file string) trailer {
	match := trailerPattern().FindStringSubmatch(file[strings.LastIndex(file, "trailer"):])
	return trailer{
		entries:     match[1],
		catalog:     must(strconv.Atoi(match[2])),
		info:        must(strconv.Atoi(match[3])),
		indexOffset: match[4],
	}
}

// An object is one of a PDF's: a dictionary, and perhaps a stream.
type object struct {
	dictionary string
	stream     []byte
}

// amend writes a file, and then an incremental update (ISO 32000, 7.5.6) with what fpdf cannot write:
// the characters of our codes, the document's language and direction, and photographs without copies of them in memory.
func (p *printer) amend(w io.Writer, file, languageTag string) error {
	end := trailerOf(file)
	objects := map[int]object{end.catalog: {dictionary: p.amendedCatalog(file, languageTag)}}
	for t, book := range p.codes {
		stream := []byte(book.toUnicode())
		objects[toUnicodeObject(file, t)] = object{fmt.Sprintf("<</Length %d>>", len(stream)), stream}
	}
	for i, photo := range p.photos {
		objects[standInObject(file, i)] = photo.object()
	}
	if p.photos != nil { // its maker's name must stay near the end
		_, info, _ := strings.Cut(file, fmt.Sprintf("\n%d 0 obj\n", end.info))
		info, _, _ = strings.Cut(info, "\nendobj")
		objects[end.info] = object{dictionary: info}
	}
	return writeWithUpdate(w, file, objects, end)
}

// toUnicodeObject returns the number of the object that maps a font's codes to characters.
func toUnicodeObject(file string, t *typeface) int {
	_, after, _ := strings.Cut(file, "+"+strings.ToLower(t.name)+"\n")
	_, after, _ = strings.Cut(after, "/ToUnicode ")
	number, _, _ := strings.Cut(after, " ")
	return must(strconv.Atoi(number))
}

func (p *printer) amendedCatalog(file, languageTag string) string {
	start := strings.LastIndex(file, "/Type /Catalog")
	catalog, _, _ := strings.Cut(file[start:], "\nendobj")
	preferences := "/Direction /L2R"
	if p.paper.Mirrored {
		preferences = "/Direction /R2L"
	}
	if p.paper.IsBooklet {
		preferences += " /Duplex /DuplexFlipShortEdge /PrintScaling /None"
	}
	const format = "<<\n/Lang (%s)\n/ViewerPreferences <<%s /DisplayDocTitle true>>\n%s"
	return fmt.Sprintf(format, languageTag, preferences, catalog)
}

// writeWithUpdate adds objects that replace those of the same numbers, and an index of them.
func writeWithUpdate(w io.Writer, file string, objects map[int]object, previous trailer) error {
	out := bufio.NewWriterSize(w, 64<<10) // it keeps its first error for Flush
	offset := 0
	count := func(written int, _ error) { offset += written }
	count(out.WriteString(file))
	index := []byte("xref\n0 1\n0000000000 65535 f \n")
	for _, number := range slices.Sorted(maps.Keys(objects)) {
		index = fmt.Appendf(index, "%d 1\n%010d 00000 n \n", number, offset)
		count(fmt.Fprintf(out, "%d 0 obj\n%s\n", number, objects[number].dictionary))
		if stream := objects[number].stream; stream != nil {
			count(out.WriteString("stream\n"))
			count(out.Write(stream))
			count(out.WriteString("\nendstream\n"))
		}
		count(out.WriteString("endobj\n"))
	}
	const format = "%strailer\n<<\n%s\n/Prev %s\n>>\nstartxref\n%d\n%%%%EOF\n"
	count(fmt.Fprintf(out, format, index, previous.entries, previous.indexOffset, offset))
	return out.Flush()
}
