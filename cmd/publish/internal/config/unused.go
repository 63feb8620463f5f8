package config

import "taqwim/feeds"

// noteUses warns of an entry's own settings that it does not use, and notes which of the site's it does.
func (r *reader) noteUses(e *entry, lines map[string]int, isPrinted bool) {
	if r.reads != everything || len(r.faults) > 0 {
		return
	}
	for _, u := range uses {
		isUsed := func() bool { return (isPrinted && u.isAlwaysPrinted) || u.isMade(e.selection) }
		isOwn := lines[u.key] != 0
		setsTheRegion := u.key == "place" && isOwn && e.choices.impliesIsrael && expectsTimes(e.selection)
		if isOwn && !setsTheRegion && !isUsed() {
			r.warn(lines[u.key], u.key, u.adviceFor(e.selection))
		}
		switch {
		case !r.unused[u.key] || !isUsed():
		case isOwn && !u.hasParts:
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
		if c.own[u.key] && !u.isAlwaysPrinted && !u.isMade(s) {
			warnings = append(warnings, u.key+": "+u.adviceFor(s))
		}
	}
	return warnings
}
