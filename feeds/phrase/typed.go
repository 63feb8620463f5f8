package phrase

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

const longestQuote = 60 // characters

// Quote makes a user's text safe and short enough for a message.
func Quote(text string) string { return fmt.Sprintf("%q", clip(text)) }

func clip(text string) string {
	start := text[:min(len(text), utf8.UTFMax*(longestQuote+1))]
	if runes := []rune(start); len(runes) > longestQuote {
		return string(runes[:longestQuote]) + "…"
	}
	return text
}

// Slips counts the edits from what was typed to a name, and reports whether they are few enough
// to be slips of the finger.
func Slips(typed, name string) (count int, areFew bool) {
	count = distance(clip(typed), name)
	switch length := utf8.RuneCountInString(typed); {
	case length < 4:
		return count, count == 0
	case length < 9:
		return count, count <= 1
	}
	return count, count <= 2
}

// distance counts edits, and two letters swapped as one.
func distance(a, b string) int {
	letters := func(text string) []rune { return slices.Sorted(slices.Values([]rune(text))) }
	edits := levenshtein.ComputeDistance(a, b)
	if edits == 2 && slices.Equal(letters(a), letters(b)) {
		return 1
	}
	return edits
}
