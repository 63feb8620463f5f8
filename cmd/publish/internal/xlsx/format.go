package xlsx

import (
	"strings"

	"taqwim/cmd/publish/internal/lazy"
)

// A Format says which parts of a date a cell shows. One for a number or a time shows none.
type Format struct{ Year, Month, Day bool }

// IsDate reports whether the cell's number is a day.
func (f Format) IsDate() bool { return f != Format{} }

// builtInFormat follows ECMA-376, part 1, 18.8.30. The ids from 27 on are East Asian and Thai.
func builtInFormat(id int) Format {
	switch id {
	case 14, 15, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 77, 81:
		return Format{Year: true, Month: true, Day: true}
	case 16, 56, 73:
		return Format{Month: true, Day: true}
	case 17, 55, 74:
		return Format{Year: true, Month: true}
	}
	return Format{}
}

var (
	// Quoted and escaped text, a colour, a locale, the choice of a calendar, and the notations of numbers.
	notDateCodes = lazy.Regexp(`"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|a/p|b[12]|e[+-]`)
	minutes      = lazy.Regexp(`(h+\]?[^a-z]*)m{1,2}|m{1,2}([^a-z]*s)`)
	weekday      = lazy.Regexp(`d{3,}`)
)

// formatOf reads a code such as [$-he-IL,8]d mmmm yyyy.
func formatOf(code string) Format {
	const longestCode = 255
	code = strings.ToLower(code[:min(len(code), longestCode)])
	code = strings.NewReplacer("[h]", "h", "[hh]", "h").Replace(code)
	code = notDateCodes().ReplaceAllString(code, " ")
	code, _, _ = strings.Cut(code, ";") // the section for a positive number
	code = minutes().ReplaceAllString(code, "$1$2")
	return Format{
		Year:  strings.ContainsAny(code, "yeb"), // the last two are years of an era
		Month: strings.Contains(code, "m"),
		Day:   strings.Contains(weekday().ReplaceAllString(code, ""), "d"),
	}
}
