package dates

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
)

const takenAsUighur = "this is taken in the medieval Chinese-Uighur calendar, which is often a day off today's Chinese one"

var (
	chineseDate = lazy.Regexp(`^(\p{Han}*?)([0-9]+|[〇零一二三四五六七八九]+)年([闰閏]?)([0-9]+|\p{Han}*?)月(初?)([0-9]+|[一二三四五六七八九十廿卅]+)([日号號]?)(\p{Han}*)$`)
	punctuation = lazy.Regexp(`[\s,()·"']`)
	// These names are used only of lunar months.
	lunarMonths = map[string]int{"正": 1, "冬": 11, "腊": 12, "臘": 12}
	lunarMarks  = []string{"农历", "農曆", "阴历", "陰曆"}
)

func hasHan(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Han, r) })
}

// splitChinese returns the era, year, leap sign, month, 初, day, 日 and weekday of a date like 2024年3月11日, or nil.
func splitChinese(text string) []string {
	if parts := chineseDate().FindStringSubmatch(punctuation().ReplaceAllString(fold(text), "")); parts != nil {
		return parts[1:]
	}
	return nil
}

// chineseNumber reads digits, numerals digit by digit (二〇二四), or those with ten (二十三).
func chineseNumber(text string) (int, bool) {
	text = strings.NewReplacer("廿", "二十", "卅", "三十", "零", "〇", "元", "一").Replace(text)
	if tens, units, found := strings.Cut(text, "十"); found {
		text = cmp.Or(tens, "一") + cmp.Or(units, "〇")
	}
	n, err := strconv.Atoi(strings.Map(func(r rune) rune {
		if digit := slices.Index([]rune("〇一二三四五六七八九"), r); digit >= 0 {
			return '0' + rune(digit)
		}
		return r
	}, text))
	return n, err == nil
}

// hasLunarDay reports whether the day is written as only those of lunar months are: 初五, 廿三, or 十五 without 日.
func hasLunarDay(parts []string) bool {
	return parts[4] != "" || strings.ContainsAny(parts[5], "廿卅") || (hasHan(parts[5]) && parts[6] == "")
}

func (r *reader) fromChinese(parts []string, chosen *convert.Calendar) (chrono.Day, error) {
	era, leap, monthText, dayText := parts[0], parts[2] != "", parts[3], parts[5]
	if slices.Contains(lunarMarks, era) {
		if era = ""; chosen != convert.Uighur {
			return 0, errors.New("today's Chinese calendar is not among ours; --calendar uighur reads the date by the medieval rule, which is often a day off")
		}
	}
	rest, err := r.cutContext(tokenize(era+" "+parts[7]), chosen, 0)
	if err != nil {
		return 0, err
	} else if len(rest) > 0 {
		return 0, errUnknownWords(rest)
	}
	var year token
	year.value, _ = chineseNumber(parts[1])
	year.text = fmt.Sprintf("%0*d", utf8.RuneCountInString(parts[1]), year.value)
	day, _ := chineseNumber(dayText)
	month, numbered := chineseNumber(monthText)
	if !numbered && lunarMonths[monthText] == 0 && (monthText != "" || !leap) {
		name := token{text: monthText + "月"}
		if matches := monthsNamed(monthKey([]token{name}), r.calendars); len(matches) > 0 {
			return r.amongMonths(matches, name, year, day)
		}
		return 0, fmt.Errorf("unknown month %q; give its number and --calendar", name.text)
	}
	calendar := r.calendars[0]
	// Before the Republic took up the Gregorian calendar in 1912, a month in numerals was a lunar one.
	lunar := leap || !numbered || hasLunarDay(parts) || (hasHan(monthText) && year.value < 1912 && !r.told)
	switch {
	case lunar && !slices.Contains(r.calendars, convert.Uighur):
		return 0, fmt.Errorf("it is written as a lunar date, and not as one of the %s calendar", calendar.Name)
	case lunar:
		if calendar = convert.Uighur; !r.told {
			r.warnf("%s", takenAsUighur)
		}
	case calendar == convert.Hebrew && era != "":
		return 0, errors.New("the Hebrew months are numbered from Tishri by some and from Nisan by others; give the month's name")
	}
	if month = max(month, lunarMonths[monthText]); leap {
		return r.inLeapMonth(year, month, day)
	}
	return r.locate(calendar, year, byNumber(month), day)
}

// inLeapMonth finds a day of the leap month, which must follow the month given, unless that is 0.
func (r *reader) inLeapMonth(year token, after, day int) (chrono.Day, error) {
	calendar := convert.Uighur
	found, err := r.locate(calendar, year, byName("Shun"), day)
	if err == nil && after != 0 && calendar.Date(found).Month.Number != after {
		return 0, fmt.Errorf("in the Uighur year %d the leap month follows month %d, not month %d", year.value, calendar.Date(found).Month.Number, after)
	}
	return found, err
}
