package site

import (
	"fmt"
	"path"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds/phrase"
	"taqwim/render/pdf"
)

const (
	googleSizeLimit                   = 1_000_000
	outlookFirstYear, outlookLastYear = 1601, 4500
)

// Warnings returns what is allowed in a configuration but will disappoint someone.
func Warnings(c *config.Config, today chrono.Day) []string {
	var warnings []string
	current := civil.Gregorian.YearOf(today)
	for _, feed := range c.Feeds {
		first, last := feed.Years.Around(current)
		if first < outlookFirstYear || last > outlookLastYear {
			warnings = append(warnings, fmt.Sprintf("%s covers %s, and Outlook refuses dates outside %s",
				feedPath(feed.Name), phrase.Years(first, last), phrase.Years(outlookFirstYear, outlookLastYear)))
		}
		if !feed.Years.Rolling && first < last && last == current {
			warnings = append(warnings, feedPath(feed.Name)+" runs out this year; with years: {back: 1, ahead: 10} it would roll on by itself")
		}
	}
	for _, almanac := range c.Almanacs {
		var missing []string
		for _, r := range pdf.Unprintable(almanac.Design.Title) {
			missing = append(missing, fmt.Sprintf("%#U", r))
		}
		if len(missing) > 0 {
			warnings = append(warnings, fmt.Sprintf("almanac %s: the fonts lack %s in its title; a mark is left out, and any other character prints as \uFFFD",
				almanac.Name, phrase.List(missing, "and")))
		}
	}
	return warnings
}

func sizeWarning(file string, size int64) string {
	if path.Dir(file) != feedsDir || size <= googleSizeLimit {
		return ""
	}
	return fmt.Sprintf("%s is %.1f MB, and Google Calendar is reported to drop events past 1 MB; give it fewer years or series", file, float64(size)/1e6)
}
