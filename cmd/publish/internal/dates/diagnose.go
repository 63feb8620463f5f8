package dates

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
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
	if first, second := monthsNamed(key+"1", possible), monthsNamed(key+"2", possible); len(first) > 0 && len(second) > 0 {
		return fmt.Errorf("two months have that name; write %s or %s", first[0].month, second[0].month)
	}
	if elsewhere := monthsNamed(key, convert.Calendars()); len(elsewhere) > 0 {
		return fmt.Errorf("%s is a month of the %s calendar, not of the %s one", elsewhere[0].month, elsewhere[0].calendar.Name, possible[0].Name)
	}
	for i, word := range words {
		if len(words) > 1 && len(monthsNamed(monthKey(slices.Delete(slices.Clone(words), i, i+1)), possible)) > 0 {
			return fmt.Errorf("the word %s is not understood; leave it out", choice.Quote(word.text))
		}
	}
	var keys []string
	for _, f := range families() {
		if slices.ContainsFunc(f.calendars, func(c *convert.Calendar) bool { return slices.Contains(possible, c) }) {
			keys = append(keys, slices.Sorted(maps.Keys(f.months))...)
		}
	}
	typed := make([]string, len(words))
	for i, word := range words {
		typed[i] = word.text
	}
	advice := "check its spelling, or give its number and --calendar"
	if near := slices.IndexFunc(keys, func(near string) bool { return choice.Close(key, near) }); near >= 0 {
		nearest := monthsNamed(keys[near], possible)[0]
		advice = fmt.Sprintf("did you mean %s (%s)?", nearest.month, nearest.calendar.Name)
	}
	return fmt.Errorf("unknown month %s; %s", choice.Quote(strings.Join(typed, " ")), advice)
}
