package dates

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A token is a word or a number, in lower case and without accents.
type token struct {
	text     string
	value    int
	isNumber bool // a Hebrew word may be a number as well as a name
	yearLike bool // it could not be a day or a month
	letters  bool // a Hebrew numeral without thousands
}

func (t token) isDigits() bool { return t.text[0] <= '9' }

func (t token) isLatin() bool { return t.text[0] <= 'z' }

func allDigits(tokens []token) bool {
	return !slices.ContainsFunc(tokens, func(t token) bool { return !t.isDigits() })
}

func hasWord(tokens []token, words ...string) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return slices.Contains(words, t.text) })
}

func withoutNumbers(tokens []token) []token {
	return slices.DeleteFunc(slices.Clone(tokens), func(t token) bool { return t.isNumber })
}

// pattern compiles an expression when it is first used, so that it does not slow the start of every command.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// year gives a Hebrew numeral its thousands.
func (t token) year() int {
	if t.letters {
		return t.value + 5000
	}
	return t.value
}

var (
	signs = strings.NewReplacer(
		"−", "-", "–", "-",
		"׳", "'", "’", "'", "‘", "'", "`", "'", "´", "'", "ʿ", "'", "ʾ", "'", "ʻ", "'",
		"״", `"`, "”", `"`, "“", `"`, "''", `"`,
		"ı", "i",
	)
	// A hyphen is a minus sign only at the start of a word.
	tokenPattern   = pattern(`((?:^|\s)-)?([0-9]+)(?:(?:st|nd|rd|th)\b)?|\pL[\pL'"]*`)
	dottedEra      = pattern(`\b[a-z](\.[a-z])+\b`)
	looseThousands = pattern(` ([דהו]') ([קרשת]\pL*"?\pL)$`)
	persianWeekday = pattern(`(یک|دو|سه|چهار|پنج) شنبه`)
	noQuotes       = strings.NewReplacer("'", "", `"`, "")
)

// fold takes away case, accents and vowel points, and the differences between scripts' digits
// and between the Arabic and Persian forms of a letter.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r < utf8.RuneSelf:
		case unicode.In(r, unicode.Mn, unicode.Cf) || r == 'ـ':
			return -1
		case unicode.IsDigit(r):
			zero := r // each script's digits are in a row, and so are some rows
			for unicode.IsDigit(zero - 1) {
				zero--
			}
			return '0' + (r-zero)%10
		case arabicForms[r] != 0:
			return arabicForms[r]
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(signs.Replace(text)))
}

var arabicForms = map[rune]rune{'ي': 'ی', 'ى': 'ی', 'ك': 'ک', 'ة': 'ه', 'ە': 'ه', 'ھ': 'ه', 'ہ': 'ه'}

const longestMonth = 31 // days

func tokenize(text string) []token {
	text = persianWeekday().ReplaceAllString(fold(text), "${1}شنبه")
	text = dottedEra().ReplaceAllStringFunc(text, func(era string) string { return strings.ReplaceAll(era, ".", "") })
	text = looseThousands().ReplaceAllString(text, " $1$2")
	var tokens []token
	for _, match := range tokenPattern().FindAllStringSubmatch(strings.Trim(text, `"' `), -1) {
		typed, minus, digits := match[0], match[1], match[2]
		word := noQuotes.Replace(typed)
		last := len(tokens) - 1
		switch {
		case digits != "":
			tokens = append(tokens, numberToken(digits, minus != ""))
		case word == "אלפים" && last >= 0 && tokens[last].letters:
			tokens[last] = token{text: word, value: 1000 * tokens[last].value, isNumber: true, yearLike: true}
		case !slices.Contains(fillers, word):
			tokens = append(tokens, wordToken(word, typed))
		}
	}
	return tokens
}

func numberToken(digits string, isNegative bool) token {
	value, _ := strconv.ParseInt(digits, 10, 32) // too many digits give the largest value, which no date has
	if isNegative {
		value = -value
	}
	return token{
		text:     digits,
		value:    int(value),
		isNumber: true,
		yearLike: len(digits) > 2 || value < 0 || value > longestMonth,
	}
}

func wordToken(word, typed string) token {
	value, isNumber := hebrewNumber(typed)
	return token{
		text:     word,
		value:    value,
		isNumber: isNumber,
		yearLike: value > longestMonth,
		letters:  isNumber && value < 1000,
	}
}

// fillers carry no meaning. They are words for day, month and year, and the honorifics of the Hijri months.
var fillers = strings.Fields(fold("of the year day al el ul ay style haribulan hb bulan tahun יום שנת לפק " +
	"يوم شهر سنة عام من ماه سال تقویم المبارك الحرام المعظم المرجب المكرم المظفر"))
