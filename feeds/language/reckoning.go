package language

import (
	"cmp"
	"strings"
	"unicode"

	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
)

// Parts returns a time like "9 h 204 p".
func (l *Language) Parts(p hebrew.Parts) string {
	return l.Text("hours and parts|{hours} h {parts} p",
		"hours", l.Number(int(p/hebrew.Hour)),
		"parts", l.Number(int(p%hebrew.Hour)))
}

// Moment returns the day of the week, hours and parts, as in "2 d 5 h 204 p".
func (l *Language) Moment(m hebrew.Moment) string {
	return l.Text("day of the week, then hours and parts|{day} d {time}",
		"day", l.DayNumber(convert.Hebrew, int(m.Weekday())+1),
		"time", l.Parts(m.TimeOfDay()))
}

// Clock returns a moment's civil weekday and time, as in "Friday, 22:59 and 17 parts".
func (l *Language) Clock(m hebrew.Moment) string {
	day, sinceMidnight := m.Clock()
	hour := int(sinceMidnight / hebrew.Hour)
	minute := int(sinceMidnight % hebrew.Hour / hebrew.Minute)
	parts := int(sinceMidnight % hebrew.Minute)
	return l.Count(parts, "{weekday}, {time} and {n} part", "{weekday}, {time} and {n} parts",
		"weekday", l.Weekday(day.Weekday()),
		"time", l.Time(hour, minute))
}

// Molad returns a molad as its number and then as a clock time.
func (l *Language) Molad(molad hebrew.Molad) string {
	return l.Text("{molad} ({clock}, by convention Jerusalem mean time)",
		"molad", l.Moment(molad.Moment),
		"clock", l.Clock(molad.Moment))
}

// Chinese returns a name in the language's own transcription and characters. In Chinese the two are the same.
func (l *Language) Chinese(name uighur.Name) uighur.Name {
	if l == nil {
		return name
	}
	if stem, branch, found := splitSexagenary(name); found {
		stem = l.Chinese(stem)
		branch = l.Chinese(branch)
		return uighur.Name{
			Latin: l.Text("name in the cycle of sixty|{stem}-{branch}", "stem", stem.Latin, "branch", branch.Latin),
			Han:   stem.Han + branch.Han,
		}
	}
	both := l.lookUp("Chinese name", name.String())
	sound := strings.TrimRightFunc(both, func(r rune) bool { return unicode.Is(unicode.Han, r) })
	characters := both[len(sound):]
	return uighur.Name{
		Latin: cmp.Or(strings.TrimSpace(sound), both),
		Han:   cmp.Or(characters, name.Han),
	}
}

// splitSexagenary parts one of the sixty names, such as gui-you. Other names with a hyphen start with a capital.
func splitSexagenary(name uighur.Name) (stem, branch uighur.Name, found bool) {
	first, second, hasHyphen := strings.Cut(name.Latin, "-")
	if !hasHyphen || !unicode.IsLower(rune(first[0])) {
		return stem, branch, false
	}
	half := len(name.Han) / 2
	stem = uighur.Name{Latin: first, Han: name.Han[:half]}
	branch = uighur.Name{Latin: second, Han: name.Han[half:]}
	return stem, branch, true
}

// ChineseInFull returns a name as in "Li-chun 立春".
func (l *Language) ChineseInFull(name uighur.Name) string {
	name = l.Chinese(name)
	if name.Latin == name.Han {
		return name.Han
	}
	return name.String()
}
