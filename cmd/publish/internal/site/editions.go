package site

import (
	"slices"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
)

// keepAlmanacs decides about the editions that are not rebuilt. It keeps those of past years,
// and all of an almanac that is still configured, unless they must be withdrawn.
func (f *folder) keepAlmanacs(c *config.Config, p *plan, today chrono.Day) {
	for _, file := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(f.list(almanacsDir), f.record.Files)))) {
		name, year := splitAlmanacPath(file)
		if name == "" || p.writes(file) || slices.Contains(p.kept, file) || slices.Contains(p.record.Awaited, file) {
			continue
		}
		var owner *config.Almanac
		if at := slices.IndexFunc(c.Almanacs, func(a config.Almanac) bool { return a.Name == name }); at >= 0 {
			owner = &c.Almanacs[at]
		}
		switch {
		case f.mustWithdraw(file, owner, today):
			p.withdrawn = append(p.withdrawn, file)
		case !f.recorded(file):
			// The record was lost. Taking back a past year's file is safe, because none is ever removed.
			if owner != nil && year < owner.Design.YearOf(today) && f.signed(file) {
				p.record.Ends[file] = owner.Design.Span(year).Last
				f.keepEdition(p, file, owner)
			}
		case owner == nil && !f.isPast(file, today) && !slices.Contains(f.record.Retired, file):
		case f.checkWhole(file) != nil:
			f.warnings = append(f.warnings, f.name(file)+" is missing or damaged, and is no longer published; to remake it, add that year to the almanac's years")
		default:
			f.keepEdition(p, file, owner)
		}
	}
}

func (f *folder) keepEdition(p *plan, file string, owner *config.Almanac) {
	p.kept = append(p.kept, file)
	if end, known := f.record.Ends[file]; known {
		p.record.Ends[file] = end
	}
	if f.holdsNames(file, owner) {
		p.record.Dates[file] = f.record.Dates[file]
	}
	if owner == nil {
		p.record.Retired = append(p.record.Retired, file)
	}
}

// isPast reports whether an almanac's year has ended, by today or by the last run, since the clock may have gone back.
func (f *folder) isPast(file string, today chrono.Day) bool {
	_, year := splitAlmanacPath(file)
	end, known := f.record.Ends[file]
	if !known {
		end = civil.Gregorian.Years(year, year).Last
	}
	return end < max(today, civil.Gregorian.Years(f.record.Year, f.record.Year).First)
}
