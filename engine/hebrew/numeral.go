package hebrew

import (
	"strconv"
)

const (
	geresh    = "׳"
	gershayim = "״"
)

var (
	units    = []string{"", "א", "ב", "ג", "ד", "ה", "ו", "ז", "ח", "ט"}
	tens     = []string{"", "י", "כ", "ל", "מ", "נ", "ס", "ע", "פ", "צ"}
	hundreds = []string{"", "ק", "ר", "ש", "ת", "תק", "תר", "תש", "תת", "תתק"}
)

func letters(n int) string {
	// 10+5 and 10+6 would spell names of God, so custom writes 9+6 and 9+7.
	if rest := n % 100; rest == 15 || rest == 16 {
		return hundreds[n/100] + units[9] + units[rest-9]
	}
	return hundreds[n/100] + tens[n/10%10] + units[n%10]
}

var numerals = func() (all [1000]string) {
	const letterSize = len("א")
	for n := 1; n < len(all); n++ {
		text := letters(n)
		if last := len(text) - letterSize; last > 0 {
			all[n] = text[:last] + gershayim + text[last:]
		} else {
			all[n] = text + geresh
		}
	}
	return all
}()

// Numeral writes a number in Hebrew letters. A number that they cannot write,
// below 1 or above 999,999, comes back in digits.
func Numeral(n int) string {
	switch {
	case n < 1 || n > 999_999:
		return strconv.Itoa(n)
	case n < 1000:
		return numerals[n]
	case n%1000 == 0:
		return numerals[n/1000] + " אלפים"
	}
	return letters(n/1000) + geresh + numerals[n%1000]
}

// YearNumeral is Numeral, but leaves out the thousands of 5100 to 5999, as is usual.
func YearNumeral(year int) string {
	if 5100 <= year && year < 6000 {
		year -= 5000
	}
	return Numeral(year)
}
