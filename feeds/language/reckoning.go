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
	return l.Text("hours and parts|{hours} h {parts} p", "hours", l.Number(int(p/hebrew.Hour)), "parts", l.Number(int(p%hebrew.Hour)))
}

// Moment returns the day of the week, hours and parts, as in "2 d 5 h 204 p".
func (l *Language) Moment(m hebrew.Moment) string {
	return l.Text("day of the week, then hours and parts|{day} d {time}", "day", l.DayNumber(convert.Hebrew, int(m.Weekday())+1), "time", l.Parts(m.TimeOfDay()))
}

// Clock returns a moment's civil weekday and time, as in "Friday, 22:59 and 17 parts".
func (l *Language) Clock(m hebrew.Moment) string {
	day, since := m.Clock()
	return l.Count(int(since%hebrew.Minute), "{weekday}, {time} and {n} part", "{weekday}, {time} and {n} parts",
		"weekday", l.Weekday(day.Weekday()), "time", l.Time(int(since/hebrew.Hour), int(since%hebrew.Hour/hebrew.Minute)))
}

// Molad returns a molad as its number and then as a clock time.
func (l *Language) Molad(molad hebrew.Molad) string {
	return l.Text("{molad} ({clock}, by convention Jerusalem mean time)", "molad", l.Moment(molad.Moment), "clock", l.Clock(molad.Moment))
}

// Chinese returns a name in the language's own transcription and characters. In Chinese the two are the same.
func (l *Language) Chinese(name uighur.Name) uighur.Name {
	if l == nil {
		return name
	}
	if stem, branch, found := strings.Cut(name.Latin, "-"); found && unicode.IsLower(rune(stem[0])) { // one of the sixty
		half := len(name.Han) / 2
		first, second := l.Chinese(uighur.Name{Latin: stem, Han: name.Han[:half]}), l.Chinese(uighur.Name{Latin: branch, Han: name.Han[half:]})
		return uighur.Name{Latin: l.Text("name in the cycle of sixty|{stem}-{branch}", "stem", first.Latin, "branch", second.Latin), Han: first.Han + second.Han}
	}
	both := l.lookUp("Chinese name", name.String())
	sound := strings.TrimRightFunc(both, func(r rune) bool { return unicode.Is(unicode.Han, r) })
	return uighur.Name{Latin: cmp.Or(strings.TrimSpace(sound), both), Han: cmp.Or(both[len(sound):], name.Han)}
}

// ChineseInFull returns a name as in "Li-chun 立春".
func (l *Language) ChineseInFull(name uighur.Name) string {
	if name = l.Chinese(name); name.Latin == name.Han {
		return name.Han
	}
	return name.String()
}
