package config

import (
	"cmp"

	"taqwim/engine/convert"
)

func (r *reader) almanacFields(e *entry) fields {
	own := fields{}
	for _, setting := range DesignSettings() {
		own[setting.Key] = func(v value) { r.choice(e.choices, setting, v) }
	}
	readBeside := own["beside"]
	own["beside"] = func(v value) {
		e.choices.design.Beside = []*convert.Calendar{} // an empty list means none
		readBeside(v)
	}
	own["title"], own["logo"] = func(v value) { r.title(&e.choices.design.Title)(v) }, r.logo(e.choices)
	return r.entryFields(e, maxAlmanacYears, own)
}

// logo spares a command that prints nothing the cost of decoding it.
func (r *reader) logo(c *Choices) func(value) {
	return func(v value) {
		if !r.siteOnly {
			r.choice(c, Setting{Key: "logo", set: (*Choices).setLogo}, v)
		}
	}
}

func (r *reader) almanacs(items []value, c *Config) []Almanac {
	if len(items) > maxAlmanacs {
		r.faultf(items[maxAlmanacs].Line, "there are %d almanacs, more than the limit of %d", len(items), maxAlmanacs)
		return nil
	}
	var list []Almanac
	names, files := map[string]int{}, 0
	for _, item := range items {
		e := entry{choices: c.Choices.Inherit(r.dir), years: Years{0, 1, true}}
		lines := r.entry(value{item.Node, "each almanac"}, &e, maxAlmanacDateYears, names, r.almanacFields(&e))
		design, err := e.choices.Design(e.selection)
		if err != nil {
			r.faultf(lines["first_month"], "%v", err)
		}
		if !e.years.Rolling {
			if err := cmp.Or(checkYear(design, e.years.First), checkYear(design, e.years.Last)); err != nil {
				r.faultf(lines["years"], "%v", err)
			}
		}
		list = append(list, Almanac{e.Standing, e.name, e.years, design})
		files += e.years.Count()
	}
	if files > maxPDFs {
		r.faultf(items[0].Line, "the almanacs add up to %d files, more than the limit of %d", files, maxPDFs)
	}
	return list
}
