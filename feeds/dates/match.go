package dates

import (
	"fmt"
	"slices"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/search"
	"taqwim/feeds/language"
	"taqwim/feeds/phrase"
)

// A Match is a day that fits every clue, or nearly fits one and fits the rest.
type Match struct {
	search.Match
	fails *condition
	shown []*convert.Calendar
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

// IsNearMiss reports whether the day fails a clue.
func (m Match) IsNearMiss() bool { return m.fails != nil }

// Dates gives the day in each calendar that the clues used, but for the civil one of its time.
func (m Match) Dates(l *language.Language) (dates []string) {
	for _, calendar := range convert.CalendarsOf(oneDay(m.Day), m.shown) {
		if !calendar.IsCivil() || calendar.IsOldStyle() != language.IsMedieval(m.Day) {
			dates = append(dates, dateInFull(l, calendar.Date(m.Day)))
		}
	}
	return dates
}

// ShowsTheZij reports whether one of those is the Uighur date.
func (m Match) ShowsTheZij() bool {
	return slices.ContainsFunc(m.shown, (*convert.Calendar).IsOfTheZij)
}

func dateInFull(l *language.Language, date convert.Date) string {
	calendar := date.Calendar
	text := l.Date(date)
	if calendar.IsOfTheZij() { // the chronicles give its year only by the animal
		text = l.DayAndMonth(date)
	}
	if calendar.IsChinese() {
		text = l.Text("{months}, year of the {animal}", "months", text, "animal", l.Animal(calendar, date.Year))
	}
	if place, has := date.Indiction(); has {
		text = l.Join(text, l.Text("row|indiction")+" "+l.Number(place))
	}
	if _, isDoubtful := calendar.Doubt(date.JDN()); isDoubtful {
		text = l.Text("{name} (day uncertain)", "name", text)
	}
	return text
}

// String gives the day as an editor needs it: civil, then in the calendars of the clues.
func (m Match) String() string {
	dates := append([]string{phrase.Day(m.Day)}, m.Dates(english)...)
	return fmt.Sprintf("%s; JDN %d", strings.Join(dates, " = "), m.Day)
}

// Meanings says how each thing was read.
func (c *Clues) Meanings() (meanings []string) {
	for _, each := range c.conditions {
		meanings = append(meanings, each.meaning)
	}
	return meanings
}

// used returns the calendars of the clues, each once.
func (c *Clues) used() (calendars []*convert.Calendar) {
	for _, each := range c.conditions {
		if each.calendar != nil && !slices.Contains(calendars, each.calendar) {
			calendars = append(calendars, each.calendar)
		}
	}
	return calendars
}

// shown puts a Hijri and the Uighur date first where the clues have either, or only civil dates, since the chronicles pair them.
func (c *Clues) shown() []*convert.Calendar {
	calendars := c.used()
	if c.chosen != nil && !slices.Contains(calendars, c.chosen) {
		calendars = append(calendars, c.chosen)
	}
	if c.lunar != nil {
		return slices.DeleteFunc(calendars, (*convert.Calendar).IsOfTheZij)
	}
	isHijri := func(calendar *convert.Calendar) bool { return notationOf(usualOf(calendar)).isSighted }
	isPaired := func(calendar *convert.Calendar) bool { return isHijri(calendar) || calendar.IsOfTheZij() }
	isOther := func(calendar *convert.Calendar) bool { return !calendar.IsCivil() }
	if !slices.ContainsFunc(calendars, isPaired) && slices.ContainsFunc(calendars, isOther) {
		return calendars
	}
	pair := slices.DeleteFunc(slices.Clone(calendars), func(calendar *convert.Calendar) bool { return !isHijri(calendar) })
	if len(pair) == 0 {
		pair = append(pair, convert.Hijri)
	}
	return slices.Concat(pair, []*convert.Calendar{convert.Uighur}, slices.DeleteFunc(calendars, isPaired))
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
	shown := c.shown()
	for _, found := range search.Days(span, c.forSearch()...) {
		m := Match{Match: found, shown: shown}
		if found.Distance != search.Fits {
			m.fails = &c.conditions[found.Fails]
		}
		matches = append(matches, m)
	}
	return matches
}

// fitting returns the days that fit, and those that fit only the Zīj's table.
func (c *Clues) fitting(span chrono.Span) (exact, inTable runs) {
	for _, m := range c.Search(span) {
		if m.Distance == search.Fits {
			exact = exact.with(oneDay(m.Day))
		}
		if m.Distance == search.FitsTheTable {
			inTable = inTable.with(oneDay(m.Day))
		}
	}
	return exact, inTable
}
