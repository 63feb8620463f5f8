package dates

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"taqwim/engine/convert"
	"taqwim/engine/maliki"
)

// A context is what the words around a date say: its marks and its weekday.
type context struct {
	calendars []*convert.Calendar // those still possible
	isTold    bool                // by a mark or by the caller
	isFinal   bool                // the caller has chosen, and no clue can overrule that
	hasEra    bool
	weekday   *time.Weekday
	isNight   bool
	isRough   bool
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

// unmarked returns the calendars that a month's name alone can tell.
func unmarked() []*convert.Calendar {
	return slices.DeleteFunc(convert.Calendars(), func(c *convert.Calendar) bool { return notationOf(c).claim == byMarkOnly })
}

// namedAs returns a calendar, and those that people also call by its name.
func namedAs(calendar *convert.Calendar) []*convert.Calendar {
	calendars := []*convert.Calendar{calendar}
	for _, each := range notationOf(calendar).rivals {
		if each.sharesName {
			calendars = append(calendars, each.calendar)
		}
	}
	return calendars
}

// unmarkedRivals returns the calendars whose dates a catalogue may put under another's name, as it does "Anno Mundi".
func unmarkedRivals(calendar *convert.Calendar) (calendars []*convert.Calendar) {
	for _, each := range notationOf(calendar).rivals {
		if each.isUnmarked && each.beside == nil {
			calendars = append(calendars, each.calendar)
		}
	}
	return calendars
}

// cutMarks takes out the words that tell a calendar. The chosen one may be nil.
func cutMarks(tokens []token, chosen *convert.Calendar) (rest []token, c context, err error) {
	tokens = fromKhani(tokens)
	c.hasEra = hasWord(tokens, "ce", "ad", "公元")
	c.calendars = convert.Calendars()
	if chosen != nil {
		c.calendars = namedAs(chosen)
		c.isTold = true
	}
	for i, t := range tokens {
		if t.text == "chinese" && hasWord(tokens[i:min(i+2, len(tokens))], "uighur", "uyghur") {
			continue // half of that calendar's title
		}
		var marked []*convert.Calendar
		if !t.isDigits() {
			marked = marks()[t.text]
		}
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
	if !c.isTold {
		c.calendars = unmarked()
	}
	return rest, c, nil
}

var wordsForKhani = strings.Fields(fold("khani ilkhani خانی ایلخانی"))

// fromKhani turns a year of Ghazan Khan's era, which stands before its mark or else after it, into the Malikī one.
func fromKhani(tokens []token) []token {
	mark := slices.IndexFunc(tokens, func(t token) bool { return slices.Contains(wordsForKhani, t.text) })
	for _, i := range []int{mark - 1, mark + 1} {
		if mark >= 0 && 0 <= i && i < len(tokens) && tokens[i].isDigits() && !tokens[i].isSeveral() {
			tokens = slices.Clone(tokens)
			tokens[i] = yearToken(tokens[i].value + maliki.YearsBeforeKhani)
			tokens[mark].text = convert.Maliki.Name
			break
		}
	}
	return tokens
}

// mayBeJulian reports whether a date that is taken in a calendar could as well be Julian.
func (c context) mayBeJulian(taken *convert.Calendar) bool {
	return taken.IsISO() && slices.ContainsFunc(c.calendars, (*convert.Calendar).IsOldStyle)
}
