package site

import (
	"slices"
	"time"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/civil"
)

// ownerOf returns the almanac of which a file is an edition, or nil if that is not configured.
func (p *plan) ownerOf(file string) *config.Almanac {
	name, _ := splitAlmanacPath(file)
	for i := range p.config.Almanacs {
		if p.config.Almanacs[i].Name == name {
			return &p.config.Almanacs[i]
		}
	}
	return nil
}

// keepAlmanacs decides about the editions that are not rebuilt.
func (p *plan) keepAlmanacs() {
	for _, file := range sortedSet(slices.Concat(p.folder.List(almanacsDir), p.last.Files)) {
		isDecided := p.Writes(file) || slices.Contains(p.Kept, file) || slices.Contains(p.record.Awaited, file)
		if almanacPattern().MatchString(file) && !isDecided {
			p.considerEdition(file)
		}
	}
}

// considerEdition keeps one of a past year, or of an almanac that is still configured, unless it must be withdrawn.
func (p *plan) considerEdition(file string) {
	owner := p.ownerOf(file)
	_, year := splitAlmanacPath(file)
	switch {
	case p.mustWithdraw(file):
		p.Withdrawn = append(p.Withdrawn, file)
	case !p.folder.Recorded(file):
		// The record was lost. Taking back a past year's file is safe, because none is ever removed.
		if owner != nil && year < owner.Design.YearOf(p.options.Today) && p.folder.Signed(file) {
			p.record.Ends[file] = owner.Design.Span(year).Last
			p.keepEdition(file)
		}
	case owner == nil && !p.isPast(file) && !slices.Contains(p.last.Retired, file):
		// It goes with its almanac.
	case p.folder.CheckWhole(file) != nil:
		const advice = "to remake it, add that year to the almanac's years"
		p.warnf("%s is missing or damaged, and is no longer published; %s", p.folder.Name(file), advice)
	default:
		p.keepEdition(file)
	}
}

func (p *plan) keepEdition(file string) {
	p.Kept = append(p.Kept, file)
	if end, known := p.last.Ends[file]; known {
		p.record.Ends[file] = end
	}
	if p.holdsNames(file) {
		p.record.Dates[file] = p.last.Dates[file]
	}
	if p.ownerOf(file) == nil {
		p.record.Retired = append(p.record.Retired, file)
	}
}

// unlistKept notes which kept files are secret, and returns the rest.
// An old edition may hold names, even if its almanac no longer does.
func (p *plan) unlistKept() (linked []string) {
	for _, file := range p.Kept {
		owner := p.ownerOf(file)
		if slices.Contains(p.last.Unlisted, file) || (owner != nil && owner.Unlisted) {
			p.record.Unlisted = append(p.record.Unlisted, file)
		} else {
			linked = append(linked, file)
		}
	}
	return linked
}

// isPast reports whether an almanac's year has ended, by today or by the last run, since the clock may have gone back.
func (p *plan) isPast(file string) bool {
	_, year := splitAlmanacPath(file)
	end, known := p.last.Ends[file]
	if !known {
		end = civil.Gregorian.Years(year, year).Last
	}
	lastRun := civil.Gregorian.Day(p.last.Year, time.January, 1)
	return end < max(p.options.Today, lastRun)
}
