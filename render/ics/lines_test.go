package ics

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	ical "github.com/arran4/golang-ical"
)

func TestTextIsEscapedAsTheLibraryDoesAndFoldedAsTheRFCAsks(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	parts := []string{"a", "word", " ", "  ", ",", ";", `\`, "\n", "\r", "\x00", "\x7F", "\u0085", "·", "שלום", "正月", "😀", strings.Repeat("x", 70)}
	for range 3000 {
		text := ""
		for range random.IntN(40) {
			text += parts[random.IntN(len(parts))]
		}
		var out bytes.Buffer
		writeText(&out, ical.PropertyDescription, []byte(text))
		if got, want := strings.ReplaceAll(out.String(), "\r\n ", ""), "DESCRIPTION:"+ical.ToText(plain(text))+"\r\n"; got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
		for line := range strings.SplitSeq(strings.TrimSuffix(out.String(), "\r\n"), "\r\n") {
			partsAnEscape := strings.HasSuffix(strings.ReplaceAll(line, `\\`, ""), `\`)
			if len(line) > 75 || line == " " || !utf8.ValidString(line) || partsAnEscape {
				t.Fatalf("%q has the line %q", text, line)
			}
		}
	}
}
