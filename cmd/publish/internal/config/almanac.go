package config

import (
	"time"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/civil"
	"taqwim/render/pdf"
)

var almanacSynonyms = choice.Synonyms{
	"letter": "us letter,8.5x11,8.5 x 11", "legal": "us legal", "tabloid": "us tabloid,ledger,11x17,11 x 17", "a4": "din a4", "a3": "din a3", "a5": "din a5",
	"book": "desk", "wall": "wall calendar", "sunday": "sun", "monday": "mon",
}

func (r *reader) almanacFields(a *Almanac, e *entry) fields {
	return r.entryFields(e, maxAlmanacYears, fields{
		"title":       r.title(&a.Design.Title),
		"layout":      oneOf(r, &a.Design.Layout, almanacSynonyms, pdf.Layouts()...),
		"paper":       oneOf(r, &a.Design.Paper, almanacSynonyms, pdf.Papers()...),
		"calendar":    oneOf(r, &a.Design.Calendar, almanacSynonyms, civil.Gregorian, civil.Julian),
		"week_starts": oneOf(r, &a.Design.WeekStarts, almanacSynonyms, time.Sunday, time.Monday),
	})
}

func (r *reader) almanacs(items []value, c *Config) []Almanac {
	if len(items) > maxAlmanacs {
		r.faultf(items[maxAlmanacs].Line, "there are %d almanacs, more than the limit of %d", len(items), maxAlmanacs)
		return nil
	}
	var list []Almanac
	names, files := map[string]int{}, 0
	for _, item := range items {
		a := Almanac{Design: pdf.Almanac{Title: c.Title, Layout: pdf.Book, Paper: pdf.A4}}
		e := entry{choices: c.Choices.Inherit(r.dir), years: Years{0, 1, true}}
		r.entry(value{item.Node, "each almanac"}, &e, maxAlmanacDateYears, names, r.almanacFields(&a, &e))
		a.Name, a.Years, a.Design.Selection, a.Standing = e.name, e.years, e.selection, e.Standing
		list = append(list, a)
		files += e.years.Count()
	}
	if files > maxPDFs {
		r.faultf(items[0].Line, "the almanacs add up to %d files, more than the limit of %d", files, maxPDFs)
	}
	return list
}
