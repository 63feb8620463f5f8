package config

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
	"taqwim/feeds/language"
)

// Choices are the settings that say which events a reader gets, and in what words. A feed, an
// almanac or a command starts from the site's, by [Choices.Inherit], and sets its own over them.
type Choices struct {
	dir string // that paths are relative to

	series   []*feeds.Series
	region   hebrew.Region
	language string
	wording  *wording

	own      map[string]bool // the keys set at this level
	Warnings []string
}

// A Setting is declared once, and serves as a YAML key, a flag and a query parameter.
type Setting struct {
	Key   string
	Usage string // with the name of its value in backquotes

	SiteWide bool // it can also stand at the top of the file
	List     bool // it can have several values
	File     bool // its values are paths, so a visitor may not give it
	Names    func() []string

	set func(c *Choices, text string) error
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
	}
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
	s := feeds.Selection{Region: cmp.Or(c.region, hebrew.Diaspora)}
	// In the table's order and once each, so that the order typed changes nothing.
	s.Series = slices.DeleteFunc(feeds.All(), func(series *feeds.Series) bool { return !slices.Contains(c.series, series) })
	var err error
	if s.Language, err = c.words(); err != nil {
		return s, Conflict{"language", err}
	}
	return s, nil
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

// choiceFields adds the settings of choices to the other keys of a level.
func (r *reader) choiceFields(c *Choices, siteWide bool, others fields) fields {
	for _, setting := range Settings() {
		if siteWide && !setting.SiteWide {
			continue
		}
		others[setting.Key] = func(v value) {
			items := []value{v}
			if setting.List {
				items = r.list(v)
			}
			for _, item := range items {
				if text, ok := r.text(item, maxText); ok {
					if err := c.Set(setting, text); err != nil {
						r.refuse(item, text, err)
					}
				}
			}
			r.warn(v.Line, v.key, c.Warnings...)
			c.Warnings = nil
		}
	}
	return others
}

// selection returns what a level chose, given the lines of its keys.
func (r *reader) selection(c *Choices, v value, lines map[string]int) feeds.Selection {
	s, err := c.Selection()
	if conflict, ok := errors.AsType[Conflict](err); ok && !slices.ContainsFunc(r.faults, func(f Fault) bool { return f.Message == err.Error() && lines[conflict.Key] == 0 }) {
		r.faultf(cmp.Or(lines[conflict.Key], v.Line), "%v", err)
	}
	r.warn(v.Line, v.key, c.Warnings...)
	return s
}
