package config

import (
	"iter"
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/church"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
)

// A use says whether a selection does anything with a setting, and what to add if none does.
type use struct {
	key    string
	isMade func(feeds.Selection) bool
	advice string
}

var uses = []use{
	{"place", usesPlace, "no series gives the times of this place; for candle lighting and Havdalah, add hebrew-times to a series"},
	{"times", feeds.Selection.NeedsPlace, "nothing uses it; add hebrew-times to a series"},
	{"services", feeds.Selection.NeedsServices, "nothing shows these rules; add a feed such as {name: services, series: [services]}"},
	{"clock", orHasDates(dependsOn(otherClock)), "no event has a time; add a series that has, such as hebrew-times or sky"},
	{"custom", orHasDates(dependsOn(otherCustom)), "nothing uses it; add torah-portions to a series, or a file of dates"},
	{"region", orHasDates(dependsOn(otherRegion)), "nothing uses it; add a Jewish series, such as hebrew-festivals"},
	{"on_sunday", dependsOn(otherSundays), "nothing uses it; add church-western to a series"},
	{"date_order", hasDates, "nothing uses it; add dates, the name of a file that lists them"},
	{"busy", usesBusy, "no event is a day of rest that it could mark; add hebrew-festivals or rest-periods to the series"},
	{"beside", showsEachDate, "in a feed, only daily-date uses it; add that to the series"},
}

// adviceFor adds what else must be given before the advice can be followed.
func (u use) adviceFor(s feeds.Selection) string {
	if s.Place == nil && (u.key == "times" || u.key == "services") {
		return u.advice + ", and give your town as place"
	}
	return u.advice
}

func hasDates(s feeds.Selection) bool { return slices.ContainsFunc(s.Series, needsDates) }

func showsEachDate(s feeds.Selection) bool { return slices.ContainsFunc(s.Series, usesBeside) }

// orHasDates is for a setting that may matter to a row that is yet to be added.
func orHasDates(isMade func(feeds.Selection) bool) func(feeds.Selection) bool {
	return func(s feeds.Selection) bool { return hasDates(s) || isMade(s) }
}

// usesPlace is false where a Jewish series has no times beside it, even if the place dates the moon: its reader expects them.
func usesPlace(s feeds.Selection) bool {
	return s.NeedsPlace() || hasDates(s) || (!expectsTimes(s) && dependsOn(noPlace)(s))
}

func expectsTimes(s feeds.Selection) bool {
	isOther := func(series *feeds.Series) bool { return series.Tradition != feeds.JewishTradition }
	jewish := s
	jewish.Series = slices.DeleteFunc(slices.Clone(s.Series), isOther)
	return len(jewish.Series) > 0 && !hasDates(s) && !s.NeedsPlace() && !dependsOn(noPlace)(jewish)
}

func noPlace(s *feeds.Selection) { s.Place, s.Zone = nil, time.FixedZone("elsewhere", 0) }
func otherClock(s *feeds.Selection) {
	s.Language = s.Language.WithTwelveHours(!s.Language.HasTwelveHours())
}

// usesBusy passes a series that is busy anyway, and a setting that asks for nothing.
func usesBusy(s feeds.Selection) bool {
	for event := range s.Events(sampleYears()) {
		if event.IsBusy {
			return true
		}
	}
	return !s.IsBusyOnRestDays
}

func sampleYears() chrono.Span { return civil.Gregorian.Years(2027, 2028) }

func otherCustom(s *feeds.Selection) {
	if s.Custom == hebrew.Sephardi {
		s.Custom = hebrew.Ashkenazi
	} else {
		s.Custom = hebrew.Sephardi
	}
}

func otherRegion(s *feeds.Selection) {
	if s.Region == hebrew.Israel {
		s.Region = hebrew.Diaspora
	} else {
		s.Region = hebrew.Israel
	}
}

func otherSundays(s *feeds.Selection) {
	isMoved := func(id church.ID) bool { return slices.Contains(s.OnSunday, id) }
	s.OnSunday = slices.DeleteFunc(church.Transferable(), isMoved)
}

// dependsOn tries a change, and sees whether any event differs. So a new series need declare nothing.
func dependsOn(change func(*feeds.Selection)) func(feeds.Selection) bool {
	return func(s feeds.Selection) bool {
		span := sampleYears()
		changed := s
		change(&changed)
		next, stop := iter.Pull(changed.Events(span))
		defer stop()
		for a := range s.Events(span) {
			b, _ := next()
			if a.Span != b.Span || a.IsBusy != b.IsBusy || a.Title != b.Title || a.Description() != b.Description() {
				return true
			}
		}
		_, hasMore := next()
		return hasMore
	}
}

// noteUses warns of an entry's own settings that it does not use, and notes which of the site's it does.
func (r *reader) noteUses(e *entry, lines map[string]int, isPrinted bool) {
	if r.reads != everything || len(r.faults) > 0 {
		return
	}
	for _, u := range uses {
		isUsed := func() bool { return (isPrinted && u.isAlwaysPrinted()) || u.isMade(e.selection) }
		isOwn := lines[u.key] != 0
		setsTheRegion := u.key == "place" && isOwn && e.choices.impliesIsrael && expectsTimes(e.selection)
		if isOwn && !setsTheRegion && !isUsed() {
			r.warn(lines[u.key], u.key, u.adviceFor(e.selection))
		}
		switch {
		case !r.unused[u.key] || !isUsed():
		case isOwn && u.key != "times": // whose other keys are still inherited
			r.overridden[u.key] = true
		default:
			delete(r.unused, u.key)
		}
	}
	if lines["place"] == 0 && r.siteLines["place"] != 0 && !r.hasTimes {
		r.hasTimes = e.selection.NeedsPlace()
		r.expectsTimes = r.expectsTimes || expectsTimes(e.selection)
	}
}

func (u use) isAlwaysPrinted() bool { return u.key == "beside" || u.key == "clock" }

// A siteUses is what has been seen so far of the settings at the top of the file.
type siteUses struct {
	siteLines              map[string]int
	unused                 map[string]bool
	overridden             map[string]bool // by an entry that would use them
	hasTimes, expectsTimes bool            // at the site's place
}

func newSiteUses(lines map[string]int) siteUses {
	s := siteUses{siteLines: lines, unused: map[string]bool{}, overridden: map[string]bool{}}
	for _, u := range uses {
		s.unused[u.key] = lines[u.key] != 0
	}
	return s
}

func (r *reader) warnOfUnused(site *Config) {
	if r.reads != everything || len(r.faults) > 0 {
		return
	}
	r.unused["place"] = r.unused["place"] || (r.expectsTimes && !r.hasTimes)
	for _, u := range uses {
		advice := u.adviceFor(site.Selection)
		switch {
		case !r.unused[u.key]:
			continue
		case u.key == "place" && site.Choices.impliesIsrael && r.expectsTimes:
			advice = "it sets the region to Israel, but " + advice
		case r.overridden[u.key] && (u.key != "place" || !r.expectsTimes):
			advice = "each feed or almanac that could use it has its own; remove this line, or one of theirs"
		}
		r.warn(r.siteLines[u.key], u.key, advice)
	}
}

// Unused says which of a printed almanac's own flags do nothing.
func (c *Choices) Unused(s feeds.Selection) (warnings []string) {
	for _, u := range uses {
		if c.own[u.key] && !u.isAlwaysPrinted() && !u.isMade(s) {
			warnings = append(warnings, u.key+": "+u.adviceFor(s))
		}
	}
	return warnings
}
