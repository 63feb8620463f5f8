// Package choice matches what a person typed against a list of names. It would
// rather list the choices than suggest one that means something else.
package choice

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"taqwim/feeds/phrase"
)

// longestName bounds the work on what is no name at all.
const longestName = 240 // bytes

// Synonyms gives, for a name, the other ways to say it, with commas between them.
// One that is given for several names is refused with those names.
type Synonyms map[string]string

// words splits a name, without its case, accents and apostrophes.
func words(name string) []string {
	plain := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || strings.ContainsRune("'’ʿʾ", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(name[:min(len(name), longestName)]))
	return strings.FieldsFunc(plain, func(r rune) bool { return unicode.IsSpace(r) || r == '-' || r == '_' })
}

// keys returns a name's words run together: as they stand, and in alphabetical order.
func keys(name string) [2]string {
	split := words(name)
	return [2]string{strings.Join(split, ""), strings.Join(slices.Sorted(slices.Values(split)), "")}
}

// Pick returns the name that was meant, in any letter case, order of words or spacing.
// Otherwise its error gives the likely names and, if they are few, all of them.
func Pick[Name ~string](what, typed string, names []Name, synonyms ...Synonyms) (Name, error) {
	if slices.Contains(names, Name(typed)) {
		return Name(typed), nil
	}
	likely, certain := match(typed, names, synonyms)
	if certain && len(likely) == 1 {
		return likely[0], nil
	}
	message := fmt.Sprintf("unknown %s %s;", what, Quote(typed))
	if len(likely) > 0 {
		message += " did you mean " + Either(likely) + "?"
	}
	switch {
	case len(likely) == 0:
		message += " the choices are " + phrase.List(names, "and")
	case len(likely) == 1 && len(names) <= 8:
		message += " The choices are " + phrase.List(names, "and")
	}
	return "", errors.New(message)
}

// Of is Pick among values that have names.
func Of[T any](what, typed string, values []T, nameOf func(T) string, synonyms ...Synonyms) (T, error) {
	names := make([]string, len(values))
	for i, value := range values {
		names[i] = nameOf(value)
	}
	name, err := Pick(what, typed, names, synonyms...)
	if err != nil {
		var none T
		return none, err
	}
	return values[slices.Index(names, name)], nil
}

// Likely returns the names that were perhaps meant, which may be none.
func Likely[Name ~string](typed string, names []Name, synonyms ...Synonyms) []Name {
	likely, _ := match(typed, names, synonyms)
	return likely
}

// match tries the same words, then the names that hold them, then slips of the finger.
func match[Name ~string](typed string, names []Name, synonyms []Synonyms) (likely []Name, certain bool) {
	where := func(withSynonyms bool, fits func(spelling string) bool) []Name {
		return slices.DeleteFunc(slices.Clone(names), func(name Name) bool {
			spellings := []string{string(name)}
			for _, more := range synonyms {
				if others := more[string(name)]; others != "" && withSynonyms {
					spellings = append(spellings, strings.Split(others, ",")...)
				}
			}
			return !slices.ContainsFunc(spellings, fits)
		})
	}
	want := keys(typed)
	if want[0] == "" {
		return nil, false
	}
	same := func(spelling string) bool {
		got := keys(spelling)
		return got[0] == want[0] || got[1] == want[1]
	}
	for _, withSynonyms := range []bool{false, true} {
		if likely = where(withSynonyms, same); len(likely) > 0 {
			return likely, true
		}
	}
	if likely = where(false, func(name string) bool { return holdsWords(name, typed) }); len(likely) > 0 {
		return likely, false
	}
	const mostSlips = 2
	for most := 1; most <= mostSlips && len(likely) == 0; most++ {
		likely = where(true, func(spelling string) bool {
			got := keys(spelling)
			return isWithin(most, want[0], got[0]) || isWithin(most, want[1], got[1])
		})
	}
	return likely, false
}

func isWithin(mostSlips int, typed, name string) bool {
	count, areFew := phrase.Slips(typed, name)
	return areFew && count <= mostSlips
}

// Close reports whether a name is so near to what was typed that a slip is the likely cause.
func Close(typed, name string) bool {
	_, areFew := phrase.Slips(typed, name)
	return areFew
}

func holdsWords(name, typed string) bool {
	return !slices.ContainsFunc(words(typed), func(word string) bool {
		startsSo := func(own string) bool { return strings.HasPrefix(own, word) }
		return len(word) < 3 || !slices.ContainsFunc(words(name), startsSo)
	})
}

// Either returns names as in `"a", "b" or "c"`.
func Either[Name ~string](names []Name) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = Quote(string(name))
	}
	return phrase.List(quoted, "or")
}

// Quote makes a user's text safe and short enough for a message.
func Quote(text string) string { return phrase.Quote(text) }
