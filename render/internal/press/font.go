package press

import (
	"bytes"
	"slices"
	"sync"
	"unicode"

	shapeable "github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/language"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"

	"taqwim/templates"
)

const unitsPerEm = 1000 // in all our fonts

// A typeface is one font file. It is read only when a text first needs it.
type typeface struct {
	name     string
	script   language.Script // 0 unless it needs shaping
	parsed   func() *sfnt.Font
	shapes   func() *shapeable.Font
	advances sync.Map // of ems, by character; negative if the font lacks it
}

func newTypeface(name string, script language.Script) *typeface {
	t := &typeface{name: name, script: script}
	t.parsed = sync.OnceValue(func() *sfnt.Font { return must(sfnt.Parse(t.bytes())) })
	t.shapes = sync.OnceValue(func() *shapeable.Font { return must(shapeable.ParseTTF(bytes.NewReader(t.bytes()))).Font })
	return t
}

// must is for the fonts, which are compiled in.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// bytes returns a fresh copy each time, because fpdf writes into it.
func (t *typeface) bytes() []byte { return must(templates.Files.ReadFile("fonts/" + t.name + ".ttf")) }

// A family has a typeface for each face.
type family [faceCount]*typeface

func upright(name string, script language.Script) family {
	regular := newTypeface(name+"-Regular", script)
	return family{Regular: regular, Bold: newTypeface(name+"-Bold", script), Italic: regular}
}

var (
	serif   = family{newTypeface("Serif-Regular", 0), newTypeface("Serif-Bold", 0), newTypeface("Serif-Italic", 0)}
	hebrew  = upright("Hebrew", language.Hebrew)
	arabic  = upright("Arabic", language.Arabic)
	chinese = newTypeface("Chinese-Regular", 0) // it is large, so bold is made by outlining it
)

func (t *typeface) glyphAdvance(glyph sfnt.GlyphIndex) float64 {
	return float64(must(t.parsed().GlyphAdvance(nil, glyph, fixed.I(unitsPerEm), font.HintingNone)).Round()) / unitsPerEm
}

func (t *typeface) glyph(r rune) sfnt.GlyphIndex { return must(t.parsed().GlyphIndex(nil, r)) }

// advance returns a character's width in ems, if the font has it.
func (t *typeface) advance(r rune) (float64, bool) {
	cached, found := t.advances.Load(r)
	if !found {
		cached = -1.0
		if glyph := t.glyph(r); glyph != 0 {
			cached = t.glyphAdvance(glyph)
		}
		t.advances.Store(r, cached)
	}
	return cached.(float64), cached.(float64) >= 0
}

func (t *typeface) has(r rune) bool {
	_, found := t.advance(r)
	return found
}

func isChinese(r rune) bool { return 0x2E80 <= r && r <= 0x9FFF || 0xFF00 <= r && r <= 0xFFEF }

// typefaceFor returns the font that prints a character, or nil.
func typefaceFor(r rune, face Face) *typeface {
	t := serif[face]
	switch {
	case 0x590 <= r && r <= 0x5FF || 0xFB1D <= r && r <= 0xFB4F:
		t = hebrew[face]
	case 0x600 <= r && r <= 0x77F || 0xFB50 <= r && r <= 0xFDFF:
		t = arabic[face]
	case isChinese(r) && !t.has(r):
		t = chinese
	}
	if !t.has(r) {
		return nil
	}
	return t
}

// isInvisible is true of joiners and marks of direction, which act on their neighbours.
func isInvisible(r rune) bool {
	return r >= 0xAD && unicode.In(r, unicode.Cf, unicode.Variation_Selector)
}

// compose joins accents to their letters, and undoes the Arabic forms that text copied from a PDF can have.
func compose(text string) []rune {
	var runes []rune
	for _, r := range norm.NFC.String(text) {
		switch {
		case unicode.IsSpace(r) && r != '\u00A0' && r != '\u3000' || unicode.IsControl(r):
			runes = append(runes, ' ')
		case 0xFB50 <= r && r <= 0xFEFC && typefaceFor(r, Regular) == nil:
			runes = append(runes, []rune(norm.NFKC.String(string(r)))...)
		default:
			runes = append(runes, r)
		}
	}
	return runes
}

// Unprintable returns the characters of a text that the fonts lack, each once.
// Such a mark is left out, and any other character prints as U+FFFD.
func Unprintable(text string) []rune {
	var missing []rune
	for _, r := range compose(text) {
		if !isInvisible(r) && typefaceFor(r, Regular) == nil && !slices.Contains(missing, r) {
			missing = append(missing, r)
		}
	}
	return missing
}
