package site

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
	"taqwim/render/page"
	"taqwim/render/pdf"
)

const upcomingShown = 6

func frontPage(c *config.Config, today chrono.Day, keptAlmanacs []string) page.Page {
	p := page.Page{Title: c.Title}
	current := civil.Gregorian.YearOf(today)
	addUpcoming := func(selection feeds.Selection, first, last int) {
		span := civil.Gregorian.Years(first, last)
		if span.First = max(span.First, today); span.Days() > 0 {
			p.Upcoming = soonest(p.Upcoming, selection, span)
		}
	}
	for _, feed := range c.Feeds {
		first, last := feed.Years.Around(current)
		addUpcoming(feed.Selection, first, last)
		p.Feeds = append(p.Feeds, page.Feed{
			Title: feed.Title, Description: feed.Description, Color: feed.Color.Hex(),
			FirstYear: first, LastYear: last, Path: feedPath(feed.Name), URL: feedURL(c, feed.Name),
		})
	}
	for _, almanac := range c.Almanacs {
		first, last := almanac.Years.Around(current)
		addUpcoming(almanac.Design.Selection, first, last)
		listed := describe(almanac, c.Title)
		for year := first; year <= last; year++ {
			listed.Editions = append(listed.Editions, page.Edition{Year: year, Path: almanacPath(almanac.Name, year)})
		}
		for _, file := range keptAlmanacs {
			if name, year := splitAlmanacPath(file); name == almanac.Name && year < current && (year < first || year > last) {
				listed.Editions = append(listed.Editions, page.Edition{Year: year, Path: file})
			}
		}
		slices.SortFunc(listed.Editions, func(a, b page.Edition) int { return a.Year - b.Year })
		p.Almanacs = append(p.Almanacs, listed)
	}
	return p
}

// soonest merges the first events of a selection into a list, and keeps the first few.
func soonest(list []feeds.Event, selection feeds.Selection, span chrono.Span) []feeds.Event {
	taken := 0
	for event := range selection.Events(span) {
		if !slices.ContainsFunc(list, func(listed feeds.Event) bool { return listed.UID() == event.UID() }) {
			list = append(list, event)
		}
		if taken++; taken == upcomingShown {
			break
		}
	}
	slices.SortStableFunc(list, func(a, b feeds.Event) int { return cmp.Compare(a.First, b.First) })
	return list[:min(len(list), upcomingShown)]
}

func describe(almanac config.Almanac, siteTitle string) page.Almanac {
	design := almanac.Design
	title, contents := "Desk almanac", "A page for each month, and chapters that show how the dates come about."
	if design.Layout == pdf.Wall {
		title, contents = "Wall calendar", "Twelve landscape months with room to write."
	}
	if design.Title != siteTitle {
		title = design.Title
	} else if almanac.Name != "almanac" && almanac.Name != "wall" {
		title += " (" + almanac.Name + ")"
	}
	paper := strings.ToUpper(string(design.Paper[:1])) + string(design.Paper[1:])
	return page.Almanac{
		Title:       title,
		Description: fmt.Sprintf("%s %s paper, %v dates, weeks from %v.", contents, paper, design.Calendar, design.WeekStarts),
	}
}
