package config

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/civil"
	"taqwim/engine/festival"
	"taqwim/engine/times"
	"taqwim/feeds"
	"taqwim/feeds/phrase"
)

var filterSynonyms = choice.Synonyms{
	"rest-days": "rest day,yom tov,yamim tovim,days off", "major": "major holidays", "minor": "minor holidays", "fasts": "fast,fast days",
	"eves": "eve,erev", "modern": "modern holidays", "sabbaths": "special sabbaths,special shabbatot",
	"candle-lighting": "candles", "chanukah": "hanukkah,chanuka,hanukah", "passover": "pesach",
}

// allOfChanukah is the word for all of its days, each of which is a kind.
const allOfChanukah = "chanukah"

// kindsOfSort returns the kinds of event that are festivals of a sort.
func kindsOfSort(sort festival.Sort) []feeds.Kind {
	var kinds []feeds.Kind
	for _, series := range feeds.All() {
		for _, kind := range series.Kinds() {
			if festival.ID(kind).Is(sort) && !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
	}
	return kinds
}

// firstOfChanukah returns the kind that stands for the whole festival.
func firstOfChanukah() feeds.Kind { return kindsOfSort(festival.Chanukah)[0] }

func filterNames() []string {
	names := append(feeds.CategoryNames(), allOfChanukah)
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
		case name == allOfChanukah:
			filter.Kinds = append(filter.Kinds, kindsOfSort(festival.Chanukah)...)
		default:
			filter.Kinds = append(filter.Kinds, feeds.Kind(name))
		}
	}
	return errors.Join(errs...)
}

// timesOfDays are the kinds of time that belong to a day, and that stay when the day is left out.
var timesOfDays = []struct {
	day     string // as a filter has it
	isNamed func(feeds.Filter) bool
	times   []times.Kind
}{
	{"fasts", namesFasts, []times.Kind{times.FastBegins, times.FastEnds}},
	{allOfChanukah, namesChanukah, []times.Kind{times.ChanukahLighting}},
	{"passover-eve", namesChametzEve, []times.Kind{times.ChametzEating, times.ChametzBurning}},
}

func namesFasts(f feeds.Filter) bool { return f.Categories.Has(feeds.Fasts) }

func namesChanukah(f feeds.Filter) bool { return slices.Contains(f.Kinds, firstOfChanukah()) }

func namesChametzEve(f feeds.Filter) bool {
	return slices.ContainsFunc(f.Kinds, func(kind feeds.Kind) bool { return festival.ID(kind).Is(festival.ChametzEve) })
}

// hintAtTimes warns where a day is left out and all of its times stay.
func (c *Choices) hintAtTimes(s feeds.Selection) {
	isMissing := func(kind times.Kind) bool { return !showsTime(s, feeds.Kind(kind)) }
	for _, of := range timesOfDays {
		if !slices.ContainsFunc(of.times, isMissing) && of.isNamed(s.Except) {
			c.Warnings = append(c.Warnings, fmt.Sprintf("except: %s leaves out the days but not their times; to leave those out too, add %s",
				of.day, phrase.List(of.times, "and")))
		}
	}
}

// showsTime reports whether a chosen series has a kind of time, and the filters let it stay.
func showsTime(s feeds.Selection, kind feeds.Kind) bool {
	hasIt := func(series *feeds.Series) bool { return series.IsTimed && slices.Contains(series.Kinds(), kind) }
	return slices.ContainsFunc(s.Series, hasIt) && s.Allows(kind, feeds.Times)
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
		if series.NeedsDates && slices.ContainsFunc(series.Kinds(), func(kind feeds.Kind) bool { return s.Allows(kind, feeds.Own) }) {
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
