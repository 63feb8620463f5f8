package config

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"go.yaml.in/yaml/v4"
	"golang.org/x/text/unicode/norm"

	"taqwim"
	"taqwim/cmd/publish/internal/schedule"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
	"taqwim/render/ics"
	"taqwim/render/pdf"
)

func (r *reader) site(root *yaml.Node) *Config {
	c := &Config{Title: "Taqwim", Output: "public", Region: hebrew.Diaspora}
	c.Schedule, _ = schedule.Parse("0 4 * * *")
	zone := time.UTC
	var feedList, almanacList []value
	explicitList := false
	listInto := func(items *[]value) func(value) {
		return func(v value) { *items, explicitList = r.list(v), true }
	}
	settings := fields{
		"title":    r.title(&c.Title),
		"base_url": parsed(r, &c.BaseURL, parseBaseURL),
		"output":   parsed(r, &c.Output, parseFolder),
		"schedule": parsed(r, &c.Schedule, parseSchedule),
		"timezone": parsed(r, &zone, parseZone),
		"region":   oneOf(r, &c.Region, hebrew.Regions()...),
		"feeds":    listInto(&feedList),
		"almanacs": listInto(&almanacList),
	}
	lines := r.mapping(value{root, "the configuration"}, settings)
	c.Schedule.Zone = zone
	switch listLine := max(lines["feeds"], lines["almanacs"]); {
	case listLine == 0:
		feedList, almanacList = builtInLists()
	case !explicitList:
		// This is how a file looks when it is cut short, and building it would take every feed down.
		r.faultf(listLine, "there is nothing to publish; list a feed or an almanac, or write [] if that is meant")
	}
	c.Feeds, c.Almanacs = r.feeds(feedList, c), r.almanacs(almanacList, c)
	return c
}

// builtInLists returns the feeds and almanacs of the built-in default, for a file that mentions neither.
func builtInLists() (feedList, almanacList []value) {
	r := &reader{} // its faults, which are only the keys not asked for, go unread
	r.mapping(value{Node: r.document([]byte(taqwim.DefaultConfig))}, fields{
		"feeds":    func(v value) { feedList = r.list(v) },
		"almanacs": func(v value) { almanacList = r.list(v) },
	})
	return feedList, almanacList
}

// An entry is what feeds and almanacs have in common.
type entry struct {
	name      string
	selection feeds.Selection
	years     Years
}

// entry reads one feed or almanac. Names holds the line of each name already taken.
func (r *reader) entry(v value, e *entry, mostYears int, names map[string]int, own fields) {
	own["name"] = parsed(r, &e.name, parseName)
	own["region"] = oneOf(r, &e.selection.Region, hebrew.Regions()...)
	own["years"] = func(v value) { r.years(v, &e.years, mostYears) }
	own["series"] = func(v value) {
		for _, item := range r.list(v) {
			if text, ok := r.text(item, maxText); ok {
				series, errs := ParseSeries(text)
				e.selection.Series = append(e.selection.Series, series...)
				for _, err := range errs {
					r.faultf(item.Line, "%v", err)
				}
			}
		}
		// In the table's order and once each, so that the order typed changes nothing.
		e.selection.Series = slices.DeleteFunc(feeds.All(), func(s *feeds.Series) bool { return !slices.Contains(e.selection.Series, s) })
	}
	faultsBefore := len(r.faults)
	lines := r.mapping(v, own)
	sound := len(r.faults) == faultsBefore
	if v.Kind != yaml.MappingNode {
		return
	}
	if e.name == "" && (sound || lines["name"] == 0) {
		r.faultf(v.Line, "%s needs a name, as in name: passover", v.key)
	}
	if len(e.selection.Series) == 0 && (sound || lines["series"] == 0) {
		r.faultf(cmp.Or(lines["series"], v.Line), "%s needs at least one series, as in series: [passover]", v.key)
	}
	if first, taken := names[e.name]; taken && e.name != "" {
		r.faultf(lines["name"], "the name %q is already used on line %d; give each a name of its own", e.name, first)
	}
	names[e.name] = lines["name"]
}

func (r *reader) years(v value, years *Years, most int) {
	if v.Kind != yaml.MappingNode {
		r.faultf(v.Line, "years must be like {back: 1, ahead: 10} or {from: 2000, to: 2050}")
		return
	}
	back, ahead := new(-years.First), new(years.Last)
	var from, to *int
	faultsBefore := len(r.faults)
	lines := r.mapping(v, fields{
		"back": r.number(&back, 0, most), "ahead": r.number(&ahead, 0, most),
		"from": r.number(&from, civil.MinYear, civil.MaxYear), "to": r.number(&to, civil.MinYear, civil.MaxYear),
	})
	chosen := Years{-*back, *ahead, true}
	switch fixed := lines["from"]+lines["to"] > 0; {
	case len(r.faults) > faultsBefore:
		return
	case fixed && lines["back"]+lines["ahead"] > 0:
		r.faultf(v.Line, "years takes back and ahead, or from and to, but not both kinds")
	case fixed && (from == nil || to == nil):
		r.faultf(v.Line, "years needs both from and to")
	case fixed && *from > *to:
		r.faultf(v.Line, "years runs backwards: from %d is after to %d", *from, *to)
	case fixed:
		chosen = Years{First: *from, Last: *to}
	}
	if chosen.Count() > most {
		r.faultf(v.Line, "years covers %d years, more than the limit of %d", chosen.Count(), most)
		return
	}
	*years = chosen
}

func (r *reader) feeds(items []value, c *Config) []Feed {
	if len(items) > maxFeeds {
		r.faultf(items[maxFeeds].Line, "there are %d feeds, more than the limit of %d", len(items), maxFeeds)
		return nil
	}
	var list []Feed
	names, seriesYears := map[string]int{}, 0
	for _, item := range items {
		var f Feed
		e := entry{selection: feeds.Selection{Region: c.Region}, years: Years{-1, 10, true}}
		r.entry(value{item.Node, "each feed"}, &e, maxFeedYears, names, fields{
			"title":              r.title(&f.Title),
			"description":        parsed(r, &f.Description, func(text string) (string, error) { return norm.NFC.String(text), nil }),
			"color":              parsed(r, &f.Color, parseColor),
			"remind_days_before": r.number(&f.Reminder, 0, maxReminderDays),
		})
		f.Name, f.Selection, f.Years = e.name, e.selection, e.years
		if len(f.Selection.Series) > 0 {
			list = append(list, f.withDefaults(c.Title))
		}
		seriesYears += len(f.Selection.Series) * f.Years.Count()
	}
	if seriesYears > maxSeriesYears {
		r.faultf(items[0].Line, "the feeds add up to %d years of series, more than the limit of %d", seriesYears, maxSeriesYears)
	}
	return list
}

func (f Feed) withDefaults(siteTitle string) Feed {
	first := f.Selection.Series[0]
	title, description := first.Title, first.Summary
	if len(f.Selection.Series) > 1 {
		var titles []string
		for _, series := range f.Selection.Series {
			titles = append(titles, series.Title)
		}
		title, description = siteTitle+": "+f.Name, strings.Join(titles, "; ")+"."
	}
	color, _ := ics.ParseColor(first.Color)
	f.Title, f.Description, f.Color = cmp.Or(f.Title, title), cmp.Or(f.Description, description), cmp.Or(f.Color, color)
	return f
}

func (r *reader) almanacs(items []value, c *Config) []Almanac {
	if len(items) > maxAlmanacs {
		r.faultf(items[maxAlmanacs].Line, "there are %d almanacs, more than the limit of %d", len(items), maxAlmanacs)
		return nil
	}
	var list []Almanac
	names, files := map[string]int{}, 0
	for _, item := range items {
		design := pdf.Almanac{Title: c.Title, Layout: pdf.Book, Paper: pdf.A4}
		e := entry{selection: feeds.Selection{Region: c.Region}, years: Years{0, 1, true}}
		r.entry(value{item.Node, "each almanac"}, &e, maxAlmanacYears, names, fields{
			"title":       r.title(&design.Title),
			"layout":      oneOf(r, &design.Layout, pdf.Layouts()...),
			"paper":       oneOf(r, &design.Paper, pdf.Papers()...),
			"calendar":    oneOf(r, &design.Calendar, civil.Gregorian, civil.Julian),
			"week_starts": oneOf(r, &design.WeekStarts, time.Sunday, time.Monday),
		})
		design.Selection = e.selection
		list = append(list, Almanac{e.name, e.years, design})
		files += e.years.Count()
	}
	if files > maxPDFs {
		r.faultf(items[0].Line, "the almanacs add up to %d files, more than the limit of %d", files, maxPDFs)
	}
	return list
}
