package feeds

import (
	"cmp"
	"strings"
	"time"

	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
	"taqwim/feeds/phrase"
)

var hebrewFestivals = Series{
	Name:    "hebrew-festivals",
	Title:   "Jewish festivals and fasts",
	Summary: "The whole Jewish year: festivals, fasts, special Sabbaths, minor days and Israel's modern days.",
	Color:   "navy",
	events: yearly(hebrew.Present.YearOf, func(list []Event, number int, region hebrew.Region) []Event {
		year := hebrew.Present.Year(number)
		kept := festival.Days(year, region)
		for i := range kept {
			list = append(list, festivalEvent(year, region, &kept[i]))
		}
		return list
	}),
}

func festivalEvent(year *hebrew.Year, region hebrew.Region, day *festival.Day) Event {
	// These three are the very events of their own series.
	switch day.ID {
	case "rosh-hashanah":
		return newYear(year)
	case "passover-eve":
		return passoverEve(year)
	case "passover":
		return passoverFeast(year, region)
	}
	words := festivalWords[day.ID]
	if region == hebrew.Israel {
		words = cmp.Or(festivalWordsInIsrael[day.ID], words)
	}
	title := words.title
	if day.ID == "tisha-bav" && day.Moved != 0 {
		title += " (observed)"
	}
	return Event{
		Span: days(day.Day, 1), id: identity{kind: Kind(day.ID), year: year.Number},
		Title: title, Label: title, HebrewName: words.hebrew, Key: words.key,
		describe: func() string {
			return words.point + "\n" + sabbathNote(day) + words.timing + "\n" + inHebrew(words.hebrew, dateIn(year, day.Day))
		},
	}
}

func sabbathNote(day *festival.Day) string {
	switch {
	case day.ID == "shushan-purim" && day.Day.Weekday() == time.Saturday:
		return "As this is a Sabbath, Jerusalem reads the scroll on Friday and holds the feast on Sunday.\n"
	case strings.HasPrefix(string(day.ID), "chanukah-candle") && day.Day.Weekday() == time.Friday:
		return "It is Friday, so light before sunset, and before the Sabbath candles.\n"
	case strings.HasPrefix(string(day.ID), "chanukah-candle") && day.Day.Weekday() == time.Saturday:
		return "Light after the Sabbath has ended.\n"
	case day.Moved != 0:
		return "Kept " + phrase.Offset(day.Moved) + " this year, because of the Sabbath.\n"
	}
	return ""
}
