package config

import (
	"fmt"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/feeds"
)

var seriesSynonyms = choice.Synonyms{
	"passover":       "pesach,pesah",
	"passover-qaini": "al-qaini passover",
	"easter-qaini":   "al-qaini easter",
	"easter-orthodox": "eastern easter,eastern orthodox easter,greek easter,greek orthodox easter,russian easter,russian orthodox easter," +
		"coptic easter,julian easter,pascha,orthodox pascha",
	"easter-western":   "catholic easter,roman catholic easter,protestant easter,anglican easter,gregorian easter",
	"rosh-hashanah":    "rosh hashana,rosh hashonoh,jewish new year",
	"uighur-months":    "uyghur months,uighur month,chinese-uighur months",
	"uighur-divisions": "uyghur divisions,uighur division,solar divisions",
	"hebrew-months":    "rosh chodesh,rosh hodesh,jewish months,hebrew month,molad,moladot",
	"hebrew-festivals": "jewish holidays,hebrew holidays,jewish festivals,jewish festivals and fasts,hebrew festival,chagim",
	"omer":             "sefirah,sefirat haomer,sefiras haomer,counting of the omer",
	"hebrew-times":     "times,candle lighting,candle lighting times,candles,shabbat times,shabbos times",
	"torah-portions":   "torah portion,weekly torah portions,torah readings,parsha,parshas,parasha,parashah,parashat,parashot,sedra,sedrot",
}

// parseSeries reads series' names with commas between them, and returns an error for each that is unknown.
func parseSeries(text string) (series []*feeds.Series, errs []error) {
	for name := range strings.SplitSeq(text, ",") {
		if name = strings.TrimSpace(name); name == "" {
			continue
		}
		found, err := choice.Of("series", name, feeds.All(), func(s *feeds.Series) string { return string(s.Name) }, seriesSynonyms)
		if err == nil {
			series = append(series, found)
			continue
		}
		if holders := seriesWithDay(name); len(holders) > 0 && len(choice.Likely(name, feeds.Names(), seriesSynonyms)) == 0 {
			err = fmt.Errorf("%s is a day and not a series; it is in %s", choice.Quote(name), choice.Either(holders))
		}
		errs = append(errs, err)
	}
	return series, errs
}

// seriesWithDay returns the series that have an event of that kind, such as Purim.
func seriesWithDay(name string) []feeds.SeriesName {
	var holders []feeds.SeriesName
	for _, series := range feeds.All() {
		if len(choice.Likely(name, series.Kinds(), choice.Synonyms{"chanukah-candle-1": "hanukkah"})) > 0 {
			holders = append(holders, series.Name)
		}
	}
	return holders
}
