package feeds

import (
	"slices"

	"taqwim/engine/chrono"
)

// A SeriesName is the name by which configuration and commands choose a series.
type SeriesName string

// A Series is one run of events. Get one from [All] or [Find].
type Series struct {
	Name    SeriesName
	Title   string
	Summary string
	Color   string // a CSS colour name
	Topic   Topic

	kinds  []Kind
	events source
}

// A Topic is the tradition that a series belongs to.
type Topic int

// The topics.
const (
	JewishYear Topic = iota
	NewYear
	Passover
	Easter
	UighurYear
)

// A source gives, in order of their first days, at least the events that touch a span.
type source func(chrono.Span, *Selection) batches

// Batches returns some more events on each call, until there are none. A batch is good until the next call.
type batches func() (events []Event, more bool)

// table lists every series. Where two share an event, it goes to the earlier one.
var table = []*Series{
	&passover,
	&passoverQaini,
	&easterQaini,
	&easterQainiCycle,
	&easterOrthodox,
	&easterWestern,
	&roshHashanah,
	&uighurMonths,
	&uighurDivisions,
	&hebrewMonths,
	&hebrewFestivals,
	&torahPortions,
	&omer,
	&ownDates,
	&hebrewTimes,
}

// All returns every series.
func All() []*Series { return slices.Clone(table) }

// Names returns the name of every series.
func Names() []SeriesName {
	names := make([]SeriesName, len(table))
	for i, series := range table {
		names[i] = series.Name
	}
	return names
}

// Kinds returns the kinds of event that the series can have.
func (s *Series) Kinds() []Kind { return slices.Clone(s.kinds) }

// Find returns the series of that name.
func Find(name SeriesName) (*Series, bool) {
	for _, series := range table {
		if series.Name == name {
			return series, true
		}
	}
	return nil, false
}

// yearly makes a source from a function that adds one year's events, in order, to a list.
func yearly(yearOf func(chrono.Day) int, add func(list []Event, year int, s *Selection) []Event) source {
	return func(span chrono.Span, s *Selection) batches {
		// An event can stand a little outside its year, as the molad of Tishri does.
		return inYears(yearOf(span.First)-1, yearOf(span.Last)+1, add, s)
	}
}

func inYears(year, last int, add func(list []Event, year int, s *Selection) []Event, s *Selection) batches {
	var events []Event
	return func() ([]Event, bool) {
		if year > last {
			return nil, false
		}
		events, year = add(events[:0], year, s), year+1
		return events, true
	}
}
