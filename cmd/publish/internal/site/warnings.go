package site

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/zones"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/dates"
	"taqwim/feeds/phrase"
	"taqwim/render/pdf"
)

const outlookFirstYear, outlookLastYear = 1601, 4500

// Warnings returns what is allowed in a configuration but will disappoint someone.
func Warnings(c *config.Config, today chrono.Day) []string {
	warnings := slices.Concat(c.Warnings, listWarnings(c, today), secretWarnings(c, today))
	if c.UsesZoneRules() {
		warnings = append(warnings, zones.Current().Warnings(today)...)
	}
	current := civil.Gregorian.YearOf(today)
	for _, feed := range c.Feeds {
		first, last := feed.Years.Around(current)
		if first < outlookFirstYear || last > outlookLastYear {
			warnings = append(warnings, fmt.Sprintf("%s covers %s, and Outlook refuses dates outside %s",
				feedPath(feed.Name), phrase.Years(first, last), phrase.Years(outlookFirstYear, outlookLastYear)))
		}
		warnings = append(warnings, fixedYearWarnings(feedPath(feed.Name), convert.Gregorian, feed.Years, current)...)
	}
	for _, almanac := range c.Almanacs {
		// To print this year alone is usual, and nobody waits for the next.
		if own := almanac.Design.YearOf(today); almanac.Years != (config.Years{First: own, Last: own}) {
			warnings = append(warnings, fixedYearWarnings("almanac "+almanac.Name, almanac.Design.OwnCalendar(), almanac.Years, own)...)
		}
		if lack := LackingCharacters(almanac.Design); lack != "" {
			warnings = append(warnings, "almanac "+almanac.Name+": "+lack)
		}
	}
	return warnings
}

// LackingCharacters says what an almanac cannot print, or returns "".
func LackingCharacters(design pdf.Almanac) string {
	var missing []string
	for _, r := range pdf.Unprintable(design.Title + namesIn(design.Selection)) {
		missing = append(missing, fmt.Sprintf("%#U", r))
	}
	if missing == nil {
		return ""
	}
	return fmt.Sprintf("the fonts lack %s in its title or names; a mark is left out, and any other character prints as \uFFFD", phrase.List(missing, "and"))
}

func fixedYearWarnings(what string, calendar *convert.Calendar, years config.Years, current int) []string {
	const recent = 10 // years; a window that ended longer ago is a historian's
	const rolling = "; with years: {back: 1, ahead: 10} it would roll on by itself"
	switch doubt := cmp.Or(dates.DoubtYear(calendar, years.First), dates.DoubtYear(calendar, years.Last)); {
	case years.Rolling:
	case doubt != "" && (years.First > 1 || years.Count() < 100):
		return []string{what + ": " + doubt}
	case years.Last == current:
		return []string{what + " runs out this year" + rolling}
	case current-recent <= years.Last && years.Last < current:
		return []string{fmt.Sprintf("%s ran out in %d%s", what, years.Last, rolling)}
	}
	return nil
}

func sizeWarning(file string, size int64) string {
	if path.Dir(file) != feedsDir || size <= config.GoogleSizeLimit {
		return ""
	}
	return fmt.Sprintf("%s is %.1f MB, and Google Calendar is reported to drop events past 1 MB; give it fewer years or series", file, float64(size)/1e6)
}

// clockWarnings catches a wrong clock, or a date that was fixed by mistake.
func clockWarnings(lastBuilt int, today chrono.Day) []string {
	direction := "move back"
	if current := civil.Gregorian.YearOf(today); lastBuilt > 0 && current > lastBuilt+1 {
		direction = "jump ahead"
	} else if current >= lastBuilt {
		return nil
	}
	return []string{fmt.Sprintf("today is taken as %s, but the site was last built in %d, so its years %s; %s", civil.ISO(today), lastBuilt, direction, checkTheClock)}
}

const checkTheClock = "check the clock, --today and SOURCE_DATE_EPOCH"

// windowWarnings names the feeds that lose their last years, or the current one, or all of them.
func windowWarnings(windows []*window, current int) []string {
	var warnings []string
	lost := slices.DeleteFunc(slices.Clone(windows), func(w *window) bool {
		if w.before.First <= current && current < w.now.First {
			return w.before.Last < current
		}
		return w.before.Last == 0 || (w.now.First <= w.before.Last && w.before.Last <= w.now.Last)
	})
	for len(lost) > 0 {
		first := lost[0]
		var alike []string
		lost = slices.DeleteFunc(lost, func(w *window) bool {
			if w.before != first.before || w.now != first.now {
				return false
			}
			alike = append(alike, w.path)
			return true
		})
		direction := "move back"
		if first.now.Last >= first.before.Last {
			direction = "jump"
		}
		warnings = append(warnings, fmt.Sprintf("the years of %s %s from %s to %s, so subscribers lose events; unless you changed them, %s",
			some(alike), direction, phrase.Years(first.before.First, first.before.Last), phrase.Years(first.now.First, first.now.Last), checkTheClock))
	}
	return warnings
}

func namesIn(s feeds.Selection) string {
	var names strings.Builder
	if s.Place != nil {
		names.WriteString(s.Place.Title(s.Language))
	}
	for _, date := range s.Dates {
		names.WriteString(" " + date.Name + " " + date.Label)
	}
	return names.String()
}
