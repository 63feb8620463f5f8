package feeds

import (
	"cmp"
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

var hebrewFestivals = Series{
	Name:       "hebrew-festivals",
	Aliases:    "jewish holidays,hebrew holidays,jewish festivals,jewish festivals and fasts,hebrew festival,chagim",
	Title:      "Jewish festivals and fasts",
	Summary:    "The whole Jewish year: festivals, fasts, special Sabbaths, minor days and Israel's modern days.",
	Color:      "navy",
	Tradition:  JewishTradition,
	isHebrew:   true,
	calendars:  []*convert.Calendar{convert.Hebrew},
	weeklyRest: sabbath,
	kinds:      festivalKinds(),
	facts:      []FactName{readingsFact},
	events: func(span chrono.Span, s *Selection) batches {
		return yearly(hebrew.Present.YearOf, festivalMaker{yearTypes{}, map[festival.Day]*Event{}}.add)(span, s)
	},
}

type festivalMaker struct {
	types yearTypes
	named map[festival.Day]*Event // whatever their days
}

func (m festivalMaker) add(list []Event, number int, s *Selection) []Event {
	year := s.hebrewYear(number)
	known := m.types.of(year)
	for _, day := range festival.Days(year, s.Region) {
		kept := known.find(day.Day.Sub(year.First), Kind(day.ID), func() *keptDay { return m.keep(s, day) })
		if kept.ownEvent != nil {
			list = append(list, kept.ownEvent(s, year))
		} else {
			list = kept.appendIn(list, year, day.Day)
		}
	}
	return list
}

func festivalKinds() []Kind {
	var kinds []Kind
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

func (m festivalMaker) keep(s *Selection, day festival.Day) *keptDay {
	words := wordsFor(day.ID, s.Region)
	undated := festival.Day{ID: day.ID, Moved: day.Moved}
	if m.named[undated] == nil {
		m.named[undated] = festivalEvent(s, day, words)
	}
	return &keptDay{event: m.named[undated], ownEvent: words.event, opening: func() string {
		l := s.Language
		yizkor := ""
		if day.ID.HasYizkor(s.Region) {
			yizkor = l.Text("Yizkor, the memorial prayer, is said.")
		}
		return lines(
			l.Text(words.point),
			yizkor,
			sabbathNote(l, &day, words),
			l.Text(cmp.Or(words.timing, beginsEveningBefore)),
		)
	}}
}

func festivalEvent(s *Selection, day festival.Day, words *wording) *Event {
	l := s.Language
	categories := words.is
	if day.ID.IsRestDay(s.Region) {
		categories |= RestDays
	}
	title := l.Text(words.title)
	if day.Moved != 0 && day.ID.Is(festival.SunsetFast) {
		title = l.Text("{name} (observed)", "name", title)
	}
	return &Event{
		Span:       days(day.Day, 1),
		Title:      title,
		Label:      title,
		HebrewName: words.hebrew,
		Key:        words.key,
		Categories: categories,
		id:         identity{kind: Kind(day.ID)},
		readsFrom:  ofFestival,
		continues:  words.continues,
		saysToday:  words.saysToday,
	}
}

func sabbathNote(l *language.Language, day *festival.Day, words *wording) string {
	switch {
	case day.ID.Is(festival.CandleNight):
		return chanukahNote(l, day.Day)
	case words.onSabbath != "" && day.Day.Weekday() == time.Saturday:
		return l.Text(words.onSabbath)
	case day.Moved != 0:
		return l.Text("Kept {offset} this year, because of the Sabbath.", "offset", l.Offset(day.Moved))
	}
	return ""
}

// chanukahNote is for the two evenings on which the Sabbath moves the lights.
func chanukahNote(l *language.Language, day chrono.Day) string {
	switch day.Weekday() {
	case time.Friday:
		return l.Text("It is Friday, so light before sunset, and before the Sabbath candles.")
	case time.Saturday:
		return l.Text("Light after the Sabbath has ended.")
	default:
		return ""
	}
}
