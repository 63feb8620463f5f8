package dates

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/search"
	"taqwim/engine/uighur"
	"taqwim/feeds/phrase"
)

// A Match is a day that fits every clue, or nearly fits one and fits the rest.
type Match struct {
	search.Match
	fails *condition
	lunar *convert.Calendar // as in Clues
}

var distances = map[search.Distance]string{
	search.FitsTheTable: "it fits the Zīj's own table",
	search.OneDay:       "1 day off",
	search.TwoDays:      "2 days off",
	search.OneYear:      "1 year off",
}

// Miss returns the clue that the day fails and what it has in its place, or nothing if it fits.
func (m Match) Miss() (clue, why string) {
	if m.fails == nil {
		return "", ""
	}
	return m.fails.clue, fmt.Sprintf("%s; it is %s", distances[m.Distance], m.fails.instead(m.Day))
}

// String gives the day as a chronicle's editor needs it: civil, Hijri and Uighur.
// If the clues were of today's Chinese calendar, it gives that date in place of the last two.
func (m Match) String() string {
	if m.lunar != nil {
		date := m.lunar.Date(m.Day)
		text := fmt.Sprintf("%s = %v, year of the %s; JDN %d", phrase.Day(m.Day), date, english.Animal(m.lunar, date.Year), m.Day)
		if _, isDoubtful := m.lunar.Doubt(m.Day); isDoubtful {
			text += " (day uncertain)"
		}
		return text
	}
	date := convert.Uighur.Date(m.Day)
	animal := uighur.NewYear(date.Year).Sexagenary().Animal().English
	return fmt.Sprintf("%s = %v = %d %s, year of the %s; JDN %d",
		phrase.Day(m.Day), convert.Hijri.Date(m.Day), date.Day, date.Month.Name, animal, m.Day)
}

// Meanings says how each thing was read.
func (c *Clues) Meanings() (meanings []string) {
	for _, each := range c.conditions {
		meanings = append(meanings, each.meaning)
	}
	return meanings
}

func (c *Clues) forSearch() (conditions []search.Condition) {
	for _, each := range c.conditions {
		conditions = append(conditions, each.Condition)
	}
	return conditions
}

// Years returns the days that the clues' years leave to search, unless they give no year.
func (c *Clues) Years() (span chrono.Span, given bool) { return search.Years(c.forSearch()...) }

// Search returns the days of a span that fit, and then the near misses, the nearest first.
func (c *Clues) Search(span chrono.Span) (matches []Match) {
	if c.lunar != nil {
		span = span.Within(c.lunar.Span())
	}
	for _, found := range search.Days(span, c.forSearch()...) {
		m := Match{Match: found, lunar: c.lunar}
		if found.Distance != search.Fits {
			m.fails = &c.conditions[found.Fails]
		}
		matches = append(matches, m)
	}
	return matches
}

// resolve reads a text that is no whole date as clues, which must fix one day.
func resolve(text string, asWhole error) (Reading, error) {
	clues, err := ParseClues(text)
	if err != nil {
		if wordsOf(text).cutNames() != nil { // it has a name that only a clue can have
			return Reading{}, err
		}
		return Reading{}, asWhole
	}
	hint := "try: publish find " + strconv.Quote(text)
	if _, isImpossible := errors.AsType[impossible](asWhole); isImpossible || len(clues.conditions) == 1 {
		return Reading{}, fmt.Errorf("%w; for the days that fit or nearly fit, %s", asWhole, hint)
	}
	span, hasYear := clues.Years()
	if !hasYear {
		return Reading{}, fmt.Errorf("%s does not fix one day, since it gives no year by number and the names come round again; %s", phrase.Quote(text), hint)
	}
	exact, inTable := clues.fitting(span)
	if inTable != "" {
		hint = inTable + "; " + hint
		clues.Warnings = append(clues.Warnings, "this is by the Zīj's rule; "+inTable)
	}
	if len(exact) != 1 {
		return Reading{}, fmt.Errorf("%s does not fix one day, since %d fit it; %s", phrase.Quote(text), len(exact), hint)
	}
	return readingOf(exact[0], cmp.Or(clues.lunar, convert.Uighur), clues.Warnings), nil
}

// fitting returns the days that fit, and words for the first that fits only the Zīj's table, if any does.
func (c *Clues) fitting(span chrono.Span) (exact []chrono.Day, inTable string) {
	for _, m := range c.Search(span) {
		if m.Distance == search.Fits {
			exact = append(exact, m.Day)
		} else if m.Distance == search.FitsTheTable && inTable == "" {
			inTable = "by the Zīj's own table, which a chronicler may have used, it fits " + phrase.Day(m.Day)
		}
	}
	return exact, inTable
}
