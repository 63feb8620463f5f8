// Package config reads config.yaml as people write it, and reports every fault with its line.
package config

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"taqwim"
	"taqwim/cmd/publish/internal/cause"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/cmd/publish/internal/owndates"
	"taqwim/cmd/publish/internal/schedule"
	"taqwim/cmd/publish/internal/textfile"
	"taqwim/engine/chrono"
	"taqwim/feeds"
	"taqwim/feeds/language"
	"taqwim/render/ics"
	"taqwim/render/pdf"
)

// DefaultPath is the file that is read when none is named.
const DefaultPath = "config.yaml"

// Limits, each far above real use, so that a slip is refused before it fills a disk.
const (
	maxFileSize        = 1 << 20
	maxFeeds           = 500
	maxFeedYears       = 3000
	maxSeriesYears     = 100_000 // years times series, over all feeds
	maxAlmanacs        = 100
	maxAlmanacYears    = 200
	maxPDFs            = 1000
	maxReminderDays    = 365
	maxReminderMinutes = 7 * 24 * 60
	maxTitle           = 500 // characters
	maxText            = 5000
)

// A Config is a checked configuration with every default filled in.
type Config struct {
	Path        string // empty for the built-in default
	Digest      string // of the file
	Title       string
	BaseURL     *url.URL // nil if the host is not known
	Output      string
	Schedule    schedule.Plan
	Choices     Choices
	Language    *language.Language // of the pages
	Interactive bool               // serve also answers for a converter and visitors' own feeds
	Feeds       []Feed
	Almanacs    []Almanac
	Lists       []*owndates.List
	Warnings    []string // each with its file and line
}

// BasePath returns the path of base_url, such as "/cal", or "" for the root.
func (c *Config) BasePath() string {
	if c.BaseURL == nil {
		return ""
	}
	return strings.TrimSuffix(path.Clean("/"+c.BaseURL.Path), "/")
}

// Logo returns the site's own, or nil.
func (c *Config) Logo() *pdf.Logo { return c.Choices.design.Logo }

// A Feed is one .ics file.
type Feed struct {
	Standing
	Name                   string
	Title, Description     string
	Color                  ics.Color
	Selection              feeds.Selection
	Years                  Years
	Reminder               *int // days before
	RemindAt, RemindBefore *time.Duration
}

// An Almanac is one PDF file a year.
type Almanac struct {
	Standing
	Name   string
	Years  Years
	Design pdf.Almanac // all but its Year
}

// Editions returns the first and last year that are published on a day, in the almanac's own calendar.
func (a Almanac) Editions(today chrono.Day) (first, last int) {
	return a.Years.Around(a.Design.YearOf(today))
}

// A Fault is one thing wrong with a file. Line is 0 if it is about the whole file.
type Fault struct {
	Line    int
	Message string
}

// An Error is everything that is wrong with a file.
type Error struct {
	Path    string
	Faults  []Fault
	Others  []string // those of the files of dates
	Private bool     // its text may hold a name or an unlisted address
}

func (e *Error) Error() string {
	const mostShown = 50
	var lines []string
	for _, fault := range e.Faults[:min(len(e.Faults), mostShown)] {
		place := e.Path
		if fault.Line > 0 {
			place += fmt.Sprintf(": line %d", fault.Line)
		}
		lines = append(lines, place+": "+fault.Message)
	}
	if len(e.Faults) > mostShown {
		lines = append(lines, fmt.Sprintf("%s: and %d more faults", e.Path, len(e.Faults)-mostShown))
	}
	return strings.Join(append(lines, e.Others...), "\n")
}

// Load reads the named file. With no name it reads ./config.yaml or, if there
// is none, the built-in default. Any error is an *Error, or a [DatesError].
func Load(path string) (*Config, error) { return load(path, false) }

// LoadSite is Load for a command that needs only the site's own settings. It reads no file of dates.
func LoadSite(path string) (*Config, error) { return load(path, true) }

func load(path string, siteOnly bool) (*Config, error) {
	if path == "" {
		if _, err := os.Lstat(DefaultPath); errors.Is(err, fs.ErrNotExist) {
			if _, err := os.Lstat("config.yml"); err == nil {
				return nil, &Error{Path: "config.yml", Faults: []Fault{{0, "rename this file " + DefaultPath + ", or name it with --config"}}}
			}
			return Parse("", []byte(taqwim.DefaultConfig))
		}
		path = DefaultPath
	}
	data, err := textfile.Read(path, maxFileSize>>20)
	if err != nil {
		return nil, &Error{Path: path, Faults: []Fault{{0, cause.Cannot("read", "the configuration", err).Error()}}}
	}
	return parse(path, data, siteOnly)
}

// Parse reads the contents of a file.
func Parse(path string, data []byte) (*Config, error) { return parse(path, data, false) }

func parse(path string, data []byte, siteOnly bool) (*Config, error) {
	r := &reader{dir: filepath.Dir(path), siteOnly: siteOnly, lists: map[string]*owndates.List{}}
	var config *Config
	if root := r.document(data); root != nil {
		config = r.site(root)
	}
	if len(r.faults) > 0 {
		isPrivate := maySpeakOfPeople().MatchString(strings.Join(r.lines, "\n"))
		return nil, &Error{Path: path, Faults: r.sortedFaults(), Others: r.dateFaults, Private: isPrivate}
	}
	config.Lists = r.listsInOrder
	config.Path, config.Digest = path, fmt.Sprintf("%.8x", sha256.Sum256(data))
	for _, warning := range r.warnings {
		config.Warnings = append(config.Warnings, (&Error{Path: path, Faults: []Fault{warning}}).Error())
	}
	if !filepath.IsAbs(config.Output) {
		config.Output = filepath.Join(filepath.Dir(path), config.Output)
	}
	if config.Warnings = append(config.Warnings, r.dateWarnings...); len(r.dateFaults) > 0 {
		return config, DatesError{errors.New(strings.Join(r.dateFaults, "\n"))}
	}
	return config, nil
}

var maySpeakOfPeople = lazy.Regexp(`(?i)\b(dates|listed) *:`)

// HasUnlisted reports whether any feed or almanac is kept off the pages.
func (c *Config) HasUnlisted() bool {
	return slices.ContainsFunc(c.Feeds, func(f Feed) bool { return f.Unlisted }) ||
		slices.ContainsFunc(c.Almanacs, func(a Almanac) bool { return a.Unlisted })
}
