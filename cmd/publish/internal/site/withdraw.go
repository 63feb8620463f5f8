package site

import (
	"fmt"
	"path"
	"slices"
)

// holdsNames reports whether a published almanac was made from a list of dates.
func (p *plan) holdsNames(file string) bool {
	if _, counted := p.last.Dates[file]; counted {
		return true
	}
	if p.last.Dates != nil && p.folder.Recorded(file) {
		return false
	}
	// The record is lost, or is from before it counted dates.
	owner := p.ownerOf(file)
	if owner != nil && (owner.HasDates || owner.Unlisted) {
		return owner.HasDates
	}
	return slices.Contains(p.last.Unlisted, file)
}

// mustWithdraw reports whether an almanac that is not being rebuilt shows names that its owner no longer publishes there.
func (p *plan) mustWithdraw(file string) bool {
	if !p.folder.HasFile(file) || !p.holdsNames(file) {
		return false
	}
	owner := p.ownerOf(file)
	if !p.folder.Recorded(file) {
		_, year := splitAlmanacPath(file)
		return owner != nil && year >= owner.Design.YearOf(p.options.Today) && p.folder.Signed(file)
	}
	if owner == nil || !owner.HasDates {
		return true
	}
	wasPublic := !slices.Contains(p.last.Unlisted, file)
	return (wasPublic && owner.Unlisted) || !p.isPast(file)
}

// warnOfOrphans names the files that may hold names, but of which the record cannot tell.
func (p *plan) warnOfOrphans() {
	if len(p.last.Files) == 0 {
		p.warnOfUnclaimed()
		return
	}
	// Only a release that recorded its configuration's digest could print names.
	if p.last.Dates != nil || p.last.Digest == "" || p.config.Path == "" {
		return
	}
	isFeed := func(file string) bool { return path.Dir(file) != almanacsDir }
	if unknown := slices.DeleteFunc(slices.Clone(p.Kept), isFeed); len(unknown) > 0 {
		const advice = "delete any that shows names at an address that you have given up"
		p.warnf("an earlier release wrote %s, which stay online; %s", some(unknown), advice)
	}
}

func (p *plan) warnOfUnclaimed() {
	wanted := slices.Concat(p.Paths(), p.Withdrawn, p.record.Awaited)
	var unclaimed []string
	for _, file := range slices.Concat(p.folder.List(feedsDir), p.folder.List(almanacsDir)) {
		if !slices.Contains(wanted, file) && p.folder.Signed(file) {
			unclaimed = append(unclaimed, file)
		}
	}
	if len(unclaimed) > 0 {
		const advice = "delete any that holds people's names"
		p.warnf("the record is lost, and no feed or almanac claims %s in %s; %s", some(unclaimed), p.config.Output, advice)
	}
}

func (p *plan) withdrawalNotice(dir string) string {
	verb := "moved"
	if p.options.DryRun {
		verb = "would move"
	}
	const reason = "they may show names at an address that is given up or outdated"
	return fmt.Sprintf("%s %s to %s, since %s; delete any copy on another host", verb, some(p.Withdrawn), dir, reason)
}
