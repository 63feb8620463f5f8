package site

import (
	"crypto/rand"
	"fmt"
	"strings"

	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/chrono"
)

var (
	digitsAmongLetters = lazy.Regexp(`[a-z][0-9]|[0-9][a-z]`)
	noWord             = lazy.Regexp(`[b-df-hj-np-tv-xz]{6}`)
)

// isGuessable is true of words, dates and short names.
func isGuessable(name string) bool {
	return len(name) < 12 || (len(digitsAmongLetters().FindAllString(name, -1)) < 3 && !noWord().MatchString(name))
}

// Unlisted returns the address of each feed and almanac that no page links to, and warns of those that could be guessed.
func Unlisted(c *config.Config, today chrono.Day) (addresses, warnings []string) {
	note := func(name, path string) {
		if c.BaseURL != nil {
			addresses = append(addresses, c.BaseURL.JoinPath(path).String())
		} else {
			addresses = append(addresses, path)
		}
		for secret := name; isGuessable(secret); {
			if secret = fmt.Sprintf("%.40s-%s", name, strings.ToLower(rand.Text()[:20])); !isGuessable(secret) {
				warnings = append(warnings, fmt.Sprintf("%s is unlisted, but its name is easy to guess, and the address is the only secret; use one like %s", path, secret))
			}
		}
	}
	for _, feed := range c.Feeds {
		if feed.Unlisted {
			note(feed.Name, feedPath(feed.Name))
		}
	}
	for _, almanac := range c.Almanacs {
		if first, _ := almanac.Editions(today); almanac.Unlisted {
			note(almanac.Name, almanacPath(almanac.Name, first))
		}
	}
	return addresses, warnings
}
