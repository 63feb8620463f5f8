package config

import (
	"cmp"
	"slices"

	"go.yaml.in/yaml/v4"

	"taqwim/feeds"
)

// An entry is what feeds and almanacs have in common.
type entry struct {
	name      string
	selection feeds.Selection
	years     Years
}

// entryFields adds the keys of every entry to a feed's or an almanac's own.
func (r *reader) entryFields(e *entry, mostYears int, own fields) fields {
	own["name"] = parsed(r, &e.name, parseName)
	own["region"] = parsed(r, &e.selection.Region, ParseRegion)
	own["years"] = func(v value) { r.years(v, &e.years, mostYears) }
	own["series"] = func(v value) {
		for _, item := range r.list(v) {
			if text, ok := r.text(item, maxText); ok {
				series, errs := ParseSeries(text)
				e.selection.Series = append(e.selection.Series, series...)
				for _, err := range errs {
					r.refuse(item, text, err)
				}
			}
		}
		// In the table's order and once each, so that the order typed changes nothing.
		e.selection.Series = slices.DeleteFunc(feeds.All(), func(s *feeds.Series) bool { return !slices.Contains(e.selection.Series, s) })
	}
	return own
}

// entry reads one feed or almanac. Names holds the line of each name already taken.
func (r *reader) entry(v value, e *entry, names map[string]int, own fields) {
	faultsBefore := len(r.faults)
	lines := r.mapping(v, own)
	sound := len(r.faults) == faultsBefore
	if v.Kind != yaml.MappingNode {
		return
	}
	if e.name == "" && (sound || lines["name"] == 0) {
		r.faultf(v.Line, "%s needs a name, as in name: passover", v.key)
	}
	if len(e.selection.Series) == 0 && (sound || lines["series"] == 0) {
		r.faultf(cmp.Or(lines["series"], v.Line), "%s needs at least one series, as in series: [passover]", v.key)
	}
	if first, taken := names[e.name]; taken && e.name != "" {
		r.faultf(lines["name"], "the name %q is already used on line %d; give each a name of its own", e.name, first)
	}
	names[e.name] = lines["name"]
}
