package press

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"golang.org/x/image/font/sfnt"
)

// A codebook numbers the pairs of glyph and character that a document uses of one shaped font.
//
// fpdf prints only characters, through a font's own table of them. So it is given a copy of the font
// whose table has these codes, and afterwards the file is told which characters they stand for.
type codebook struct {
	codes   map[pairing]rune
	entries []pairing
}

type pairing struct {
	index     sfnt.GlyphIndex
	character rune
}

const firstCode = 0x100

func (c *Canvas) codebooks() map[*typeface]*codebook {
	books := map[*typeface]*codebook{}
	for _, page := range c.pages {
		for _, m := range page.marks {
			text, isText := m.(textMark)
			for i := 0; isText && i < len(text.line.pieces); i++ {
				piece := text.line.pieces[i]
				for _, g := range piece.glyphs {
					if books[piece.typeface] == nil {
						books[piece.typeface] = &codebook{codes: map[pairing]rune{}}
					}
					books[piece.typeface].code(g)
				}
			}
		}
	}
	return books
}

func (b *codebook) code(g glyph) rune {
	pair := pairing{g.index, g.character}
	if b.codes[pair] == 0 && g.character != 0 {
		b.codes[pair], b.entries = firstCode+rune(len(b.entries)), append(b.entries, pair)
	}
	return b.codes[pair]
}

// recode points a font's cmap at a new table of format 4, added at its end. A nil codebook changes nothing.
func (b *codebook) recode(font []byte) []byte {
	if b == nil {
		return font
	}
	count := uint16(len(b.entries))
	words := []uint16{
		0, 1, 3, 1, 0, 12, // one table, for Windows and Unicode
		4, 32 + 2*count, 0, 4, 4, 1, 0, // two segments: ours, and the one that must end the table
		firstCode + count - 1, 0xFFFF, 0, firstCode, 0xFFFF, 0, 1, 4, 0,
	}
	for _, entry := range b.entries {
		words = append(words, uint16(entry.index))
	}
	_, record, _ := bytes.Cut(font, []byte("cmap")) // its checksum, offset and length follow
	binary.BigEndian.PutUint32(record[4:], uint32(len(font)))
	binary.BigEndian.PutUint32(record[8:], uint32(2*len(words)))
	return must(binary.Append(font, binary.BigEndian, words))
}

func (b *codebook) toUnicode() string {
	var text strings.Builder
	text.WriteString("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n" +
		"1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n")
	for entries := range slices.Chunk(b.entries, 100) { // the most that one block may have
		fmt.Fprintf(&text, "%d beginbfchar\n", len(entries))
		for _, entry := range entries {
			fmt.Fprintf(&text, "<%04X> <%04X>\n", b.codes[entry], entry.character)
		}
		text.WriteString("endbfchar\n")
	}
	return text.String() + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"
}

var trailer = regexp.MustCompile(`trailer\n<<\n(/Size \d+\n/Root (\d+) 0 R\n/Info \d+ 0 R)\n>>\nstartxref\n(\d+)\n%%EOF\n$`)

// amend appends an incremental update (ISO 32000, 7.5.6) with what fpdf cannot write:
// the characters of our codes, and the document's language and direction.
func amend(file *bytes.Buffer, books map[*typeface]*codebook, languageTag string, rightToLeft bool) {
	original := file.String()
	end := trailer.FindStringSubmatch(original[strings.LastIndex(original, "trailer"):])
	objects := map[int]string{}
	for t, book := range books {
		_, after, _ := strings.Cut(original, "/BaseFont /utf8"+strings.ToLower(t.name)+"\n")
		_, after, _ = strings.Cut(after, "/ToUnicode ")
		number, _, _ := strings.Cut(after, " ")
		stream := book.toUnicode()
		objects[must(strconv.Atoi(number))] = fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(stream), stream)
	}
	catalog, _, _ := strings.Cut(original[strings.LastIndex(original, "/Type /Catalog"):], "\nendobj")
	direction := "L2R"
	if rightToLeft {
		direction = "R2L"
	}
	objects[must(strconv.Atoi(end[2]))] = fmt.Sprintf("<<\n/Lang (%s)\n/ViewerPreferences <</Direction /%s /DisplayDocTitle true>>\n%s", languageTag, direction, catalog)

	index := []byte("xref\n0 1\n0000000000 65535 f \n")
	for _, number := range slices.Sorted(maps.Keys(objects)) {
		index = fmt.Appendf(index, "%d 1\n%010d 00000 n \n", number, file.Len())
		fmt.Fprintf(file, "%d 0 obj\n%s\nendobj\n", number, objects[number])
	}
	fmt.Fprintf(file, "%strailer\n<<\n%s\n/Prev %s\n>>\nstartxref\n%d\n%%%%EOF\n", index, end[1], end[3], file.Len())
}

// utf16Text encodes a title itself, because fpdf panics on an emoji.
func utf16Text(text string) string {
	return string(must(binary.Append([]byte{0xFE, 0xFF}, binary.BigEndian, utf16.Encode([]rune(text)))))
}
