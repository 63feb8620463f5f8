package pdf

import (
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/feeds"
	"taqwim/render/internal/press"
)

const stripHeight = 1.1

// An observance is what sets a day apart. Its marks differ in form, and so need no colour.
type observance struct{ rest, fast, sabbath, key bool }

func (d *document) observanceOf(day chrono.Day) observance {
	o := observance{sabbath: day.Weekday() == time.Saturday && d.keepsSabbath()}
	for i := range d.events {
		if e := &d.events[i]; e.Contains(day) {
			o.rest, o.fast, o.key = o.rest || e.RestsOn(day), o.fast || e.Categories.Has(feeds.Fasts), o.key || ((e.Key || e.Categories.Has(feeds.Own)) && e.First == day)
		}
	}
	return o
}

func (d *document) keepsSabbath() bool {
	return slices.ContainsFunc(d.Selection.Series, func(s *feeds.Series) bool { return s.Topic == feeds.JewishYear && s.Name != "own-dates" })
}

// drawCellGround shades a day of rest and gives it a solid strip. A fast has a broken one.
func (d *document) drawCellGround(area press.Box, o observance) {
	paper := press.White
	if o.rest {
		paper = press.Sand
	} else if o.sabbath {
		paper = press.Cream
	}
	d.Rect(area, press.Filled(paper, press.Hairline, press.Thin))
	switch strip := area.Tall(min(stripHeight, area.H/6)); {
	case o.fast:
		for i, count := 0, int(strip.W/3.2)+1; i < count; i++ {
			d.Fill(strip.Slice(i, count, 1.4), press.Black)
		}
	case o.rest:
		d.Fill(strip, press.Black)
	}
}

// legend explains the marks that the almanac has, on one line, and returns where it ends.
func (d *document) legend(x, baseline float64, s press.Style) float64 {
	for _, key := range []struct {
		category feeds.Category
		name     string
	}{{feeds.RestDays, d.l.Text("Day of rest")}, {feeds.Fasts, d.l.Text("legend|Fast")}} {
		if d.has(key.category) {
			d.drawCellGround(press.Area(x, baseline-2.7, 7, 3.4), observance{rest: key.category == feeds.RestDays, fast: key.category == feeds.Fasts})
			x = d.Text(x+8.5, baseline, press.Start, d.Shorten(key.name, s, 30), s) + 4
		}
	}
	return x
}

func (d *document) has(category feeds.Category) bool {
	return slices.ContainsFunc(d.events, func(e feeds.Event) bool { return e.Categories.Has(category) })
}

// remarks are what a reader of any layout needs to know.
func (d *document) remarks() (sentences []string) {
	if d.subjects().Hebrew || d.has(feeds.RestDays|feeds.Times) {
		sentences = append(sentences, d.l.Text("Jewish days begin the evening before."))
	}
	if d.has(feeds.Times) {
		sentences = append(sentences, d.l.Text("Times are calculated for {place}.", "place", d.Selection.Place.Title(d.l)))
		if version := d.Selection.Place.ZoneRules; version != "" {
			sentences = append(sentences, d.l.Text("Time zone rules: {version}.", "version", version))
		}
	}
	return sentences
}
