// Package choice matches what a person typed against a list of names.
package choice

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"taqwim/feeds/phrase"
)

const longestQuote = 60

var separators = strings.NewReplacer("_", "-", " ", "-")

func fold(name string) string { return separators.Replace(strings.ToLower(strings.TrimSpace(name))) }

// Pick returns the name that was meant, in any letter case and with spaces, hyphens
// or underscores. Otherwise its error gives the nearest name and, if they are few, all of them.
func Pick[Name ~string](what, typed string, names []Name) (Name, error) {
	folded := fold(typed)
	if i := slices.IndexFunc(names, func(name Name) bool { return fold(string(name)) == folded }); i >= 0 {
		return names[i], nil
	}
	message := fmt.Sprintf("unknown %s %s; did you mean %q?", what, Quote(typed), Nearest(typed, names))
	if len(names) <= 20 {
		message += " The choices are " + phrase.List(names, "and")
	}
	return "", errors.New(message)
}

// Of is Pick among values that have names.
func Of[T any](what, typed string, values []T, nameOf func(T) string) (T, error) {
	names := make([]string, len(values))
	for i, value := range values {
		names[i] = nameOf(value)
	}
	name, err := Pick(what, typed, names)
	if err != nil {
		var none T
		return none, err
	}
	return values[slices.Index(names, name)], nil
}

// Nearest returns the name that is fewest edits away, favouring one that contains what was typed.
func Nearest[Name ~string](typed string, names []Name) Name {
	typed = fold(clip(typed))
	distance := func(name Name) int {
		folded := fold(string(name))
		edits := levenshtein.ComputeDistance(typed, folded)
		if len(typed) > 3 && strings.Contains(folded, typed) {
			return edits
		}
		return 4 * edits
	}
	return slices.MinFunc(names, func(a, b Name) int { return distance(a) - distance(b) })
}

// Close reports whether a name is near enough to what was typed to be worth suggesting.
func Close(typed, name string) bool {
	return 2*levenshtein.ComputeDistance(typed, name) <= utf8.RuneCountInString(typed)
}

func clip(text string) string {
	if runes := []rune(text); len(runes) > longestQuote {
		return string(runes[:longestQuote]) + "…"
	}
	return text
}

// Quote makes a user's text safe and short enough for a message.
func Quote(text string) string { return fmt.Sprintf("%q", clip(text)) }
