package config

import (
	"fmt"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/phrase"
)

// CheckCalendars refuses a calendar that does not hold for all the days of a span.
func CheckCalendars(calendars []*convert.Calendar, span chrono.Span) error {
	for _, calendar := range calendars {
		if !calendar.Holds(span) {
			own := calendar.Span()
			return fmt.Errorf("the %s calendar holds only from %s to %s", calendar.Name, civil.ISO(own.First), civil.ISO(own.Last))
		}
	}
	return nil
}

// SpanWarnings names the series that have no events in some days of a span.
func SpanWarnings(selection feeds.Selection, span chrono.Span) (warnings []string) {
	span = span.Within(civil.Supported())
	for _, series := range selection.Series {
		if span.Within(series.Span()) != span {
			years := phrase.Years(series.FirstYear, series.LastYear)
			warnings = append(warnings, fmt.Sprintf("%s has events only in the years %s", series.Name, years))
		}
	}
	return warnings
}
