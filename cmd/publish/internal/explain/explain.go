// Package explain finds the working for a topic and a value, as people type them.
package explain

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/dates"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
	"taqwim/feeds/working"
)

// A Topic takes a year, or else a date.
type Topic struct {
	working.Topic
	ofDay func(*language.Language, chrono.Day) working.Document
}

// Topics returns every topic.
func Topics() (topics []Topic) {
	for _, topic := range working.Topics() {
		topics = append(topics, Topic{Topic: topic})
	}
	return append(topics,
		Topic{working.Topic{Name: "day", Summary: "a day's Uighur date, step by step"}, working.UighurDay},
		Topic{working.Topic{Name: "khwarizmi", Summary: "al-Khwārizmī's mean sun and moon"}, working.Khwarizmi})
}

// Find returns the topic of a name.
func Find(name string) (Topic, error) {
	return choice.Of("topic", name, Topics(), func(t Topic) string { return t.Name }, choice.Synonyms{
		"passover": "pesach", "rosh-hashanah": "rosh hashana", "uighur": "uyghur", "easter": "orthodox easter,western easter", "khwarizmi": "al-khwarizmi", "day": "date",
	})
}

// Takes says what the topic is asked about.
func (t Topic) Takes() string {
	switch {
	case t.ofDay != nil:
		return "date"
	case t.HebrewYear:
		return "Hebrew year"
	}
	return "civil year"
}

// Of gives the working for a value. The calendar, which may be "", is that of a date or of a Hebrew year.
func (t Topic) Of(l *language.Language, value, calendarName string) (document working.Document, warnings []string, err error) {
	var calendar *convert.Calendar
	among := []*convert.Calendar{convert.Hebrew, convert.HebrewQaini}
	if t.ofDay != nil {
		among = convert.Calendars()
	}
	if calendarName != "" {
		if calendar, err = dates.ParseCalendar(calendarName, among...); err != nil {
			return document, nil, err
		}
	}
	if value = strings.TrimSpace(value); t.ofDay != nil {
		reading, err := dates.Resolve(value, calendar)
		if err != nil {
			return document, nil, err
		}
		return t.ofDay(l, reading.Day), reading.Warnings, nil
	}
	in := hebrew.Present
	if calendar == convert.HebrewQaini {
		in = hebrew.Qaini
	}
	year, err := strconv.Atoi(value)
	if err != nil && t.Name == "molad" {
		molad, err := parseMolad(value)
		if err != nil {
			return document, nil, fmt.Errorf("molad takes a Hebrew year from 1 to %d or a molad, not %s: %w", t.LastYear(), choice.Quote(value), err)
		}
		return working.YearsOfMolad(l, molad, in), nil, nil
	}
	if err != nil || year < 1 || year > t.LastYear() {
		return document, nil, fmt.Errorf("%s takes a %s from 1 to %d, not %s", t.Name, t.Takes(), t.LastYear(), choice.Quote(value))
	}
	if calendar = convert.Gregorian; t.Name == "uighur" {
		calendar = convert.Uighur
	}
	if doubt := dates.DoubtYear(calendar, year); doubt != "" && !t.HebrewYear {
		warnings = []string{doubt}
	}
	return t.Explain(l, year, in), warnings, nil
}

func parseMolad(text string) (hebrew.Molad, error) {
	match := regexp.MustCompile(`(?i)^(\d{1,4})(?: *d(?:ays?)?[ ,]*|[ ,;:-]+)(\d{1,4})(?: *h(?:ours?)?[ ,]*|[ ,;:-]+)(\d{1,5}) *(?:p|parts?)?$`).FindStringSubmatch(text)
	if match == nil {
		return hebrew.Molad{}, errors.New(`give the day, hours and parts, as in "2d 5h 204p"`)
	}
	var n [4]hebrew.Parts
	for i := 1; i <= 3; i++ {
		value, _ := strconv.Atoi(match[i])
		n[i] = hebrew.Parts(value)
	}
	if n[1] < 1 || n[1] > 7 || n[2] > 23 || n[3] >= hebrew.Hour {
		return hebrew.Molad{}, errors.New("the day runs from 1 (Sunday) to 7, the hours from 0 to 23, and the parts from 0 to 1079")
	}
	first := hebrew.Present.Year(1).NewYear.Molad
	return hebrew.Molad{Moment: first.Add((n[1]-1-hebrew.Parts(first.Weekday()))*hebrew.Day + n[2]*hebrew.Hour + n[3] - first.TimeOfDay())}, nil
}
