// Package page writes the site's one web page.
package page

import (
	"bufio"
	"html/template"
	"io"
	"net/url"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/language"
	"taqwim/templates"
)

// Signature stands near the start of every page that this package writes.
const Signature = `<meta name="generator" content="Taqwim">`

// A Page lists what a site publishes.
type Page struct {
	Title    string
	Language *language.Language
	Upcoming []feeds.Event
	Feeds    []Feed
	Almanacs []Almanac
}

// A Feed is one calendar to subscribe to.
type Feed struct {
	Title, Description  string
	Color               string // CSS
	FirstYear, LastYear int
	Path                string   // relative to the page
	URL                 *url.URL // nil if the host is not known
}

// An Almanac is the editions of one printable calendar.
type Almanac struct {
	Title, Description string
	Editions           []Edition
}

// An Edition is one year's file.
type Edition struct {
	Year int
	Path string
}

// Write writes the page, which loads nothing from anywhere else.
func Write(w io.Writer, page Page) error {
	l := page.Language
	parsed, err := template.New("index.html").Funcs(template.FuncMap{
		"iso":    civil.ISO,
		"day":    l.Day,
		"say":    l.Text,
		"number": l.Number,
		"years":  func(first, last int) string { return l.Years(convert.Gregorian, first, last) },
		"webcal": webcal,
	}).ParseFS(templates.Files, "page/*")
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	if err := parsed.Execute(out, page); err != nil {
		return err
	}
	return out.Flush()
}

// webcal vouches for its result, as html/template refuses a scheme that it does not know.
func webcal(address *url.URL) template.URL {
	changed := *address
	changed.Scheme = "webcal"
	return template.URL(changed.String()) //nolint:gosec // the scheme is ours, and the rest is escaped
}
