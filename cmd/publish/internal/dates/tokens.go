package dates

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"taqwim/cmd/publish/internal/lazy"
)

// A token is a word or a number, in lower case and without accents.
type token struct {
	text     string
	value    int
	isNumber bool // a Hebrew word may be a number as well as a name
	yearLike bool // it could not be a day or a month
	letters  bool // a Hebrew numeral without thousands
}

// year gives a Hebrew numeral its thousands.
func (t token) year() int {
	if t.letters {
		return t.value + 5000
	}
	return t.value
}

var (
	signs = strings.NewReplacer("−", "-", "–", "-", "׳", "'", "’", "'", "‘", "'", "`", "'", "´", "'", "ʿ", "'", "ʾ", "'", "ʻ", "'",
		"״", `"`, "”", `"`, "“", `"`, "''", `"`, "ı", "i")
	// A hyphen is a minus sign only at the start of a word.
	tokenPattern   = lazy.Regexp(`((?:^|\s)-)?([0-9]+)(?:(?:st|nd|rd|th)\b)?|\pL[\pL'"]*`)
	dottedEra      = lazy.Regexp(`\b[a-z](\.[a-z])+\b`)
	looseThousands = lazy.Regexp(` ([דהו]') ([קרשת]\pL*"?\pL)$`)
	persianWeekday = lazy.Regexp(`(یک|دو|سه|چهار|پنج) شنبه`)
	noFinalForms   = strings.NewReplacer("ך", "כ", "ם", "מ", "ן", "נ", "ף", "פ", "ץ", "צ")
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

func tokenize(text string) []token {
	text = persianWeekday().ReplaceAllString(fold(text), "${1}شنبه")
	text = dottedEra().ReplaceAllStringFunc(text, func(era string) string { return strings.ReplaceAll(era, ".", "") })
	text = looseThousands().ReplaceAllString(text, " $1$2")
	var tokens []token
	for _, match := range tokenPattern().FindAllStringSubmatch(strings.Trim(text, `"' `), -1) {
		word, last := noQuotes.Replace(match[0]), len(tokens)-1
		switch digits := match[2]; {
		case digits != "":
			value, _ := strconv.ParseInt(digits, 10, 32) // too many digits give the largest value, which no date has
			if match[1] != "" {
				value = -value
			}
			tokens = append(tokens, token{text: digits, value: int(value), isNumber: true, yearLike: len(digits) > 2 || value < 0 || value > 31})
		case word == "אלפים" && last >= 0 && tokens[last].letters:
			tokens[last] = token{text: word, value: 1000 * tokens[last].value, isNumber: true, yearLike: true}
		case !slices.Contains(fillers, word):
			value, isNumber := hebrewNumber(match[0])
			tokens = append(tokens, token{word, value, isNumber, value > 31, isNumber && value < 1000})
		}
	}
	return tokens
}

// fillers carry no meaning. They are words for day, month and year, and the honorifics of the Hijri months.
var fillers = strings.Fields(fold("of the year day al el ul ay style haribulan hb bulan tahun יום שנת לפק " +
	"يوم شهر سنة عام من ماه سال تقویم المبارك الحرام المعظم المرجب المكرم المظفر"))

// hebrewNumber reads letters as a number. Thousands stand before a geresh, or are a first letter smaller than the next.
func hebrewNumber(word string) (int, bool) {
	thousands, rest, _ := strings.Cut(strings.TrimRight(word, `'"`), "'")
	if noQuotes.Replace(rest) == "" || strings.Contains(word[:len(thousands)], `"`) {
		thousands, rest = "", word
	}
	high, low := letterValues(thousands), letterValues(rest)
	if len(high) == 0 && len(low) > 1 && low[0] < 10 && low[1] >= 100 {
		high, low = low[:1], low[1:]
	}
	// After the hundreds, letters may be swapped so as not to spell an unlucky word, as in תשד״מ.
	if len(low) > 2 && low[0] == 400 && strings.Contains(strings.TrimRight(word, `"`), `"`) {
		slices.SortFunc(low, func(a, b int) int { return b - a })
	}
	value, ok := sumOfFalling(low)
	scale, okToo := sumOfFalling(high)
	if scale >= 20 { // not thousands, but an apostrophe typed for the gershayim
		return sumOfFalling(letterValues(word))
	}
	return 1000*scale + value, ok && okToo && value > 0
}

// letterValues gives -1 for anything that is not a Hebrew letter.
func letterValues(word string) []int {
	const alphabet = "אבגדהוזחטיכלמנסעפצקרשת"
	var values []int
	for _, letter := range noFinalForms.Replace(noQuotes.Replace(word)) {
		place := slices.Index([]rune(alphabet), letter)
		if place < 0 {
			return []int{-1}
		}
		values = append(values, (place%9+1)*[]int{1, 10, 100}[place/9])
	}
	return values
}

func sumOfFalling(values []int) (sum int, ok bool) {
	for i, value := range values {
		if value < 0 || (i > 0 && value > values[i-1]) {
			return 0, false
		}
		sum += value
	}
	return sum, true
}
