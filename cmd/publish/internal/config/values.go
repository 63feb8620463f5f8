package config

import (
	_ "embed"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"time"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/schedule"
	"taqwim/feeds"
	"taqwim/render/ics"
)

// NamePattern matches the name of a feed or almanac, which becomes part of a path and a URL.
const NamePattern = `[a-z0-9][a-z0-9_-]{0,63}`

var (
	validName     = regexp.MustCompile(`^` + NamePattern + `$`)
	windowsDevice = regexp.MustCompile(`^(con|prn|aux|nul|(com|lpt)[0-9])$`)
)

func parseName(text string) (string, error) {
	name := strings.ToLower(text)
	switch {
	case !validName.MatchString(name):
		return "", fmt.Errorf("%s cannot name a file; use up to 64 letters a–z, digits, hyphens and underscores, and put other text in title", choice.Quote(text))
	case windowsDevice.MatchString(name):
		return "", fmt.Errorf("%q is reserved on Windows; choose another", text)
	}
	return name, nil
}

// ParseSeries reads series' names with commas between them, and returns an error for each that is unknown.
func ParseSeries(text string) (series []*feeds.Series, errs []error) {
	for name := range strings.SplitSeq(text, ",") {
		if strings.TrimSpace(name) == "" {
			continue
		}
		found, err := choice.Of("series", strings.TrimSpace(name), feeds.All(), func(s *feeds.Series) string { return string(s.Name) })
		if err != nil {
			errs = append(errs, err)
		} else {
			series = append(series, found)
		}
	}
	return series, errs
}

func parseBaseURL(text string) (*url.URL, error) {
	if text == "" {
		return nil, nil //nolint:nilnil // the setting is optional
	}
	address, err := url.Parse(text)
	if err != nil || (address.Scheme != "https" && address.Scheme != "http") || address.Hostname() == "" || strings.ContainsAny(address.Host, `<>"`) {
		return nil, fmt.Errorf("%s is not a web address like https://calendar.example.org/", choice.Quote(text))
	}
	if address.User != nil || strings.ContainsAny(text, "?#") {
		return nil, errors.New("give only the address of the folder, with no password, ? or #")
	}
	address.Host = strings.ToLower(address.Host)
	return address, nil
}

func parseFolder(text string) (string, error) {
	if text == "" || strings.Contains(text, "\n") {
		return "", errors.New("name a folder, such as public")
	}
	// A shell would expand these, and here they would name a folder that is dangerous to delete.
	if strings.ContainsRune("~$", rune(text[0])) {
		return "", fmt.Errorf("%c is not expanded here; write the path in full", text[0])
	}
	return text, nil
}

func parseSchedule(text string) (schedule.Plan, error) {
	if strings.ContainsAny(text, "“”‘’") {
		return schedule.Plan{}, errors.New(`replace the curly quotes with straight ones, as in "0 4 * * *"`)
	}
	plan, err := schedule.Parse(text)
	if err != nil {
		return plan, fmt.Errorf("%s: %w", choice.Quote(text), err)
	}
	return plan, nil
}

func parseColor(text string) (ics.Color, error) {
	color, ok := ics.ParseColor(text)
	if !ok {
		return color, fmt.Errorf(`%s is neither a CSS colour name such as navy nor a code such as "#1a3670"`, choice.Quote(text))
	}
	return color, nil
}

// zoneNames lists the files in Go's lib/time/zoneinfo.zip. Package time cannot
// list them, and knows each in one letter case only.
//
//go:embed zones.txt
var zoneNames string

func parseZone(text string) (*time.Location, error) {
	name, unlisted := choice.Pick("time zone", text, strings.Fields(zoneNames+" Local"))
	if unlisted == nil {
		return time.LoadLocation(name)
	}
	if zone, err := time.LoadLocation(text); err == nil && text != "" {
		return zone, nil // newer than the list
	}
	if strings.ContainsAny(text, "0123456789") {
		return nil, fmt.Errorf("%s is not a time zone's name; give a place, such as Europe/Athens, so that summer time is followed", choice.Quote(text))
	}
	return nil, unlisted
}
