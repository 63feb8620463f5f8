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

	"taqwim/engine/convert"
)

const takenAsUighur = "this is taken in the medieval Chinese-Uighur calendar, which is often a day off today's Chinese one"

// Before the Republic took up the Gregorian calendar, a month in numerals was a lunar one.
const firstRepublicYear = 1912

var (
	chinesePattern = pattern(`^(\p{Han}*?)([0-9]+|[〇零一二三四五六七八九]+)年` +
		`([闰閏]?)([0-9]+|\p{Han}*?)月` +
		`(初?)([0-9]+|[一二三四五六七八九十廿卅]+)([日号號]?)(\p{Han}*)$`)
	punctuation = pattern(`[\s,()·"']`)
	// These names are used only of lunar months.
	lunarMonths = map[string]int{"正": 1, "冬": 11, "腊": 12, "臘": 12}
	lunarMarks  = []string{"农历", "農曆", "阴历", "陰曆"}
)

// A chineseDate is the parts of one like 2024年3月11日, as they were typed.
type chineseDate struct {
	era, year, month, day, weekday string
	isLeap                         bool
	hasLunarDay                    bool // 初五, 廿三, or 十五 without 日
}

func splitChinese(text string) (chineseDate, bool) {
	match := chinesePattern().FindStringSubmatch(punctuation().ReplaceAllString(fold(text), ""))
	if match == nil {
		return chineseDate{}, false
	}
	early, day, suffix := match[5], match[6], match[7]
	return chineseDate{
		era:         match[1],
		year:        match[2],
		isLeap:      match[3] != "",
		month:       match[4],
		day:         day,
		weekday:     match[8],
		hasLunarDay: early != "" || strings.ContainsAny(day, "廿卅") || (hasHan(day) && suffix == ""),
	}, true
}

func hasHan(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Han, r) })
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

func (r *reader) takeChineseContext(d chineseDate, chosen *convert.Calendar) error {
	if slices.Contains(lunarMarks, d.era) {
		if chosen == nil || !chosen.IsChinese() {
			return errors.New("today's Chinese calendar is not among ours; --calendar uighur reads the date by the medieval rule, which is often a day off")
		}
		d.era = ""
	}
	rest, err := r.takeMarks(tokenize(d.era+" "+d.weekday), chosen)
	if rest = r.cutWeekday(rest); len(rest) > 0 {
		return errUnknownWords(rest)
	}
	return err
}

func (r *reader) fromChinese(d chineseDate, chosen *convert.Calendar) ([]candidate, error) {
	if err := r.takeChineseContext(d, chosen); err != nil {
		return nil, err
	}
	year, _ := chineseNumber(d.year)
	day, _ := chineseNumber(d.day)
	month, isNumbered := chineseNumber(d.month)
	month = max(month, lunarMonths[d.month])
	c := inNumbers(r.calendars[0], number(year), month, day)
	c.year.text = fmt.Sprintf("%0*d", utf8.RuneCountInString(d.year), year)

	isLeapAlone := d.isLeap && d.month == ""
	if !isNumbered && lunarMonths[d.month] == 0 && !isLeapAlone {
		return r.withChineseName(c, d.month+"月")
	}
	isOld := hasHan(d.month) && year < firstRepublicYear && !r.isTold
	if d.isLeap || !isNumbered || d.hasLunarDay || isOld {
		return r.asLunar(c, d.isLeap)
	}
	if notationOf(c.calendar).numbersVary && d.era != "" {
		return nil, errors.New("the Hebrew months are numbered from Tishri by some and from Nisan by others; give the month's name")
	}
	return []candidate{c}, nil
}

func (r *reader) withChineseName(c candidate, name string) ([]candidate, error) {
	c.typed = token{text: name}
	c.month = monthRef{}
	candidates := c.inEach(monthsNamed(monthKey([]token{c.typed}), r.calendars))
	if len(candidates) == 0 {
		return nil, fmt.Errorf("unknown month %q; give its number and --calendar", name)
	}
	return candidates, nil
}

func (r *reader) asLunar(c candidate, isLeap bool) ([]candidate, error) {
	lunar := slices.IndexFunc(r.calendars, (*convert.Calendar).IsChinese)
	if lunar < 0 {
		return nil, fmt.Errorf("it is written as a lunar date, and not as one of the %s calendar", c.calendar.Name)
	}
	if !r.isTold {
		r.warnf("%s", takenAsUighur)
	}
	if isLeap {
		c.month = monthRef{name: leapMonth, follows: c.month.number}
	}
	return []candidate{c.in(r.calendars[lunar])}, nil
}
