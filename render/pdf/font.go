package pdf

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"

	"taqwim/templates"
)

type face int

const (
	regular face = iota
	bold
	italic
	faceCount
)

var faces = [faceCount]struct{ file, fpdfStyle string }{
	regular: {"fonts/Serif-Regular.ttf", ""},
	bold:    {"fonts/Serif-Bold.ttf", "B"},
	italic:  {"fonts/Serif-Italic.ttf", "I"},
}

// bytes returns a fresh copy of the font each time, because fpdf writes into it.
func (f face) bytes() []byte {
	data, err := templates.Files.ReadFile(faces[f].file)
	if err != nil {
		panic(err) // the file is compiled in
	}
	return data
}

var parsedFonts = sync.OnceValue(func() (fonts [faceCount]*sfnt.Font) {
	for f := range faceCount {
		var err error
		if fonts[f], err = sfnt.Parse(f.bytes()); err != nil {
			panic(err)
		}
	}
	return fonts
})

// advance returns a character's width in ems, if the face has it.
func (f face) advance(r rune) (float64, bool) {
	const unitsPerEm = 1000
	parsed := parsedFonts()[f]
	glyph, err := parsed.GlyphIndex(nil, r)
	if err != nil || glyph == 0 {
		return 0, false
	}
	width, err := parsed.GlyphAdvance(nil, glyph, fixed.I(unitsPerEm), font.HintingNone)
	return float64(width.Round()) / unitsPerEm, err == nil
}

func canPrint(r rune) bool {
	for f := range faceCount {
		if _, found := f.advance(r); !found {
			return false
		}
	}
	return true
}

// tidy composes accents, and drops what is invisible anyway.
func tidy(text string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
			return -1
		}
		return r
	}, norm.NFC.String(text))
	return strings.Join(strings.Fields(visible), " ")
}

// Unprintable returns the characters of a text that the almanac's fonts lack, each once.
func Unprintable(text string) []rune {
	var missing []rune
	for _, r := range tidy(text) {
		if !canPrint(r) && !slices.Contains(missing, r) {
			missing = append(missing, r)
		}
	}
	return missing
}

// printable drops the marks that the fonts lack, such as Hebrew vowels, and replaces other such characters.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case canPrint(r):
			return r
		case unicode.IsMark(r):
			return -1
		}
		return unicode.ReplacementChar
	}, tidy(text))
}
