package config

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"

	"golang.org/x/net/idna"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/cmd/publish/internal/schedule"
	"taqwim/render/ics"
)

// NamePattern matches the name of a feed or almanac, which becomes part of a path and a URL.
const NamePattern = `[a-z0-9][a-z0-9_-]{0,63}`

var (
	validName     = lazy.Regexp(`^` + NamePattern + `$`)
	pageName      = lazy.Regexp(`(?i)(/feeds)?/[^/]*\.([sx]?html?|php|aspx?|jsp|ics)/?$`)
	windowsDevice = lazy.Regexp(`^(con|prn|aux|nul|(com|lpt)[0-9])$`)
)

func parseName(text string) (string, error) {
	name := strings.ToLower(text)
	switch {
	case !validName().MatchString(name):
		return "", fmt.Errorf("%s cannot name a file; use up to 64 letters a–z, digits, hyphens and underscores, and put other text in title", choice.Quote(text))
	case windowsDevice().MatchString(name):
		return "", fmt.Errorf("%q is reserved on Windows; choose another", text)
	}
	return name, nil
}

func parseBaseURL(text string) (*url.URL, error) {
	if text == "" {
		return nil, nil //nolint:nilnil // the setting is optional
	}
	address, err := url.Parse(text)
	if !strings.Contains(text, ":") && strings.Contains(text, ".") {
		return nil, fmt.Errorf("%s needs https:// or http:// before it", choice.Quote(text))
	}
	if err != nil || (address.Scheme != "https" && address.Scheme != "http") || address.Hostname() == "" || strings.ContainsAny(address.Host, `<>"`) {
		return nil, fmt.Errorf("%s is not a web address like https://calendar.example.org/", choice.Quote(text))
	}
	if address.User != nil || strings.ContainsAny(text, "?#") {
		return nil, errors.New("give only the address of the folder, with no password, ? or #")
	}
	host, port := address.Hostname(), address.Port()
	if ascii, err := idna.Lookup.ToASCII(host); err == nil {
		address.Host = strings.Replace(address.Host, host, ascii, 1)
	}
	address.Host = strings.ToLower(address.Host)
	if port == map[string]string{"https": "443", "http": "80"}[address.Scheme] {
		address.Host = strings.TrimSuffix(address.Host, ":"+port) // a webcal link would keep it
	}
	// The address is often copied from the browser, with the page's name.
	if page := pageName().FindString(address.Path); page != "" {
		address.Path, address.RawPath = strings.TrimSuffix(address.Path, page)+"/", ""
	}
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
	plan, err := schedule.Parse(text)
	if err != nil {
		return plan, fmt.Errorf("%s: %w", choice.Quote(text), err)
	}
	return plan, nil
}

func parseColor(text string) (ics.Color, error) {
	name := strings.NewReplacer(" ", "", "-", "", "_", "").Replace(text)
	color, ok := ics.ParseColor(name)
	if !ok && len(name) == len("1a3670") {
		color, ok = ics.ParseColor("#" + name)
	}
	if !ok {
		return color, fmt.Errorf(`%s is neither a CSS colour name such as navy nor a code such as "#1a3670"`, choice.Quote(text))
	}
	return color, nil
}

var curlyPair = lazy.Regexp(`^[“”„‘’«‹].*|[“”‘’»›]$`)

// curlyQuotes is the end of a message about a value that a word processor has been at.
func curlyQuotes(text string) string {
	if !curlyPair().MatchString(text) {
		return ""
	}
	return "; YAML takes curly quotes as part of the value, so replace them with straight ones"
}

// folderWarning is no fault, since sites have been published under such names.
func folderWarning(folder string) string {
	if cause := curlyQuotes(folder); cause != "" {
		return "the folder is named " + folder + cause
	}
	return ""
}

func minutesUpTo(most int) func(string) (*time.Duration, error) {
	return func(text string) (*time.Duration, error) {
		n, err := minuteUnits.parse(text, 0, most)
		return new(time.Duration(n) * time.Minute), err
	}
}

func parseTimeOfDay(text string) (*time.Duration, error) {
	for _, layout := range []string{"15:04", "3:04pm", "3pm"} {
		if clock, err := time.Parse(layout, strings.NewReplacer(" ", "", "a.m.", "am", "p.m.", "pm").Replace(strings.ToLower(text))); err == nil {
			return new(time.Duration(60*clock.Hour()+clock.Minute()) * time.Minute), nil
		}
	}
	return nil, fmt.Errorf(`%s is not a time of day like "18:00"`, choice.Quote(text))
}

// ParseSwitch reads true or false.
func ParseSwitch(text string) (bool, error) {
	name, err := choice.Pick("value", text, []string{"true", "false"}, choice.Synonyms{"true": "yes,on,y,1", "false": "no,off,n,0"})
	return name == "true", err
}
