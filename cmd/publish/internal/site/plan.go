package site

import (
	"io"
	"net/url"
	"path"
	"slices"
	"strconv"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/civil"
	"taqwim/render/ics"
	"taqwim/render/page"
	"taqwim/render/pdf"
)

const feedsDir, almanacsDir, pagePath = "feeds", "almanacs", "index.html"

// A file is a path and a way to write it, given what it holds now.
type file struct {
	path   string
	render func(w io.Writer, old io.Reader) error
}

// A plan is what the folder should hold.
type plan struct {
	files           []file   // the page comes last, so that it never links to what is not there
	kept            []string // almanacs that are no longer rebuilt, but stay
	feeds, almanacs int
	warnings        []string
}

func feedPath(name string) string { return path.Join(feedsDir, name+".ics") }

func almanacPath(name string, year int) string {
	return path.Join(almanacsDir, name+"-"+strconv.Itoa(year)+".pdf")
}

// splitAlmanacPath undoes almanacPath. For any other path the name is empty.
func splitAlmanacPath(file string) (name string, year int) {
	match := publishable.FindStringSubmatch(file)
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

func makePlan(c *config.Config, options Options, f *folder) plan {
	p := plan{feeds: len(c.Feeds), warnings: Warnings(c, options.Today)}
	current := civil.Gregorian.YearOf(options.Today)
	// Almanacs are the slowest, so they start first.
	for _, almanac := range c.Almanacs {
		for year, last := almanac.Years.Around(current); year <= last; year++ {
			design := almanac.Design
			design.Year = year
			p.files = append(p.files, file{almanacPath(almanac.Name, year), func(w io.Writer, _ io.Reader) error { return pdf.Write(w, design) }})
			p.almanacs++
		}
	}
	for _, feed := range c.Feeds {
		p.files = append(p.files, file{feedPath(feed.Name), func(w io.Writer, old io.Reader) error {
			return ics.Write(w, ics.Feed{
				Title: feed.Title, Description: feed.Description, Color: feed.Color, Source: feedURL(c, feed.Name), Reminder: feed.Reminder,
				Events: feed.Selection.Events(civil.Gregorian.Years(feed.Years.Around(current))),
				Now:    options.Now, Previous: ics.FollowHistory(old),
			})
		}})
	}
	p.kept = f.almanacsToKeep(c, current)
	index := frontPage(c, options.Today, p.kept)
	p.files = append(p.files, file{pagePath, func(w io.Writer, _ io.Reader) error { return page.Write(w, index) }})
	return p
}

// almanacsToKeep returns those of past years, and all of an almanac that is still configured.
func (f *folder) almanacsToKeep(c *config.Config, current int) []string {
	return slices.DeleteFunc(f.list(almanacsDir), func(file string) bool {
		name, year := splitAlmanacPath(file)
		configured := slices.ContainsFunc(c.Almanacs, func(a config.Almanac) bool { return a.Name == name })
		if slices.Contains(f.recorded, file) {
			return !configured && year >= current
		}
		// The record was lost. Taking back a past year's file is safe, because none is ever removed.
		return !configured || year >= current || !f.signed(file)
	})
}
