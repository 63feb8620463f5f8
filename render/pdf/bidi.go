package pdf

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"
)

var leadingNumber = regexp.MustCompile(`^[0-9]+([.,:/][0-9]+)*`)

func isHebrew(r rune) bool { return r >= 0x590 && r <= 0x5FF }

// visualOrder returns one line as it is drawn from left to right. fpdf's own
// RTL mode would reverse the digits too.
func visualOrder(line string) string {
	if !strings.ContainsFunc(line, isHebrew) {
		return line
	}
	var paragraph bidi.Paragraph
	if _, err := paragraph.SetString(line); err != nil {
		return line
	}
	ordering, err := paragraph.Order()
	if err != nil {
		return line
	}
	firstLetter := []rune(strings.TrimLeftFunc(line, func(r rune) bool { return !unicode.IsLetter(r) }) + " ")[0]

	// Package bidi gives runs without their levels, so the stretch that reads
	// right to left, numbers included, is gathered here.
	var drawn strings.Builder
	var stretch []string
	open := 0 // brackets that the stretch has yet to close
	flush := func() {
		slices.Reverse(stretch)
		drawn.WriteString(strings.Join(stretch, ""))
		stretch, open = nil, 0
	}
	for i := range ordering.NumRuns() {
		run := ordering.Run(i)
		text := run.String()
		switch {
		case run.Direction() == bidi.RightToLeft:
			stretch = append(stretch, bidi.ReverseString(text))
			open += strings.Count(text, "(") - strings.Count(text, ")")
		case isHebrew(firstLetter):
			stretch = append(stretch, text)
		default:
			if len(stretch) > 0 {
				number := leadingNumber.FindString(text)
				stretch, text = append(stretch, number), text[len(number):]
			}
			for ; open > 0 && strings.HasPrefix(text, ")"); open-- {
				stretch, text = append(stretch, "("), text[1:]
			}
			if text != "" {
				flush()
				drawn.WriteString(text)
			}
		}
	}
	flush()
	return drawn.String()
}
