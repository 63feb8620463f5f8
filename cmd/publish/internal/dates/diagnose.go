package dates

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
)

// whyNoMonth finds the likeliest reason that no run of the tokens names a month.
func whyNoMonth(tokens []token, possible []*convert.Calendar) error {
	words := slices.DeleteFunc(slices.Clone(tokens), func(t token) bool { return t.isNumber })
	key := monthKey(words)
	switch {
	case slices.ContainsFunc(words, func(t token) bool { return t.text == "yuan" }):
		return errors.New("a year of a yuan comes round every 180 years; give the civil year in which it began, as in 8 Toquzïnč 1273")
	case slices.ContainsFunc(words, func(t token) bool { return t.text == "bc" || t.text == "bce" }):
		return errRange
	case len(tokens)-len(words) < 2 || len(words) == 0 || len(monthsNamed(key, possible)) > 0:
		return errForm
	}
	if err := errTwoMonths(key, possible); err != nil {
		return err
	}
	if elsewhere := monthsNamed(key, convert.Calendars()); len(elsewhere) > 0 {
		return errOtherCalendar(elsewhere[0], possible[0])
	}
	for length := len(words) - 1; length > 0; length-- {
		for start := range len(words) - length + 1 {
			if len(monthsNamed(monthKey(words[start:start+length]), possible)) > 0 {
				return errUnknownWords(slices.Concat(words[:start], words[start+length:]))
			}
		}
	}
	advice := "check its spelling, or give its number and --calendar"
	if near := monthsLike(key, tokens, possible); len(near) == 1 {
		advice = fmt.Sprintf("did you mean %s (%s)?", near[0].month, near[0].calendar.Name)
	}
	return fmt.Errorf("unknown month %s; %s", quote(words), advice)
}

func errTwoMonths(key string, possible []*convert.Calendar) error {
	if first, second := monthsNamed(key+"1", possible), monthsNamed(key+"2", possible); len(first) > 0 && len(second) > 0 {
		return fmt.Errorf("two months have that name; write %s or %s", first[0].month, second[0].month)
	}
	return nil
}

// monthsLike returns the months that are a slip away, in the calendars that could have the date's year.
func monthsLike(key string, tokens []token, possible []*convert.Calendar) []match {
	year := slices.MaxFunc(tokens, func(a, b token) int { return a.value - b.value })
	year.value = year.year()
	inUse := civil.Gregorian.Years(civil.MinYear, 2200)
	possible = slices.DeleteFunc(slices.Clone(possible), func(c *convert.Calendar) bool {
		return len(possible) > 1 && (year.value < c.YearOf(inUse.First) || year.value > c.YearOf(inUse.Last))
	})
	var near []match
	for _, f := range families() {
		for spelling := range f.months {
			if choice.Close(key, spelling) {
				near = append(near, monthsNamed(spelling, possible)...)
			}
		}
	}
	if slices.ContainsFunc(near, func(m match) bool { return m.calendar == convert.Yazdigird }) { // one name, in two calendars
		unlikely := convert.Persian
		if year.value >= firstIranianYear {
			unlikely = convert.Yazdigird
		}
		near = slices.DeleteFunc(near, func(m match) bool { return m.calendar == unlikely })
	}
	slices.SortFunc(near, func(a, b match) int { return strings.Compare(a.calendar.Name+a.month, b.calendar.Name+b.month) })
	return slices.Compact(near)
}

func errOtherCalendar(found match, wanted *convert.Calendar) error {
	return fmt.Errorf("%s is a month of the %s calendar, not of the %s one", found.month, found.calendar.Name, wanted.Name)
}

func errUnknownWords(words []token) error {
	return fmt.Errorf("the word %s is not understood, and may change the date; if it names a calendar or era, see publish convert --help for those that are known", quote(words))
}

func quote(words []token) string {
	typed := make([]string, len(words))
	for i, word := range words {
		typed[i] = word.text
	}
	return choice.Quote(strings.Join(typed, " "))
}
