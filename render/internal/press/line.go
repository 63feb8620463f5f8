package press

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/bidi"
	shapeable "github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/shaping"
	classes "golang.org/x/text/unicode/bidi"
)

const leftToRightMark, rightToLeftMark = '\u200E', '\u200F'

// A line is text made ready to print, from left to right. Its measures are in ems.
type line struct {
	text   string
	pieces []piece
	width  float64
}

// A piece is a stretch of a line in one font.
type piece struct {
	typeface *typeface
	left     float64
	text     string  // in a font that needs no shaping
	glyphs   []glyph // in one that does
}

// A setter makes lines, and remembers them, since layouts measure the same words many times.
type setter struct {
	rightToLeft, chinese bool
	lines                map[lineKey]*line
	paragraph            bidi.Paragraph
	shaper               shaping.HarfbuzzShaper
	faces                map[*typeface]*shapeable.Face
}

type lineKey struct {
	text string
	face Face
}

func (s *setter) set(text string, face Face) *line {
	if face == Italic && (s.rightToLeft || s.chinese) {
		face = Regular // or only the digits would slant
	}
	key := lineKey{text, face}
	if s.lines[key] == nil {
		s.lines[key] = s.layOut(text, face)
	}
	return s.lines[key]
}

// runsRightToLeft gives a paragraph's direction. On a mirrored page, one Hebrew or Arabic letter
// is enough, so that a sentence can open with a name in Latin letters.
func (s *setter) runsRightToLeft(text string) bool {
	hasLatin := false
	for i, r := range text {
		switch properties, _ := classes.LookupRune(r); properties.Class() {
		case classes.R, classes.AL:
			return true
		case classes.L:
			if hasLatin = true; !s.rightToLeft || (i == 0 && r == leftToRightMark) {
				return false
			}
		}
	}
	return s.rightToLeft && !hasLatin
}

// A run is characters of one direction and font.
type run struct {
	start, end int
	level      bidi.Level
	typeface   *typeface
}

func (s *setter) layOut(text string, face Face) *line {
	runes := compose(text)
	runs := s.split(runes, s.runsRightToLeft(text), face)
	reorder(runs)
	l := &line{text: text}
	for _, r := range runs {
		p, width := piece{typeface: r.typeface, left: l.width}, 0.0
		if r.typeface.script != 0 {
			p.glyphs, width = s.shape(runes, r)
		} else {
			p.text, width = unshaped(runes, r)
		}
		l.pieces, l.width = append(l.pieces, p), l.width+width
	}
	return l
}

// levels returns the stretches of each bidirectional level.
func (s *setter) levels(runes []rune, rightToLeft bool) []bidi.Run {
	direction := bidi.LeftToRight
	if rightToLeft {
		direction = bidi.RightToLeft
	}
	var stretches []bidi.Run
	found := s.paragraph.Segment(runes, direction)
	for i := range found.NumRuns() {
		stretch := found.Run(i)
		if rightToLeft || stretch.Level%2 == 1 || found.NumRuns() == 1 {
			stretches = append(stretches, stretch)
			continue
		}
		// The library joins levels 0 and 2, though a number at either end may belong with its neighbour.
		text, start, end := string(runes[stretch.Start:stretch.End]), stretch.Start, stretch.End
		if stretch.Level == 2 {
			number := leadingNumber.FindString(text)
			text, start = text[len(number):], start+utf8.RuneCountInString(number)
		}
		end -= utf8.RuneCountInString(trailingArabicNumber.FindString(text))
		stretches = append(stretches, bidi.Run{Start: stretch.Start, End: start, Level: 2}, bidi.Run{Start: start, End: end}, bidi.Run{Start: end, End: stretch.End, Level: 2})
	}
	return stretches
}

var (
	leadingNumber        = regexp.MustCompile(`^[#\p{Sc}]?\p{Nd}+([-+.,:/٫٬]\p{Nd}+)*[%°\p{Sc}]?`)
	trailingArabicNumber = regexp.MustCompile(`[٠-٩]+([.,:/٫٬][٠-٩]+)*$`)
)

// split finds the runs, in the order in which they are read.
func (s *setter) split(runes []rune, rightToLeft bool, face Face) []run {
	// The two Chinese fonts differ in style, so a line keeps to one.
	allChinese := s.chinese || slices.ContainsFunc(runes, func(r rune) bool { return isChinese(r) && !serif[face].has(r) })
	var runs []run
	for _, stretch := range s.levels(runes, rightToLeft) {
		first := len(runs)
		for at := stretch.Start; at < stretch.End; at++ {
			r, last := runes[at], len(runs)-1
			t := typefaceFor(r, face)
			switch {
			case last >= first && (r == ' ' || isInvisible(r)):
				t = runs[last].typeface
			case t == nil:
				t = serif[face]
			case allChinese && isChinese(r):
				t = chinese
			}
			if t == chinese && !isChinese(r) {
				t = serif[face]
			}
			if last >= first && runs[last].typeface == t {
				runs[last].end++
			} else {
				runs = append(runs, run{at, at + 1, stretch.Level, t})
			}
		}
	}
	return runs
}

// reorder is Unicode's rule L2: from the highest level down, each stretch at that level or above is reversed.
func reorder(runs []run) {
	var highest bidi.Level
	for _, r := range runs {
		highest = max(highest, r.level)
	}
	for level := highest; level > 0; level-- {
		for start := 0; start < len(runs); start++ {
			end := start
			for end < len(runs) && runs[end].level >= level {
				end++
			}
			slices.Reverse(runs[start:end])
			start = end
		}
	}
}

var mirrors = strings.NewReplacer("(", ")", ")", "(", "[", "]", "]", "[", "{", "}", "}", "{", "<", ">", ">", "<", "«", "»", "»", "«", "‹", "›", "›", "‹")

func unshaped(runes []rune, r run) (text string, width float64) {
	var shown []rune
	for _, c := range runes[r.start:r.end] {
		advance, found := r.typeface.advance(c)
		if isInvisible(c) || (!found && unicode.IsMark(c)) {
			continue
		} else if !found {
			c = unicode.ReplacementChar
			advance, _ = r.typeface.advance(c)
		}
		shown, width = append(shown, c), width+advance
	}
	if r.level%2 == 0 {
		return string(shown), width
	}
	slices.Reverse(shown)
	return mirrors.Replace(string(shown)), width
}
