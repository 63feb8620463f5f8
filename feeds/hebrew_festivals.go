package feeds

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

var hebrewFestivals = Series{
	Name:    "hebrew-festivals",
	Title:   "Jewish festivals and fasts",
	Summary: "The whole Jewish year: festivals, fasts, special Sabbaths, minor days and Israel's modern days.",
	Color:   "navy",
	kinds:   festivalKinds(),
	events: yearly(hebrew.Present.YearOf, func(list []Event, number int, s *Selection) []Event {
		year := hebrew.Present.Year(number)
		kept := festival.Days(year, s.Region)
		for i := range kept {
			list = append(list, festivalEvent(s, year, &kept[i]))
		}
		return list
	}),
}

func festivalKinds() []Kind {
	kinds := []Kind{"rosh-hashanah", "passover-eve", "passover"}
	for id := range festivalWords {
		kinds = append(kinds, Kind(id))
	}
	slices.Sort(kinds)
	return kinds
}

func wordsFor(id festival.ID, region hebrew.Region) *wording {
	if region == hebrew.Israel && festivalWordsInIsrael[id] != nil {
		return festivalWordsInIsrael[id]
	}
	return festivalWords[id]
}

func festivalEvent(s *Selection, year *hebrew.Year, day *festival.Day) Event {
	l := s.Language
	// These three are the very events of their own series.
	switch day.ID {
	case "rosh-hashanah":
		return newYear(l, year)
	case "passover-eve":
		return passoverEve(l, year)
	case "passover":
		return passoverFeast(l, year, s.Region)
	}
	words := wordsFor(day.ID, s.Region)
	title, categories := l.Text(words.title), words.is
	if day.ID.IsRestDay(s.Region) {
		categories |= RestDays
	}
	if day.ID == "tisha-bav" && day.Moved != 0 {
		title = l.Text("{name} (observed)", "name", title)
	}
	return Event{
		Span: days(day.Day, 1), id: identity{kind: Kind(day.ID), year: year.Number},
		Title: title, Label: title, HebrewName: words.hebrew, Key: words.key, Categories: categories,
		describe: func() string {
			yizkor := ""
			if day.ID.HasYizkor(s.Region) {
				yizkor = l.Text("Yizkor, the memorial prayer, is said.")
			}
			return lines(l.Text(words.point), yizkor, sabbathNote(l, day), l.Text(cmp.Or(words.timing, beginsEveningBefore)), inHebrew(l, words.hebrew, dateIn(year, day.Day)))
		},
	}
}

func sabbathNote(l *language.Language, day *festival.Day) string {
	switch weekday, isCandle := day.Day.Weekday(), strings.HasPrefix(string(day.ID), "chanukah-candle"); {
	case day.ID == "shushan-purim" && weekday == time.Saturday:
		return l.Text("As this is a Sabbath, Jerusalem reads the scroll on Friday and holds the feast on Sunday.")
	case isCandle && weekday == time.Friday:
		return l.Text("It is Friday, so light before sunset, and before the Sabbath candles.")
	case isCandle && weekday == time.Saturday:
		return l.Text("Light after the Sabbath has ended.")
	case day.Moved != 0:
		return l.Text("Kept {offset} this year, because of the Sabbath.", "offset", l.Offset(day.Moved))
	}
	return ""
}
