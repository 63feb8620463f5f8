package site

import (
	"bytes"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
	"taqwim/feeds/phrase"
	"taqwim/render/ics"
)

// A Refusal says that a build would take another configuration's site down.
type Refusal struct{ error }

// An origin is the configuration that published a folder. The zero origin is unknown.
type origin struct {
	Config  string `json:"config,omitempty"` // relative to the folder, so that the two can move together
	BuiltIn bool   `json:"built_in,omitempty"`
}

// realDir is the folder's absolute path without links, from which ".." leads where it seems to.
func (f *folder) realDir() string { return realPath(f.dir) }

func (f *folder) originOf(c *config.Config) origin {
	if c.Path == "" {
		return origin{BuiltIn: true}
	}
	path, _ := filepath.Abs(c.Path)
	if relative, err := filepath.Rel(f.realDir(), path); err == nil {
		path = relative
	}
	return origin{Config: filepath.ToSlash(path)}
}

func (f *folder) lastConfig() string {
	path := filepath.FromSlash(f.record.Config)
	if path == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(f.realDir(), path)
}

// guard keeps one configuration from undoing another's work by mistake.
func (f *folder) guard(c *config.Config, p *plan) error {
	if c.Path == "" {
		return f.guardAgainstDefault(c, p)
	}
	last := f.lastConfig()
	theirs, err := os.Stat(last)
	if ours, _ := os.Stat(c.Path); err != nil || !theirs.Mode().IsRegular() || os.SameFile(ours, theirs) {
		return nil //nolint:nilerr // a file that is gone was moved or renamed
	}
	// A copy that has a feed or almanac in common is taken for a new edition of the same site.
	related := slices.ContainsFunc(p.files, func(file file) bool { return !IsPage(file.path) && f.recorded(file.path) })
	stale := slices.Concat(slices.DeleteFunc(f.stale(p), IsPage), p.withdrawn)
	if !related && len(stale) > 0 {
		return Refusal{fmt.Errorf("%s was published by %s, and %s would remove %s; give each its own output folder, or if this one replaces the other, move that file away",
			f.dir, last, c.Path, some(stale))}
	}
	f.warnings = append(f.warnings, fmt.Sprintf("%s was last published by %s, and now by %s; two configurations that share a folder undo each other's work", f.dir, last, c.Path))
	return nil
}

func (f *folder) guardAgainstDefault(c *config.Config, p *plan) error {
	ours := f.record.Files
	if len(ours) == 0 {
		ours = f.listAll()
	}
	ours = slices.DeleteFunc(slices.Clone(ours), func(name string) bool { return !f.signed(name) })
	source := f.lastConfig()
	if f.record.BuiltIn || len(ours) == 0 || (source == "" && f.looksLike(c, p, ours)) {
		return nil
	}
	if source == "" {
		source = "a configuration file"
	}
	return Refusal{fmt.Errorf("%s was published by %s, and the built-in default would replace or remove %s.\n"+
		"Name that file with --config, or choose another folder with --output. If you do want the default here, run `publish init` first",
		f.dir, source, some(ours))}
}

// looksLike reports whether a folder whose record names no origin holds what a
// configuration publishes, in whichever year it was built.
func (f *folder) looksLike(c *config.Config, p *plan, ours []string) bool {
	for _, name := range ours {
		almanac, _ := splitAlmanacPath(name)
		if !p.writes(name) && !hasAlmanac(c, almanac) && !IsPage(name) {
			return false
		}
	}
	index := f.read(pagePath)
	shown := []string{"<title>" + html.EscapeString(c.Title) + "</title>"}
	for _, almanac := range c.Almanacs {
		shown = append(shown, describe(almanac, c).Description)
	}
	for _, feed := range c.Feeds {
		shown = append(shown, feedPath(feed.Name))
		if slices.Contains(ours, feedPath(feed.Name)) && !isEditionOf(c, feed, f.read(feedPath(feed.Name))) {
			return false
		}
	}
	return !slices.Contains(ours, pagePath) || !slices.ContainsFunc(shown, func(text string) bool { return !bytes.Contains(index, []byte(text)) })
}

// isEditionOf compares a published feed's heading, alarms, length and events with those of a configured one.
func isEditionOf(c *config.Config, feed config.Feed, published []byte) bool {
	hasHeading := func(empty ics.Feed) bool {
		var heading bytes.Buffer
		empty.Events = slices.Values([]feeds.Event(nil))
		return ics.Write(&heading, empty) == nil && bytes.HasPrefix(published, bytes.TrimSuffix(heading.Bytes(), []byte("END:VCALENDAR\r\n")))
	}
	span, _ := ics.FollowHistory(bytes.NewReader(published)).Span()
	if (!hasHeading(calendarOf(c, feed)) && !hasHeading(asFirstReleased(feed.Name, calendarOf(c, feed)))) ||
		bytes.Contains(published, []byte("\nSOURCE")) || bytes.Contains(published, []byte("BEGIN:VALARM")) ||
		yearsOf(span).Count() != feed.Years.Count() {
		return false
	}
	years := yearsOf(span)
	return sameEvents(feed.Selection, civil.Gregorian.Years(years.First, years.Last), published)
}

var (
	publishedDates = lazy.Regexp(`UID:(\S+)\r\nDTSTART;VALUE=DATE:(\d+)\r\nDTEND;VALUE=DATE:(\d+)`)
	corrected      = lazy.Regexp(`^(sigd|shushan-purim|yom-haaliyah)-\d`) // since the first release
)

// sameEvents reports whether a feed has something of each series of a selection, and no event or date that is not the selection's.
func sameEvents(selection feeds.Selection, span chrono.Span, published []byte) bool {
	events, unseen := map[string]feeds.Event{}, map[feeds.SeriesName]bool{}
	for event := range selection.Events(span) {
		events[event.UID()], unseen[event.Series] = event, true
	}
	digits := func(day chrono.Day) string { return strings.ReplaceAll(civil.ISO(day), "-", "") }
	for _, match := range publishedDates().FindAllStringSubmatch(string(published), -1) {
		event := events[match[1]]
		if (match[2] != digits(event.First) || match[3] != digits(event.Last.Add(1))) && !corrected().MatchString(match[1]) {
			return false
		}
		delete(unseen, event.Series)
	}
	return len(unseen) == 0
}

// some names the first few of many files.
func some(paths []string) string {
	const shown = 5
	if len(paths) > shown+1 {
		paths = append(slices.Clone(paths[:shown]), strconv.Itoa(len(paths)-shown)+" more files")
	}
	return phrase.List(paths, "and")
}
