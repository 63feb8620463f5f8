package config

import (
	"errors"
	"fmt"
	"slices"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/festival"
	"taqwim/feeds"
	"taqwim/feeds/phrase"
)

var filterSynonyms = choice.Synonyms{
	"rest-days":       "rest day,yom tov,yamim tovim,days off",
	"major":           "major holidays",
	"minor":           "minor holidays",
	"fasts":           "fast,fast days",
	"eves":            "eve,erev",
	"modern":          "modern holidays",
	"sabbaths":        "special sabbaths,special shabbatot",
	"candle-lighting": "candles",
	allOfChanukah:     "hanukkah,chanuka,hanukah",
	"passover":        "pesach",
	"easter":          "pascha",
	"lent":            "ash wednesday,clean monday",
	"epiphany":        "theophany",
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
	for _, typed := range splitAtCommas(text) {
		name, err := pickFilterName(typed, names)
		category := slices.Index(feeds.CategoryNames(), name)
		switch {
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

// pickFilterName lists only the categories in its error, since the kinds are too many.
func pickFilterName(typed string, names []string) (string, error) {
	name, err := choice.Pick("category or kind", typed, names, filterSynonyms)
	if err != nil && len(choice.Likely(typed, names, filterSynonyms)) == 0 {
		return "", fmt.Errorf("unknown category or kind %s; the categories are %s, "+
			"and `publish list --format csv` shows the kinds",
			choice.Quote(typed), phrase.List(feeds.CategoryNames(), "and"))
	}
	return name, err
}
