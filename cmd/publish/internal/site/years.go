package site

import (
	"cmp"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/working"
	"taqwim/render/page"
)

var browsedYears = config.Years{First: -1, Last: 10, Rolling: true}

func yearPath(year int) string { return path.Join(yearsDir, strconv.Itoa(year)+".html") }

// IsPage reports whether a path is the front page or a year's.
func IsPage(file string) bool { return path.Ext(file) == ".html" }

// A showing is all that the pages may show, in their language.
type showing []feeds.Selection

// listed joins the selections that differ only in their series, as most do.
func listed(c *config.Config) (all showing) {
	at := map[string]int{}
	add := func(s feeds.Selection, standing config.Standing) {
		if standing.Unlisted || standing.Stale {
			return
		}
		s.Language, s.Series = c.Language, slices.Clone(s.Series)
		key := fmt.Sprintf("%v %v %p %v %v %v %p", s.Region, s.Custom, s.Place, s.Timing, s.Only, s.Except, s.Dates)
		if i, known := at[key]; known {
			all[i].Series = append(all[i].Series, s.Series...)
		} else {
			at[key], all = len(all), append(all, s)
		}
	}
	for _, feed := range c.Feeds {
		add(feed.Selection, feed.Standing)
	}
	for _, almanac := range c.Almanacs {
		add(almanac.Design.Selection, almanac.Standing)
	}
	return all
}

// together has every series, and serves to ask what they are about.
func (all showing) together() (s feeds.Selection) {
	for _, each := range all {
		s.Series = append(s.Series, each.Series...)
	}
	return s
}

func (all showing) calendars() []*convert.Calendar {
	calendars := all.together().Calendars()
	return calendars[:min(len(calendars), 2)]
}

// events gives an event twice only if two feeds disagree about it, as Israel and the diaspora can.
func (all showing) events(span chrono.Span) (events []feeds.Event) {
	type sameness struct {
		uid, title string
		chrono.Span
	}
	seen := map[sameness]bool{}
	for _, selection := range all {
		for e := range selection.Events(span) {
			if key := (sameness{e.UID(), e.Title, e.Span}); !seen[key] {
				seen[key], events = true, append(events, e)
			}
		}
	}
	slices.SortStableFunc(events, func(a, b feeds.Event) int { return cmp.Compare(a.First, b.First) })
	return events
}

// planYears adds a page for each year, and returns those years. A page gives way to a file of the operator's.
func (f *folder) planYears(c *config.Config, p *plan) (years []int) {
	if info, err := f.stat(yearsDir); err == nil && !info.IsDir() {
		f.warnings = append(f.warnings, f.name(yearsDir)+" is not a plain folder, so the years have no pages")
		return nil
	}
	for year, last := browsedYears.Around(p.record.Year); year <= last; year++ {
		if f.mayWrite(yearPath(year)) {
			years = append(years, year)
		} else {
			f.warnings = append(f.warnings, f.name(yearPath(year))+" was not written by Taqwim, so it stays, and that year has no page")
		}
	}
	all := listed(c)
	for _, year := range years {
		p.files = append(p.files, file{yearPath(year), func(w io.Writer, _ io.Reader) error {
			return page.WriteYear(w, page.Year{
				Frame: page.Frame{Site: c.Title, Language: c.Language, Root: "../"}, Number: year, Others: years,
				Calendars: all.calendars(), Events: all.events(civil.Gregorian.Years(year, year)), Subjects: working.SubjectsOf(all.together()),
			})
		}})
	}
	return years
}
