package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/owndates"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
	"taqwim/feeds/dates"
	"taqwim/feeds/language"
	"taqwim/feeds/places"
	"taqwim/render/pdf"
)

// Choices are the settings that say which events a reader gets, and in what words. A feed, an
// almanac or a command starts from the site's, by [Choices.Inherit], and sets its own over them.
type Choices struct {
	dir        string // that paths are relative to
	isVisitors bool

	series      []*feeds.Series
	region      hebrew.Region
	implied     bool // the place has made the region Israel
	placeFailed bool
	language    string
	wording     *wording

	custom       hebrew.Custom
	place        *places.Place
	parts        placeParts // of a place that is being read
	timing       feeds.Timing
	dateFiles    []string
	dateOrder    dates.Order
	only, except feeds.Filter
	design       pdf.Almanac

	own      map[string]bool // the keys set at this level
	Warnings []string
}

// A Setting is declared once, and serves as a YAML key, a flag and a query parameter.
type Setting struct {
	Key   string
	Usage string // with the name of its value in backquotes

	SiteWide bool // it can also stand at the top of the file
	List     bool // it can have several values
	File     bool // it is about files, so a visitor may not give it
	Switch   bool // as a flag it needs no value
	Names    func() []string

	Parts []Setting // the keys inside it, if it can be a mapping

	finish func(c *Choices) error // called after its parts
	set    func(c *Choices, text string) error
}

func texts[Name ~string](names []Name) []string {
	all := make([]string, len(names))
	for i, name := range names {
		all[i] = string(name)
	}
	return all
}

// Settings returns every setting of [Choices].
func Settings() []Setting {
	return []Setting{
		{Key: "series", Usage: "the series, as `A,B`", List: true, Names: func() []string { return texts(feeds.Names()) }, set: (*Choices).addSeries},
		{Key: "region", Usage: "the `REGION`: diaspora or israel", SiteWide: true, Names: func() []string { return texts(hebrew.Regions()) }, set: (*Choices).setRegion},
		{Key: "language", Usage: "the `LANGUAGE`, such as he or en-ashkenazi", SiteWide: true, Names: language.Names, set: (*Choices).setLanguage},
		{Key: "wording", Usage: "a PO `FILE` to lay over the language", SiteWide: true, File: true, set: (*Choices).setWording},
		{Key: "place", Usage: "the `PLACE`, by name or as LAT,LON,ZONE", SiteWide: true, set: (*Choices).setPlace, Parts: placeSettings(), finish: (*Choices).finishPlace},
		{Key: "times", SiteWide: true, Parts: timingSettings()},
		{Key: "custom", Usage: "the `CUSTOM`: ashkenazi or sephardi", SiteWide: true, Names: func() []string { return texts(hebrew.Customs()) }, set: (*Choices).setCustom},
		{Key: "dates", Usage: "a `FILE` of your own dates: CSV, xlsx or vCard", List: true, File: true, set: (*Choices).addDates},
		{Key: "date_order", Usage: "the `ORDER` of such a file's dates: day-first or month-first", SiteWide: true, File: true, set: (*Choices).setDateOrder},
		{Key: "only", Usage: "keep only these categories or kinds, as `A,B`", List: true, Names: filterNames, set: func(c *Choices, text string) error { return addToFilter(&c.only, text) }},
		{Key: "except", Usage: "leave out these categories or kinds, as `A,B`", List: true, Names: filterNames, set: func(c *Choices, text string) error { return addToFilter(&c.except, text) }},
	}
}

// FlatSettings returns the settings as flags and queries have them: one that is only a mapping gives way to its parts.
func FlatSettings() []Setting {
	var flat []Setting
	for _, setting := range Settings() {
		if setting.set == nil {
			flat = append(flat, setting.Parts...)
		} else {
			flat = append(flat, setting)
		}
	}
	return flat
}

// Inherit returns choices for a level below, whose paths are relative to a folder.
func (c Choices) Inherit(dir string) *Choices {
	c.dir, c.own, c.Warnings = dir, map[string]bool{}, nil
	return &c
}

// Set reads one value. Its error can join several.
func (c *Choices) Set(setting Setting, text string) error {
	err := setting.set(c, strings.TrimSpace(text))
	c.own[setting.Key] = true
	return err
}

// HasSeries reports whether any series is chosen.
func (c *Choices) HasSeries() bool { return len(c.series) > 0 }

// A Conflict is a setting that is wrong only in the light of the others.
type Conflict struct {
	Key string
	error
}

// Selection returns what was chosen. It can fail with a [Conflict].
func (c *Choices) Selection() (feeds.Selection, error) {
	s := feeds.Selection{Region: c.settleRegion(), Custom: c.custom, Place: c.place, Timing: c.timing, Only: c.only, Except: c.except}
	// In the table's order and once each, so that the order typed changes nothing.
	s.Series = slices.DeleteFunc(feeds.All(), func(series *feeds.Series) bool { return !slices.Contains(c.series, series) })
	var err error
	if s.Language, err = c.words(); err != nil {
		return s, Conflict{"language", err}
	}
	if err := c.checkNeeds(s.Series); err != nil {
		return s, Conflict{"series", err}
	}
	return s, c.checkFilters(s)
}

// checkNeeds finds a series that lacks its place or its dates.
func (c *Choices) checkNeeds(chosen []*feeds.Series) error {
	lacksPlace := c.place == nil && !c.placeFailed
	if series := firstThat(needsPlace, chosen); series != nil && lacksPlace {
		return fmt.Errorf("%s needs a place, such as Jerusalem or Lakewood, NJ; "+
			"`publish places NAME` looks one up", series.Name)
	}
	if series := firstThat(needsDates, chosen); series != nil && len(c.dateFiles) == 0 {
		return fmt.Errorf("%s needs dates, the name of a file that lists them", series.Name)
	}
	return nil
}

// settleRegion lets a place in Israel imply its region, unless one is given at the same level.
func (c *Choices) settleRegion() hebrew.Region {
	inIsrael := c.place != nil && c.place.InIsrael()
	if c.own["place"] && !c.own["region"] {
		c.implied = inIsrael
	} else if c.own["region"] {
		c.implied = false
	}
	region := cmp.Or(c.region, hebrew.Diaspora)
	if c.implied {
		region = hebrew.Israel
	}
	if c.place != nil && inIsrael != (region == hebrew.Israel) && (c.own["place"] || c.own["region"]) {
		where := "outside Israel"
		if inIsrael {
			where = "in Israel"
		}
		c.Warnings = append(c.Warnings, fmt.Sprintf("%s is %s, but the region is %s, which decides the days of rest", c.place.Title(nil), where, region))
	}
	return region
}

func (c *Choices) setCustom(text string) (err error) {
	c.custom, err = ParseCustom(text)
	return err
}

// ParseCustom reads the name of a custom.
func ParseCustom(text string) (hebrew.Custom, error) {
	return choice.Pick("custom", text, hebrew.Customs(), owndates.CustomSynonyms)
}

func (c *Choices) addSeries(text string) error {
	series, errs := parseSeries(text)
	c.series = slices.Concat(c.series, series)
	return errors.Join(errs...)
}

func (c *Choices) setRegion(text string) (err error) {
	c.region, err = choice.Pick("region", text, hebrew.Regions(), choice.Synonyms{"israel": "il,eretz israel,eretz yisrael,ישראל", "diaspora": "abroad,outside israel"})
	return err
}
