package press

import (
	"slices"
	"unicode"

	"github.com/go-text/typesetting/di"
	shapeable "github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// A glyph is a shape at its place in a piece, in ems.
//
// So that a PDF can be searched, each character has exactly one glyph, an empty one if
// need be. Any other glyph, such as a vowel point, has no character and is drawn as an outline.
type glyph struct {
	index     sfnt.GlyphIndex
	character rune
	x, y      float64
}

// Latin text is not kerned either, and a word that is drawn in one stroke is found more surely.
// The Arabic font's local forms would give Persian digits their Urdu shapes, in any language.
var featuresOff = []shaping.FontFeature{{Tag: opentype.MustNewTag("kern")}, {Tag: opentype.MustNewTag("locl")}}

func ems(units fixed.Int26_6) float64 { return float64(units.Round()) / unitsPerEm }

func (s *setter) shape(runes []rune, r run) (glyphs []glyph, width float64) {
	if s.faces[r.typeface] == nil {
		if s.faces == nil {
			s.faces = map[*typeface]*shapeable.Face{}
		}
		s.faces[r.typeface] = shapeable.NewFace(r.typeface.shapes())
	}
	input := shaping.Input{
		Text: runes, RunStart: r.start, RunEnd: r.end, Direction: di.DirectionLTR,
		Face: s.faces[r.typeface], FontFeatures: featuresOff, Size: fixed.I(unitsPerEm), Script: r.typeface.script,
	}
	if r.level%2 == 1 {
		input.Direction = di.DirectionRTL
	}
	empty := r.typeface.glyph('\u200C')
	for shaped := s.shaper.ShapeNoExtents(input).Glyphs; len(shaped) > 0; {
		cluster := shaped[:shaped[0].GlyphsCount()]
		shaped = shaped[len(cluster):]
		characters := slices.DeleteFunc(slices.Clone(runes[cluster[0].TextIndex():][:cluster[0].RunesCount()]), func(c rune) bool { return isInvisible(c) && c != '\u200C' })
		if r.level%2 == 1 {
			slices.Reverse(characters)
		}
		for _, g := range cluster {
			placed := glyph{index: sfnt.GlyphIndex(g.GlyphID), x: width + ems(g.XOffset), y: ems(g.YOffset)}
			letter := nextLetter(characters)
			if g.Advance != 0 && letter >= 0 {
				for _, c := range characters[:letter] {
					glyphs = append(glyphs, glyph{empty, c, width, 0})
				}
				placed.character, characters = characters[letter], characters[letter+1:]
			}
			glyphs, width = append(glyphs, placed), width+ems(g.Advance)
		}
		for _, c := range characters {
			glyphs = append(glyphs, glyph{empty, c, width, 0})
		}
	}
	return glyphs, width
}

// nextLetter returns the index of the character that takes the next glyph, or -1. Of a doubled letter
// in a ligature it is the first, since readers drop one of two like characters at one spot.
func nextLetter(characters []rune) int {
	first, last := -1, -1
	for i, c := range characters {
		if unicode.IsMark(c) || isInvisible(c) {
			continue
		}
		if last >= 0 && characters[last] == c {
			return last
		}
		if last = i; first < 0 {
			first = i
		}
	}
	return first
}
