// Package pick finds the events that belong on a part of a page, in print or on the web.
package pick

import (
	"taqwim/engine/chrono"
	"taqwim/feeds"
)

// Touching returns the events that have a day in a span, in their order.
func Touching(span chrono.Span, all []feeds.Event) (events []feeds.Event) {
	for i := range all {
		if all[i].Touches(span) {
			events = append(events, all[i])
		}
	}
	return events
}
