package feeds

import "taqwim/engine/chrono"

// A source gives, in order of their first days, at least the events that touch a span.
type source func(chrono.Span, *Selection) batches

// Batches returns some more events on each call, until there are none. A batch is good until the next call.
type batches func() (events []Event, more bool)

// An addYear adds one year's events, in order, to a list.
type addYear func(list []Event, year int, s *Selection) []Event

// yearly makes a source that goes through the years of a calendar.
func yearly(yearOf func(chrono.Day) int, add addYear) source {
	return func(span chrono.Span, s *Selection) batches {
		// An event can stand a little outside its year, as the molad of Tishri does.
		return inYears(yearOf(span.First)-1, yearOf(span.Last)+1, add, s)
	}
}

func inYears(year, last int, add addYear, s *Selection) batches {
	var events []Event
	return func() ([]Event, bool) {
		if year > last {
			return nil, false
		}
		events = add(events[:0], year, s)
		year++
		return events, true
	}
}
