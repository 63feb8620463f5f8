package site

import (
	"cmp"
	"slices"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds"
	"taqwim/feeds/language"
	"taqwim/render/page"
	"taqwim/render/pdf"
)

const upcomingShown = 6

func (f *folder) frontPage(c *config.Config, today chrono.Day, keptAlmanacs []string) page.Page {
	current := civil.Gregorian.YearOf(today)
	p := page.Page{Title: c.Title, Language: c.Language, Logo: c.Logo(), Year: current, Calendars: listed(c).calendars()}
	addUpcoming := func(selection feeds.Selection, first, last int) {
		selection.Language = c.Language
		span := civil.Gregorian.Years(first, last)
		if span.First = max(span.First, today); span.Days() > 0 {
			p.Headlines, p.Upcoming = headlines(p.Headlines, selection, span), soonest(p.Upcoming, selection, span)
		}
	}
	for _, feed := range c.Feeds {
		if feed.Unlisted {
			continue
		}
		first, last := feed.Years.Around(current)
		addUpcoming(feed.Selection, first, last)
		place := ""
		if slices.ContainsFunc(feed.Selection.Series, func(s *feeds.Series) bool { return s.Name == "hebrew-times" }) {
			place = feed.Selection.Place.Title(c.Language)
		}
		p.Feeds = append(p.Feeds, page.Feed{
			Place: place, Title: feed.Title, Description: feed.Description, Color: feed.Color.Hex(),
			FirstYear: first, LastYear: last, Path: feedPath(feed.Name), URL: feedURL(c, feed.Name), Tradition: page.TraditionOf(feed.Selection.Series...),
		})
	}
	for _, almanac := range c.Almanacs {
		if almanac.Unlisted {
			continue
		}
		first, last := almanac.Editions(today)
		design, shown := almanac.Design, describe(almanac, c)
		addUpcoming(design.Selection, civil.Gregorian.YearOf(design.Span(first).First), civil.Gregorian.YearOf(design.Span(last).Last))
		if design.Year = min(max(design.YearOf(today), first), last); first <= last && !almanac.Stale {
			shown.Previews, _ = pdf.Previews(design) // writing the almanac reports any fault
		}
		for year := first; year <= last; year++ {
			shown.Editions = append(shown.Editions, page.Edition{Year: year, Path: almanacPath(almanac.Name, year)})
		}
		p.Almanacs = append(append(p.Almanacs, shown), f.earlierEditions(c.Language, almanac, shown.Title, almanac.Design.YearOf(today), keptAlmanacs)...)
	}
	p.Upcoming = slices.DeleteFunc(p.Upcoming, func(e feeds.Event) bool {
		return slices.ContainsFunc(p.Headlines, func(shown feeds.Event) bool { return shown.UID() == e.UID() })
	})
	return p
}

// isHeadline is true of the four dates that Taqwim exists for.
func isHeadline(e feeds.Event) bool {
	return (e.Kind == "passover" && e.Series != "passover-qaini") || (e.Kind == "easter" && e.Series == "easter-qaini") || e.Kind == "rosh-hashanah" || e.Kind == "month"
}

// headlines adds the next of each main date that a list lacks.
func headlines(list []feeds.Event, selection feeds.Selection, span chrono.Span) []feeds.Event {
	const longestYear = 392 // from Easter to Easter
	span.Last = min(span.Last, span.First.Add(longestYear))
	for event := range selection.Events(span) {
		at := slices.IndexFunc(list, func(e feeds.Event) bool { return e.Kind == event.Kind })
		switch {
		case !isHeadline(event):
		case at < 0:
			list = append(list, event)
		case event.First < list[at].First:
			list[at] = event
		}
	}
	slices.SortStableFunc(list, func(a, b feeds.Event) int { return cmp.Compare(a.First, b.First) })
	return list
}

// earlierEditions lists the kept years that run back from today's without a gap, so that those of a wrong
// clock are left out. They may have had other settings, so each is described from its own file.
func (f *folder) earlierEditions(l *language.Language, almanac config.Almanac, title string, current int, kept []string) []page.Almanac {
	var groups []page.Almanac
	first, last := almanac.Years.Around(current)
	for year := current - 1; ; year-- {
		file := almanacPath(almanac.Name, year)
		if first <= year && year <= last {
			continue
		} else if !slices.Contains(kept, file) {
			return groups
		}
		description := pdf.DescribeFile(l, f.read(file))
		if len(groups) == 0 || groups[len(groups)-1].Description != description {
			groups = append(groups, page.Almanac{Title: l.Text("{title}, earlier years", "title", title), Description: description})
		}
		group := &groups[len(groups)-1]
		group.Editions = slices.Insert(group.Editions, 0, page.Edition{Year: year, Path: file})
	}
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

func describe(almanac config.Almanac, c *config.Config) page.Almanac {
	title, description := almanac.Design.Describe(c.Language)
	if almanac.Design.Title != c.Title {
		title = almanac.Design.Title
	} else if almanac.Name != "almanac" && almanac.Name != "wall" {
		title += " (" + almanac.Name + ")"
	}
	return page.Almanac{Title: title, Description: description}
}
