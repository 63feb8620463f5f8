package pdf

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"
)

const leftToRightMark, rightToLeftMark = "\u200E", "\u200F"

var (
	leadingNumber = regexp.MustCompile(`^[0-9]+([.,:/][0-9]+)*`)
	bracketed     = regexp.MustCompile(`\([^()]*\)|\[[^\[\]]*\]`)
	noMarks       = strings.NewReplacer(leftToRightMark, "", rightToLeftMark, "")
)

func isHebrew(r rune) bool { return r >= 0x590 && r <= 0x5FF }

// directions returns, for each letter of a text, whether it reads right to left.
func directions(text string) []bool {
	var hebrew []bool
	for _, r := range text {
		if unicode.IsLetter(r) {
			hebrew = append(hebrew, isHebrew(r))
		}
	}
	return hebrew
}

// pinBrackets gives both brackets of a pair one direction (Unicode's rule N0), which package bidi does not.
func pinBrackets(line string, rightToLeft bool) string {
	for _, pair := range slices.Backward(bracketed.FindAllStringIndex(line, -1)) {
		start, end := pair[0], pair[1]
		before, inside := directions(line[:start]), directions(line[start:end])
		against := len(before) > 0 && before[len(before)-1] != rightToLeft && !slices.Contains(inside, rightToLeft)
		mark := leftToRightMark
		if rightToLeft != against {
			mark = rightToLeftMark
		}
		pin := func(bracket byte) string { return mark + string(bracket) + mark }
		line = line[:start] + pin(line[start]) + line[start+1:end-1] + pin(line[end-1]) + line[end:]
	}
	return line
}

// visualOrder returns one line as it is drawn from left to right. fpdf's own
// RTL mode would reverse the digits too.
func visualOrder(line string) string {
	if !strings.ContainsFunc(line, isHebrew) {
		return line
	}
	letters := directions(line)
	rightToLeft := len(letters) == 0 || letters[0]
	var paragraph bidi.Paragraph
	if _, err := paragraph.SetString(pinBrackets(line, rightToLeft)); err != nil {
		return line
	}
	ordering, err := paragraph.Order()
	if err != nil {
		return line
	}

	// Package bidi gives runs without their levels, so each stretch that reads
	// right to left, numbers included, is gathered here.
	var drawn, stretch []string
	flush := func() {
		slices.Reverse(stretch)
		drawn, stretch = append(drawn, stretch...), nil
	}
	for i := range ordering.NumRuns() {
		run := ordering.Run(i)
		switch text := run.String(); {
		case run.Direction() == bidi.RightToLeft:
			stretch = append(stretch, bidi.ReverseString(text))
		case rightToLeft:
			stretch = append(stretch, text)
		default:
			number := leadingNumber.FindString(text)
			if stretch = append(stretch, number); number != text {
				flush()
				drawn = append(drawn, text[len(number):])
			}
		}
	}
	flush()
	return noMarks.Replace(strings.Join(drawn, ""))
}
