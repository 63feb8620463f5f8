package feeds

import (
	"iter"
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
	"taqwim/feeds/places"
)

// A Selection is a choice of series for one reader.
type Selection struct {
	Series   []*Series
	Region   hebrew.Region
	Language *language.Language // nil for English

	Custom hebrew.Custom
	Place  *places.Place // without one, there are no times
	Dates  []OwnDate
	Timing Timing
	// An event stays if it matches Only, unless that is empty, and does not match Except.
	Only, Except Filter
}

// Covers reports whether a chosen series is on the topic.
func (s Selection) Covers(topic Topic) bool {
	return slices.ContainsFunc(s.Series, func(series *Series) bool { return series.Topic == topic })
}

// Calendars returns those, besides the Gregorian, that the chosen series belong to.
func (s Selection) Calendars() []*convert.Calendar {
	var found []*convert.Calendar
	for _, series := range s.Series {
		switch {
		case series == &ownDates:
			for i := range s.Dates {
				found = append(found, s.Dates[i].Date.Calendar)
			}
		case series == &passoverQaini || series == &easterQaini:
			found = append(found, convert.HebrewQaini)
		case series == &easterOrthodox || series == &easterQainiCycle:
			found = append(found, convert.Julian)
		case series.Topic == UighurYear:
			found = append(found, convert.Uighur)
		case series.Topic != Easter:
			found = append(found, convert.Hebrew)
		}
	}
	calendars := slices.DeleteFunc(convert.Calendars()[1:], func(c *convert.Calendar) bool {
		return !slices.Contains(found, c) || (c == convert.HebrewQaini && slices.Contains(found, convert.Hebrew))
	})
	if len(calendars) > 0 && calendars[0] == convert.Julian { // it matters least to those who have others
		return append(calendars[1:], convert.Julian)
	}
	return calendars
}

// Title names the chosen series in the selection's language.
func (s Selection) Title() string {
	title := ""
	for i, series := range s.Series {
		if next := s.Language.Text(language.Message(series.Title)); i == 0 {
			title = next
		} else {
			title = s.Language.Text("list of long items|{items}; {next}", "items", title, "next", next)
		}
	}
	return title
}

// Summary says in a sentence what the selection holds.
func (s Selection) Summary() string {
	if len(s.Series) == 1 {
		return s.Language.Text(language.Message(s.Series[0].Summary))
	}
	return s.Language.Text("list as a sentence|{items}.", "items", s.Title())
}

// Events yields the events that touch a span, by date, each one once. It holds
// one year of each series at a time, however long the span.
func (s Selection) Events(span chrono.Span) iter.Seq[Event] {
	return func(yield func(Event) bool) {
		var cursors []*cursor
		for _, series := range table {
			if slices.Contains(s.Series, series) {
				c := &cursor{series: series.Name, selection: &s, span: span, next: series.events(span, &s)}
				c.advance()
				cursors = append(cursors, c)
			}
		}
		var day chrono.Day
		var seen []identity // on that day
		for c := earliest(cursors); c != nil; c = earliest(cursors) {
			if c.event.First != day {
				day, seen = c.event.First, seen[:0]
			}
			if !slices.Contains(seen, c.event.id) {
				if c.event.id.whose == "" { // no other series has a place's or a person's, and there can be thousands
					seen = append(seen, c.event.id)
				}
				if !yield(*c.event) {
					return
				}
			}
			c.advance()
		}
	}
}

// IsEmpty reports whether no event touches a span.
func (s Selection) IsEmpty(span chrono.Span) bool {
	for range s.Events(span) {
		return false
	}
	return true
}

// A cursor stands on the next event of one series.
type cursor struct {
	series    SeriesName
	selection *Selection
	span      chrono.Span
	next      batches
	batch     []Event
	event     *Event // nil at the end
}

func (c *cursor) advance() {
	for more := true; more; c.batch, more = c.next() {
		for len(c.batch) > 0 {
			if c.event, c.batch = &c.batch[0], c.batch[1:]; !c.event.Touches(c.span) {
				continue
			}
			c.event.Series, c.event.Kind, c.event.language = c.series, c.event.id.kind, c.selection.Language
			if c.selection.keeps(c.event) && c.event.Touches(c.span) {
				return
			}
		}
	}
	c.event = nil
}

func earliest(cursors []*cursor) *cursor {
	var best *cursor
	for _, c := range cursors {
		if c.event != nil && (best == nil || c.event.First < best.event.First) {
			best = c
		}
	}
	return best
}
