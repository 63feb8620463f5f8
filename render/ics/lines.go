package ics

import (
	"bytes"
	"strings"
	"unicode/utf8"

	ical "github.com/arran4/golang-ical"
)

// longestLine is in bytes, without the line break (RFC 5545, 3.1).
const longestLine = 75

// needsCare marks the bytes that are escaped, and those that [plain] may have to mend.
var needsCare = func() (table [256]bool) {
	for b := range table {
		table[b] = b < ' ' || strings.IndexByte("\\;,\x7F\xC2", byte(b)) >= 0
	}
	return table
}()

// writeText writes valid UTF-8 as a property of the type TEXT (RFC 5545, 3.3.11). Each line of the text starts a folded line.
//
// The library writes the rest of a feed, and the tests hold this against it. Through it, an event's words took half the time.
func writeText(out *bytes.Buffer, name ical.Property, text []byte) {
	b := append(out.AvailableBuffer(), name...)
	b, isPlain := appendText(append(b, ':'), text)
	if !isPlain {
		writeText(out, name, []byte(plain(string(text))))
		return
	}
	out.Write(append(b, "\r\n"...))
}

// appendText goes on with the line that fills a buffer so far. It gives up at a control character.
func appendText(b, text []byte) (_ []byte, isPlain bool) {
	room := longestLine - len(b)
	for len(text) > 0 {
		piece, length := nextPiece(text)
		if length == 0 {
			return b, false
		}
		for len(piece) > room {
			cut := foldAt(piece, room, length)
			b = append(append(b, piece[:cut]...), "\r\n "...)
			piece, room = piece[cut:], longestLine-1
		}
		b = append(b, piece...)
		room -= len(piece)
		if text[0] == '\n' {
			room = 0
		}
		text = text[length:]
	}
	return b, true
}

// nextPiece returns a text's first escape, or all that comes before it, and how many bytes that stands for: none of a control.
func nextPiece(text []byte) (piece []byte, length int) {
	for length < len(text) && !needsCare[text[length]] {
		length++
	}
	if length > 0 {
		return text[:length], length
	}
	const firstAfterControls = 0xA0
	switch {
	case text[0] == 0xC2 && text[1] >= firstAfterControls:
		return text[:2], 2
	case escapes[text[0]] != nil:
		return escapes[text[0]], 1
	}
	return nil, 0
}

var escapes = [256][]byte{'\n': []byte(`\n`), '\\': []byte(`\\`), ';': []byte(`\;`), ',': []byte(`\,`)}

// foldAt returns how much of a piece goes on a line with so much room. It parts no character and no escape.
func foldAt(piece []byte, room, length int) int {
	if isEscape := len(piece) > length; isEscape {
		return 0
	}
	if space := bytes.LastIndexByte(piece[:room+1], ' '); space >= 0 && (space > 0 || room < longestLine-1) {
		return space
	}
	for room > 0 && !utf8.RuneStart(piece[room]) {
		room--
	}
	return room
}
