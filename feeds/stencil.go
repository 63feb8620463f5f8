package feeds

import (
	"strings"

	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

// A stencil is a description that is worded once, with gaps for what changes from year to year.
type stencil []piece

// A piece is some text, and the gap after it.
type piece struct {
	text string
	then gap
}

type gap int

const (
	noGap gap = iota
	yearGap
	yearInLettersGap
	moladGap
)

// A stencil's text is worded with these in its gaps, since no real text has them.
const (
	markYear  = 987_654
	markMolad = "\xff"
)

var markYearInLetters = hebrew.YearNumeral(markYear)

// newStencil is made of those lines that are not empty.
func newStencil(l *language.Language, all ...string) stencil {
	marks := [...]string{yearGap: l.HebrewYear(markYear), yearInLettersGap: markYearInLetters, moladGap: markMolad}
	pieces := make(stencil, 0, len(marks))
	for text := lines(all...); text != ""; {
		next := piece{text: text}
		for g := yearGap; g <= moladGap; g++ {
			if before, _, isFound := strings.Cut(next.text, marks[g]); isFound {
				next = piece{before, g}
			}
		}
		pieces = append(pieces, next)
		text = text[len(next.text)+len(marks[next.then]):]
	}
	return pieces
}

func (s stencil) appendFilled(b []byte, l *language.Language, year int, molad hebrew.Molad) []byte {
	for _, p := range s {
		b = append(b, p.text...)
		switch p.then {
		case yearGap:
			b = append(b, l.HebrewYear(year)...)
		case yearInLettersGap:
			b = append(b, hebrew.YearNumeral(year)...)
		case moladGap:
			b = append(b, l.Molad(molad)...)
		case noGap:
		}
	}
	return b
}
