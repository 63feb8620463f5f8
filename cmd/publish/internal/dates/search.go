package dates

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
)

const nearDays = 2

// A Match is a day that fits every clue, or nearly fits one and fits the rest.
type Match struct {
	Day      chrono.Day
	fails    *condition
	distance distance
}

// Miss returns the clue that the day fails and what it has in its place, or nothing if it fits.
func (m Match) Miss() (clue, why string) {
	if m.fails == nil {
		return "", ""
	}
	how := map[distance]string{fitsTheTable: "it fits the Zīj's own table", oneDay: "1 day off", twoDays: "2 days off", oneYear: "1 year off"}
	return m.fails.clue, fmt.Sprintf("%s; it is %s", how[m.distance], m.fails.instead(m.Day))
}

// Years returns the days that the clues' years leave to search, unless they give no year.
func (c *Clues) Years() (span chrono.Span, given bool) {
	span = civil.Supported()
	for _, condition := range c.conditions {
		if years := condition.years; years != nil {
			span, given = chrono.Span{First: max(span.First, years.First.Add(-nearDays)), Last: min(span.Last, years.Last.Add(nearDays))}, true
		}
	}
	return span, given
}

// distances gives each day of a span its distance from a condition.
func (c *condition) distances(span chrono.Span) []distance {
	all := make([]distance, span.Days())
	put := func(days chrono.Span, d distance) {
		for day := max(days.First, span.First); day <= min(days.Last, span.Last); day++ {
			if known := &all[day.Sub(span.First)]; *known == 0 || d < *known {
				*known = d
			}
		}
	}
	c.mark(chrono.Span{First: span.First.Add(-nearDays), Last: span.Last.Add(nearDays)}, func(days chrono.Span, d distance) {
		put(days, d)
		for off := 1; off <= nearDays && d == fits; off++ {
			put(only(days.First.Add(-off)), oneDay+distance(off-1))
			put(only(days.Last.Add(off)), oneDay+distance(off-1))
		}
	})
	return all
}

// Search returns the days of a span that fit, and then the near misses, the nearest first.
func (c *Clues) Search(span chrono.Span) []Match {
	years, _ := c.Years()
	if span = (chrono.Span{First: max(span.First, years.First), Last: min(span.Last, years.Last)}); span.Days() <= 0 {
		return nil
	}
	var matches []Match
	for i := range c.conditions {
		condition := &c.conditions[i]
		distances := condition.distances(span)
		for offset := 0; i == 0 && offset < len(distances); offset++ {
			if distances[offset] != 0 {
				matches = append(matches, Match{Day: span.First.Add(offset), distance: fits})
			}
		}
		kept := matches[:0]
		for _, m := range matches {
			if d := distances[m.Day.Sub(span.First)]; d == fits {
				kept = append(kept, m)
			} else if d != 0 && m.fails == nil {
				kept = append(kept, Match{m.Day, condition, d})
			}
		}
		matches = kept
	}
	slices.SortStableFunc(matches, func(a, b Match) int { return cmp.Compare(a.distance, b.distance) })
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
		} else if m.distance == fitsTheTable && inTable == "" {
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
