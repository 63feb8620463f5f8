package dates

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/search"
)

// A Match is a day that fits every clue, or nearly fits one and fits the rest.
type Match struct {
	search.Match
	fails *condition
}

var distances = map[search.Distance]string{search.FitsTheTable: "it fits the Zīj's own table", search.OneDay: "1 day off", search.TwoDays: "2 days off", search.OneYear: "1 year off"}

// Miss returns the clue that the day fails and what it has in its place, or nothing if it fits.
func (m Match) Miss() (clue, why string) {
	if m.fails == nil {
		return "", ""
	}
	return m.fails.clue, fmt.Sprintf("%s; it is %s", distances[m.Distance], m.fails.instead(m.Day))
}

func (c *Clues) bare() (conditions []search.Condition) {
	for _, condition := range c.conditions {
		conditions = append(conditions, condition.Condition)
	}
	return conditions
}

// Years returns the days that the clues' years leave to search, unless they give no year.
func (c *Clues) Years() (span chrono.Span, given bool) { return search.Years(c.bare()...) }

// Search returns the days of a span that fit, and then the near misses, the nearest first.
func (c *Clues) Search(span chrono.Span) (matches []Match) {
	for _, found := range search.Days(span, c.bare()...) {
		m := Match{Match: found}
		if found.Distance != search.Fits {
			m.fails = &c.conditions[found.Fails]
		}
		matches = append(matches, m)
	}
	return matches
}

// Resolve is [Parse], and also reads a phrase of clues if they fix one day.
func Resolve(text string, calendar *convert.Calendar) (Reading, error) {
	reading, err := Parse(text, calendar)
	if err == nil || (calendar != nil && calendar != convert.Uighur) {
		return reading, err
	}
	clues, clueErr := ReadClues(text)
	if clueErr != nil {
		if p := wordsOf(text); p.cutNames() != nil {
			err = clueErr
		}
		return reading, err
	}
	hint := "try: publish find " + strconv.Quote(text)
	if _, isWrong := errors.AsType[impossible](err); isWrong || len(clues.conditions) == 1 {
		return reading, fmt.Errorf("%w; for the days that fit or nearly fit, %s", err, hint)
	}
	span, hasYear := clues.Years()
	if !hasYear {
		return reading, fmt.Errorf("%s does not fix one day, since it gives no year by number and the names come round again; %s", choice.Quote(text), hint)
	}
	var exact []chrono.Day
	inTable := ""
	for _, m := range clues.Search(span) {
		if m.fails == nil {
			exact = append(exact, m.Day)
		} else if m.Distance == search.FitsTheTable && inTable == "" {
			inTable = "by the Zīj's own table, which a chronicler may have used, it fits " + english.Day(m.Day)
		}
	}
	if len(exact) != 1 {
		return reading, fmt.Errorf("%s does not fix one day, since %d fit it; %s", choice.Quote(text), len(exact), strings.TrimPrefix(inTable+"; "+hint, "; "))
	}
	if inTable != "" {
		clues.warnf("this is by the Zīj's rule; %s", inTable)
	}
	return Reading{exact[0], convert.Uighur, clues.Warnings}, nil
}

// An impossible date was read, but no day has it.
type impossible struct{ error }
