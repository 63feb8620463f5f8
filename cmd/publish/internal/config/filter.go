package config

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/civil"
	"taqwim/feeds"
	"taqwim/feeds/phrase"
)

var filterSynonyms = choice.Synonyms{
	"rest-days": "rest day,yom tov,yamim tovim,days off", "major": "major holidays", "minor": "minor holidays", "fasts": "fast,fast days",
	"eves": "eve,erev", "modern": "modern holidays", "sabbaths": "special sabbaths,special shabbatot",
	"candle-lighting": "candles", "chanukah": "hanukkah,chanuka,hanukah", "passover": "pesach",
}

func filterNames() []string {
	names := append(feeds.CategoryNames(), "chanukah")
	for _, series := range feeds.All() {
		for _, kind := range series.Kinds() {
			if !slices.Contains(names, string(kind)) {
				names = append(names, string(kind))
			}
		}
	}
	return names
}

func addToFilter(filter *feeds.Filter, text string) error {
	var errs []error
	names := filterNames()
	for typed := range strings.SplitSeq(text, ",") {
		if typed = strings.TrimSpace(typed); typed == "" {
			continue
		}
		name, err := choice.Pick("category or kind", typed, names, filterSynonyms)
		switch category := slices.Index(feeds.CategoryNames(), name); {
		case err != nil && len(choice.Likely(typed, names, filterSynonyms)) == 0:
			errs = append(errs, fmt.Errorf("unknown category or kind %s; the categories are %s, and `publish list --format csv` shows the kinds",
				choice.Quote(typed), phrase.List(feeds.CategoryNames(), "and")))
		case err != nil:
			errs = append(errs, err)
		case category >= 0:
			filter.Categories |= 1 << category
		case name == "chanukah": // it has a kind for each day
			for _, kind := range names {
				if strings.HasPrefix(kind, "chanukah-") && kind != "chanukah-lighting" {
					filter.Kinds = append(filter.Kinds, feeds.Kind(kind))
				}
			}
		default:
			filter.Kinds = append(filter.Kinds, feeds.Kind(name))
		}
	}
	return errors.Join(errs...)
}

// timesOfDays are the kinds of time that belong to a day, and that stay when the day is left out.
var timesOfDays = []struct {
	day   string
	named func(feeds.Filter) bool
	times []feeds.Kind
}{
	{"fasts", func(f feeds.Filter) bool { return f.Categories.Has(feeds.Fasts) }, []feeds.Kind{"fast-begins", "fast-ends"}},
	{"chanukah", func(f feeds.Filter) bool { return slices.Contains(f.Kinds, "chanukah-candle-1") }, []feeds.Kind{"chanukah-lighting"}},
	{"passover-eve", func(f feeds.Filter) bool { return slices.Contains(f.Kinds, "passover-eve") }, []feeds.Kind{"chametz-eating", "chametz-burning"}},
}

func (c *Choices) hintAtTimes(s feeds.Selection) {
	if !c.has("hebrew-times") {
		return
	}
	for _, of := range timesOfDays {
		isLeftOut := func(kind feeds.Kind) bool { return !s.Allows(kind, feeds.Times) }
		if of.named(s.Except) && !slices.ContainsFunc(of.times, isLeftOut) {
			c.Warnings = append(c.Warnings, fmt.Sprintf("except: %s leaves out the days but not their times; to leave those out too, add %s",
				of.day, phrase.List(of.times, "and")))
		}
	}
}

// checkFilters finds a choice that leaves no event at all, or none of one series.
func (c *Choices) checkFilters(s feeds.Selection) error {
	if len(s.Series) == 0 || c.placeFailed || (s.Only.Empty() && s.Except.Empty()) {
		return nil
	}
	c.hintAtTimes(s)
	everyKind := civil.Gregorian.Years(2037, 2045) // years that hold the rarest days
	var emptied []feeds.SeriesName
	for _, series := range s.Series {
		one := s
		one.Series = []*feeds.Series{series}
		if series.Name == "own-dates" && slices.ContainsFunc(series.Kinds(), func(kind feeds.Kind) bool { return s.Allows(kind, feeds.Own) }) {
			continue // its files are read later
		}
		if one.IsEmpty(everyKind) {
			emptied = append(emptied, series.Name)
		}
	}
	key, cause := "only", "only leaves"
	if s.Only.Empty() {
		key, cause = "except", "except leaves"
	} else if !s.Except.Empty() {
		cause = "only and except leave"
	}
	if len(emptied) == len(s.Series) {
		return Conflict{key, fmt.Errorf("%s nothing of %s, in the region %s", cause, phrase.List(emptied, "or"), s.Region)}
	} else if len(emptied) > 0 {
		c.Warnings = append(c.Warnings, fmt.Sprintf("%s nothing of %s", cause, phrase.List(emptied, "or")))
	}
	return nil
}
