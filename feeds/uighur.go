package feeds

import (
	"fmt"
	"strconv"

	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/phrase"
)

const (
	uighurMark   = " (Uighur, historical)"
	uighurCaveat = "This is the rule of the 13th-century Īlkhānī Zīj carried to other times. It is often a day off today's Chinese calendar."
)

var uighurMonths = Series{
	Name:    "uighur-months",
	Title:   "Chinese-Uighur months (historical)",
	Summary: "The first day of each month in the calendar of Mongol Iran, from the true new moons of Ṭūsī's Īlkhānī Zīj.",
	Color:   "seagreen",
	Topic:   UighurYear,
	events: yearly(uighur.YearOf, func(list []Event, number int, _ hebrew.Region) []Event {
		year := uighur.NewYear(number)
		for _, month := range year.Months {
			list = append(list, uighurMonth(year, month))
		}
		return list
	}),
}

var uighurDivisions = Series{
	Name:    "uighur-divisions",
	Title:   "Chinese-Uighur solar divisions (historical)",
	Summary: "The 24 equal divisions of the solar year in the Īlkhānī Zīj, from Li-chun, the start of spring.",
	Color:   "olivedrab",
	Topic:   UighurYear,
	events: yearly(uighur.YearOf, func(list []Event, year int, _ hebrew.Region) []Event {
		for _, division := range uighur.Divisions(year) {
			list = append(list, uighurDivision(division))
		}
		return list
	}),
}

func uighurMonth(year *uighur.Year, month uighur.Month) Event {
	id := identity{reckoning: "uighur", kind: "month", year: year.Number, number: month.Number}
	which := "Month " + strconv.Itoa(month.Number)
	title := month.Name() + " begins"
	switch {
	case month.Leap:
		id.number = 13
		which, title = "The leap month, after month "+strconv.Itoa(month.Number)+",", "Shun, the leap month, begins"
	case month.Number == 1:
		title = "Aram begins: year of the " + year.Sexagenary().Animal().English
	}
	return Event{
		Span: days(month.First, 1), id: id,
		Title: title + uighurMark, Label: month.Name() + " (Uighur, hist.)", Key: month.Leap || month.Number == 1,
		describe: func() string {
			return fmt.Sprintf("%s has %d days; in Chinese, %v.\nYear of the %s.\nTrue new moon: %s.\n%s",
				which, month.Days(), month.Chinese(), phrase.UighurYear(year), uighurInstant(month.Moon.True), uighurCaveat)
		},
	}
}

func uighurDivision(division uighur.Division) Event {
	return Event{
		Span:  days(division.Start.Day(), 1),
		id:    identity{reckoning: "uighur", kind: "division", year: division.Year, number: division.Number},
		Title: division.Name().Latin + ": " + division.Meaning() + uighurMark,
		Label: division.Name().String(), Key: division.Number == 1,
		describe: func() string {
			return fmt.Sprintf("Division %d of the solar year's 24; in Chinese, %s.\nIt starts on %s.\n%s",
				division.Number, division.Name().Han, uighurInstant(division.Start), uighurCaveat)
		},
	}
}

func uighurInstant(instant uighur.Instant) string {
	day, _ := instant.Clock()
	text := fmt.Sprintf("%s at %s in the Zīj's own time (%v)", phrase.Day(day), phrase.UighurClock(instant), instant.Watch())
	if day != instant.Day() {
		text += ", and from 18:00 the next day counts"
	}
	return text
}
