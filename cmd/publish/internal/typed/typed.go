// Package typed reads a calendar and a day as people type them, alike for the command, the site and the lists.
package typed

import (
	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/feeds/dates"
)

// Calendar reads a calendar's name, or another that people give it.
func Calendar(name string, among []*convert.Calendar) (*convert.Calendar, error) {
	aliases := choice.Synonyms{}
	for _, calendar := range among {
		aliases[calendar.Name] = dates.Aliases(calendar)
	}
	return choice.Of("calendar", name, among, nameOf, aliases)
}

func nameOf(calendar *convert.Calendar) string { return calendar.Name }

// Names returns the names by which calendars are chosen.
func Names(calendars []*convert.Calendar) []string {
	names := make([]string, len(calendars))
	for i, calendar := range calendars {
		names[i] = nameOf(calendar)
	}
	return names
}

// A Clock tells which day it is. It is asked only when that matters, since it may have to read a configuration.
type Clock func() (chrono.Day, error)

// Always is the clock of a caller that knows the day.
func Always(today chrono.Day) Clock {
	return func() (chrono.Day, error) { return today, nil }
}

// Day reads a date, a phrase of clues that fix one, or the word "today". The calendar's name may be "".
func Day(text, calendarName string, today Clock) (dates.Reading, error) {
	options := dates.Options{Today: today, Clues: true}
	if calendarName != "" {
		calendar, err := Calendar(calendarName, convert.Calendars())
		if err != nil {
			return dates.Reading{}, err
		}
		options.Calendar = calendar
	}
	return dates.Parse(text, options)
}
