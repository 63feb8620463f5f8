package config

import (
	"cmp"
	"slices"

	"golang.org/x/text/unicode/norm"

	"taqwim/feeds/language"
	"taqwim/render/ics"
)

// GoogleSizeLimit is the size of a feed, in bytes, past which Google Calendar is reported to drop events.
const GoogleSizeLimit = 1_000_000

func (r *reader) feedFields(f *Feed, e *entry) fields {
	return r.entryFields(e, maxFeedYears, fields{
		"title":                 r.title(&f.Title),
		"description":           parsed(r, &f.Description, func(text string) (string, error) { return norm.NFC.String(text), nil }),
		"color":                 parsed(r, &f.Color, parseColor),
		"remind_days_before":    r.number(&f.Reminder, 0, maxReminderDays, dayUnits),
		"remind_at":             parsed(r, &f.RemindAt, parseTimeOfDay),
		"remind_minutes_before": parsed(r, &f.RemindBefore, minutesUpTo(maxReminderMinutes)),
	})
}

func (r *reader) feeds(items []value, c *Config) []Feed {
	if len(items) > maxFeeds {
		r.faultf(items[maxFeeds].Line, "there are %d feeds, more than the limit of %d", len(items), maxFeeds)
		return nil
	}
	var list []Feed
	names, seriesYears := map[string]int{}, 0
	for _, item := range items {
		var f Feed
		e := entry{choices: c.Choices.Inherit(r.dir), years: Years{-1, 10, true}}
		lines := r.entry(value{item.Node, "each feed"}, &e, maxFeedDateYears, names, r.feedFields(&f, &e))
		if f.RemindAt != nil && lines["remind_days_before"] == 0 {
			r.faultf(lines["remind_at"], "remind_at needs remind_days_before, which is 0 for the day itself")
		}
		if f.RemindBefore != nil && len(e.selection.Series) > 0 && !slices.ContainsFunc(e.selection.Series, isTimed) {
			r.warn(lines["remind_minutes_before"], "remind_minutes_before", "no event of this feed has a time; for whole days, use remind_days_before and remind_at")
		}
		if f.ringsAfterMidnight() && slices.ContainsFunc(e.selection.Series, hasWholeDays) {
			r.warn(lines["remind_at"], "remind_at", "Outlook rings this alarm that many hours before the day begins, and not into it; "+
				`to be right in every app, use remind_days_before: 1 with remind_at: "18:00"`)
		}
		f.Name, f.Selection, f.Years, f.Standing = e.name, e.selection, e.years, e.Standing
		if len(f.Selection.Series) > 0 && len(r.faults) == 0 {
			list = append(list, f.withDefaults(c.Title))
		}
		seriesYears += len(f.Selection.Series) * f.Years.Count()
	}
	if seriesYears > maxSeriesYears {
		r.faultf(items[0].Line, "the feeds add up to %d years of series, more than the limit of %d", seriesYears, maxSeriesYears)
	}
	return list
}

// ringsAfterMidnight is true of an alarm that follows the start of a whole day, whose sign Outlook drops (MS-OXCICAL, 2.1.3.1.1.20.62).
func (f Feed) ringsAfterMidnight() bool {
	return f.Reminder != nil && *f.Reminder == 0 && f.RemindAt != nil && *f.RemindAt > 0
}

// These are the default configuration's own words for its first feed.
const (
	headlineTitle       language.Message = "The headline dates"
	headlineDescription language.Message = "Passover, Rosh Hashanah, al-Qâ'inî's Passover and Easter, and the Chinese-Uighur months, in one feed."
)

func (f Feed) withDefaults(siteTitle string) Feed {
	l, first := f.Selection.Language, f.Selection.Series[0]
	title, description := f.Selection.Title(), f.Selection.Summary()
	if len(f.Selection.Series) > 1 {
		title = siteTitle + ": " + f.Name
	} else if first.NeedsPlace {
		title += ": " + f.Selection.Place.Title(l)
	}
	if f.Title == string(headlineTitle) {
		f.Title = l.Text(headlineTitle)
	}
	if f.Description == string(headlineDescription) {
		f.Description = l.Text(headlineDescription)
	}
	color, _ := ics.ParseColor(first.Color)
	f.Title, f.Description, f.Color = cmp.Or(f.Title, title), cmp.Or(f.Description, description), cmp.Or(f.Color, color)
	return f
}
