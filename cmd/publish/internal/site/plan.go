package site

import (
	"io"
	"net/url"
	"path"
	"slices"
	"strconv"

	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/zones"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
	"taqwim/render/ics"
	"taqwim/render/page"
	"taqwim/render/pdf"
)

const feedsDir, almanacsDir, yearsDir, pagePath = "feeds", "almanacs", "years", "index.html"

// A file is a path and a way to write it, given what it holds now.
type file struct {
	path   string
	render func(w io.Writer, old io.Reader) error
}

// A plan is what the folder should hold.
type plan struct {
	files     []file   // the page comes last, so that it never links to what is not there
	kept      []string // almanacs that are no longer rebuilt, but stay
	withdrawn []string // almanacs that hold names, and must leave the site
	almanacs  int
	windows   []*window // one for each feed
	record    record    // all but its files
}

// A window is the years of a feed, and once that is written, those that it had before.
type window struct {
	path        string
	now, before config.Years
}

// yearsOf returns a feed's years from the days on which its events start. The first can start a week early.
func yearsOf(span chrono.Span) config.Years {
	return config.Years{First: civil.Gregorian.YearOf(min(span.First.Add(7), span.Last)), Last: civil.Gregorian.YearOf(span.Last)}
}

func (p *plan) writes(path string) bool {
	return slices.ContainsFunc(p.files, func(f file) bool { return f.path == path })
}

func (p *plan) paths() []string {
	paths := slices.Clone(p.kept)
	for _, file := range p.files {
		paths = append(paths, file.path)
	}
	return paths
}

func feedPath(name string) string { return path.Join(feedsDir, name+".ics") }

func almanacPath(name string, year int) string {
	return path.Join(almanacsDir, name+"-"+strconv.Itoa(year)+".pdf")
}

// splitAlmanacPath undoes almanacPath. For any other path the name is empty.
func splitAlmanacPath(file string) (name string, year int) {
	match := publishable().FindStringSubmatch(file)
	if match == nil {
		return "", 0
	}
	year, _ = strconv.Atoi(match[3])
	return match[2], year
}

func feedURL(c *config.Config, name string) *url.URL {
	if c.BaseURL == nil {
		return nil
	}
	return c.BaseURL.JoinPath(feedPath(name))
}

// calendarOf returns a feed without its events.
func calendarOf(c *config.Config, feed config.Feed) ics.Feed {
	return ics.Feed{Title: feed.Title, Description: feed.Description, Color: feed.Color, Source: feedURL(c, feed.Name),
		Reminder: feed.Reminder, RemindAt: feed.RemindAt, RemindBefore: feed.RemindBefore}
}

func hasAlmanac(c *config.Config, name string) bool {
	return slices.ContainsFunc(c.Almanacs, func(a config.Almanac) bool { return a.Name == name })
}

// plan works out what the folder should hold, unless something forbids that.
func (f *folder) plan(c *config.Config, options Options) (*plan, error) {
	if options.Fallback && f.record.Digest != "" && f.record.Digest != c.Digest {
		return nil, ErrOvertaken
	}
	p := f.layOut(c, options)
	f.warnings = slices.Concat(f.warnings, Warnings(c, options.Today), clockWarnings(f.record.Year, options.Today), f.shrinkWarnings(p), f.orphanWarnings(c, p))
	if options.Served && c.Interactive && !c.UsesZoneRules() { // visitors choose places of their own
		f.warnings = append(f.warnings, zones.Current().Warnings(options.Today)...)
	}
	if err := f.guard(c, p); err != nil {
		return nil, err
	}
	return p, f.checkRoom(p)
}

func (f *folder) layOut(c *config.Config, options Options) *plan {
	current := civil.Gregorian.YearOf(options.Today)
	p := &plan{record: record{Year: current, Ends: map[string]chrono.Day{}, Digest: c.Digest, BasePath: c.BasePath(), origin: f.originOf(c)}}
	p.record.Dates = map[string]int{}
	// Almanacs are the slowest, so they start first.
	for _, almanac := range c.Almanacs {
		for year, last := almanac.Editions(options.Today); year <= last; year++ {
			if almanac.Design.In != nil || almanac.Design.FirstMonth != "" {
				p.record.Ends[almanacPath(almanac.Name, year)] = almanac.Design.Span(year).Last
			}
			if !f.admit(p, almanacPath(almanac.Name, year), almanac.Standing, almanac.Design.Selection) {
				continue
			}
			design := almanac.Design
			design.Year = year
			p.files = append(p.files, file{almanacPath(almanac.Name, year), func(w io.Writer, _ io.Reader) error { return pdf.Write(w, design) }})
			p.almanacs++
		}
	}
	for _, feed := range c.Feeds {
		if !f.admit(p, feedPath(feed.Name), feed.Standing, feed.Selection) {
			continue
		}
		years := &window{path: feedPath(feed.Name)}
		years.now.First, years.now.Last = feed.Years.Around(current)
		p.windows = append(p.windows, years)
		p.files = append(p.files, file{years.path, func(w io.Writer, old io.Reader) error {
			calendar := calendarOf(c, feed)
			calendar.Events = feed.Selection.Events(civil.Gregorian.Years(years.now.First, years.now.Last))
			calendar.Now, calendar.Previous = options.Now, ics.FollowHistory(old)
			err := ics.Write(w, calendar)
			if span, published := calendar.Previous.Span(); published {
				years.before = yearsOf(span)
			}
			return err
		}})
	}
	f.keepAlmanacs(c, p, options.Today)
	linked := slices.DeleteFunc(slices.Clone(p.kept), func(file string) bool {
		// An old edition may hold names, even if its almanac no longer does.
		name, _ := splitAlmanacPath(file)
		if slices.Contains(f.record.Unlisted, file) || slices.ContainsFunc(c.Almanacs, func(a config.Almanac) bool { return a.Name == name && a.Unlisted }) {
			p.record.Unlisted = append(p.record.Unlisted, file)
			return true
		}
		return false
	})
	p.record.Unlisted = slices.Compact(slices.Sorted(slices.Values(p.record.Unlisted)))
	years := f.planYears(c, p)
	p.files = append(p.files, file{pagePath, func(w io.Writer, _ io.Reader) error {
		front := f.frontPage(c, options.Today, linked)
		front.Years, front.Interactive = years, options.Served && c.Interactive
		return page.Write(w, front)
	}})
	return p
}

// admit notes a file's standing, and reports whether it can be written.
func (f *folder) admit(p *plan, path string, standing config.Standing, selection feeds.Selection) bool {
	if standing.Unlisted {
		p.record.Unlisted = append(p.record.Unlisted, path)
	}
	switch {
	case standing.Stale && f.recorded(path):
		p.kept = append(p.kept, path)
		p.record.Dates[path] = f.record.Dates[path]
	case standing.Stale:
		p.record.Awaited = append(p.record.Awaited, path)
	case standing.HasDates:
		p.record.Dates[path] = len(selection.Dates)
	}
	return !standing.Stale
}
