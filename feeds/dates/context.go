package dates

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"taqwim/engine/convert"
)

// A context is what the words around a date say: its marks and its weekday.
type context struct {
	calendars []*convert.Calendar // those still possible
	isTold    bool                // by a mark or by the caller
	hasEra    bool
	weekday   *time.Weekday
}

// marks gives the calendars that a word can stand for. Those that have it in their own name or mark come first.
var marks = sync.OnceValue(func() map[string][]*convert.Calendar {
	all := map[string][]*convert.Calendar{}
	for _, calendar := range convert.Calendars() {
		for _, t := range tokenize(calendar.Name + " " + calendar.Mark) {
			all[t.text] = append(all[t.text], calendar)
		}
	}
	for _, calendar := range convert.Calendars() {
		for word := range strings.FieldsSeq(fold(notationOf(calendar).marks)) {
			all[word] = append(all[word], calendar)
		}
	}
	return all
})

// cutMarks takes out the words that tell a calendar. The chosen one may be nil.
func cutMarks(tokens []token, chosen *convert.Calendar) (rest []token, c context, err error) {
	c.hasEra = hasWord(tokens, "ce", "ad", "公元")
	c.calendars = convert.Calendars()
	if chosen != nil {
		c.calendars = []*convert.Calendar{chosen}
		c.isTold = true
	}
	for i, t := range tokens {
		if t.text == "chinese" && hasWord(tokens[i:min(i+2, len(tokens))], "uighur", "uyghur") {
			continue // half of that calendar's title
		}
		marked := marks()[t.text]
		if marked == nil {
			rest = append(rest, t)
			continue
		}
		c.isTold = true
		before := c.calendars[0]
		c.calendars = slices.DeleteFunc(c.calendars, func(each *convert.Calendar) bool { return !slices.Contains(marked, each) })
		if len(c.calendars) == 0 {
			return nil, c, fmt.Errorf("%q marks a date of the %s calendar, not of the %s one", t.text, marked[0].Name, before.Name)
		}
	}
	return rest, c, nil
}

// mayBeJulian reports whether a date that is taken in a calendar could as well be Julian.
func (c context) mayBeJulian(taken *convert.Calendar) bool {
	return taken.IsISO() && slices.ContainsFunc(c.calendars, (*convert.Calendar).IsOldStyle)
}

// cutWeekday takes out a weekday that stands first or last.
func (c *context) cutWeekday(tokens []token) []token {
	for weekday := time.Sunday; weekday <= time.Saturday && len(tokens) > 0; weekday++ {
		for _, i := range []int{0, len(tokens) - 1} {
			if namesWeekday(tokens[i].text, weekday) {
				c.weekday = &weekday
				return slices.Delete(tokens, i, i+1)
			}
		}
	}
	return tokens
}

func namesWeekday(word string, weekday time.Weekday) bool {
	isEnglish := len(word) >= len("sun") && strings.HasPrefix(strings.ToLower(weekday.String()), word)
	return isEnglish || slices.Contains(weekdayNames()[weekday], word)
}

var weekdayNames = sync.OnceValue(func() (names [7][]string) {
	for i, spellings := range weekdaySpellings {
		names[i] = strings.Fields(fold(spellings))
	}
	return names
})
