package dates

import (
	"slices"
	"strings"
	"sync"

	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/convert"
)

// A family is the calendars that share their month names, the usual one first.
type family struct {
	calendars []*convert.Calendar
	months    map[string]string // each month's name, by the key of every spelling
}

var families = sync.OnceValue(func() []*family {
	return []*family{
		newFamily(nil, civilSpellings, convert.Gregorian, convert.Julian),
		newFamily(hebrewSpellings(), nil, convert.Hebrew, convert.HebrewQaini),
		newFamily(uighurSpellings(), nil, convert.Uighur),
		newFamily(nil, persianSpellings, convert.Yazdigird, convert.YazdigirdOld),
		newFamily(nil, hijriSpellings, convert.Hijri, convert.HijriCivil),
		newFamily(nil, syriacSpellings, convert.Seleucid, convert.SeleucidQaini),
		newFamily(afghanSpellings(), persianSpellings, convert.Persian),
	}
})

// newFamily takes spellings by the month's name, and by its number.
func newFamily(named map[string]string, numbered []string, calendars ...*convert.Calendar) *family {
	carons := strings.NewReplacer("č", "ch", "Č", "Ch", "š", "sh")
	f, done := &family{calendars, map[string]string{}}, map[string]bool{}
	for year := range 4 { // enough to meet a leap year and a common one
		for _, month := range calendars[0].Months(year) {
			if done[month.Name] {
				continue
			}
			done[month.Name] = true
			spellings := month.Name + "," + carons.Replace(month.Name) + "," + named[month.Name]
			if numbered != nil {
				spellings += "," + numbered[month.Number-1]
			}
			for spelling := range strings.SplitSeq(spellings, ",") {
				if key := monthKey(tokenize(spelling)); key != "" {
					f.months[key] = month.Name
				}
			}
		}
	}
	return f
}

type match struct {
	calendar *convert.Calendar
	month    string
}

// monthsNamed returns a match for each family that has such a month, in its first possible calendar.
func monthsNamed(key string, possible []*convert.Calendar) []match {
	var matches []match
	for _, f := range families() {
		i := slices.IndexFunc(f.calendars, func(c *convert.Calendar) bool { return slices.Contains(possible, c) })
		if month, known := f.months[key]; known && i >= 0 {
			matches = append(matches, match{f.calendars[i], month})
		}
	}
	return matches
}

// Persian joins these to the name.
var arabicFirst, arabicSecond = lazy.Regexp(`(ال)?اولی?$`), lazy.Regexp(`(ال)?(ثانیه?|اخر[هی]?)$`)

var ordinals = map[string][]string{
	"1": {"i", "first", "aleph", "alef", "rishon", "awwal", "awal", "ula", "oola", "א", "ראשון"},
	"2": {"ii", "second", "bet", "beit", "beis", "sheni", "thani", "thaniya", "thaniyah", "sani", "akhir", "akhira", "akhirah", "ukhra", "ב", "שני"},
}

// monthKey is the same for spellings that differ only in doubled letters, q for k, spaces, or how they say first and second.
func monthKey(tokens []token) string {
	var key []rune
	for i, t := range tokens {
		word := t.text
		if word[0] <= '9' && (len(word) > 1 || i < len(tokens)-1) {
			return "" // only a last single digit can belong to a name
		}
		for digit, words := range ordinals {
			if slices.Contains(words, word) && i > 0 {
				word = digit
			}
		}
		key = append(key, []rune(strings.ReplaceAll(word, "q", "k"))...)
	}
	return string(slices.Compact([]rune(arabicSecond().ReplaceAllString(arabicFirst().ReplaceAllString(string(key), "1"), "2"))))
}
