// Package placekey is what the list of places and its reader must agree on.
package placekey

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var plainLetters = strings.NewReplacer(
	"ı", "i", "ł", "l", "ø", "o", "đ", "d", "ß", "ss", "æ", "ae", // these have no accent to remove
	"ي", "ی", "ك", "ک", // Arabic to Persian
	"saint ", "st ", "mount ", "mt ", "fort ", "ft ",
)

// Of returns a name without its case, accents, spaces and punctuation.
func Of(name string) string {
	name = strings.ToLower(norm.NFKD.String(name))
	name = strings.ReplaceAll(name, "-", " ")
	name = plainLetters.Replace(name)
	return strings.Map(keepLetterOrDigit, name)
}

func keepLetterOrDigit(r rune) rune {
	isLetter := unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r) // a modifier letter, such as ʻ, is an apostrophe
	if isLetter || unicode.IsDigit(r) {
		return r
	}
	return -1
}

var hebrewSounds = strings.NewReplacer(
	"q", "k",
	"ch", "h", "kh", "h",
	"tz", "z", "ts", "z",
	"w", "v",
	"ei", "e", "ey", "e",
	"y", "i",
)

// OfHebrew is a looser key, the same for the usual ways of spelling an Israeli name in Latin letters.
func OfHebrew(name string) string {
	sounds := hebrewSounds.Replace(Of(name))
	undoubled := string(slices.Compact([]rune(sounds)))
	return "~" + strings.TrimSuffix(undoubled, "h")
}

// The columns of the list, which has a line for each place and tabs between them.
const (
	Name = iota
	HebrewName
	RegionCode // empty unless people use it, as in NJ
	Region
	CountryCode
	Country
	Latitude
	Longitude
	Elevation
	Zone
	SecondZone // one that many of its people keep instead, if any
	Population // 0 if it is not known
	Added      // not empty if the first release lacked it
	MainKeys   // each between bars
	OtherKeys
	Columns
)
