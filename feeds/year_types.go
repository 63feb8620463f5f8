package feeds

import (
	"slices"
	"sync"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
)

// A yearType is all that the weekdays and readings of a Hebrew year depend on. There are fourteen.
type yearType struct {
	weekday time.Weekday
	days    int
}

// A keptDay is an event as many years have it, so that it is worded once and not again for each.
type keptDay struct {
	event    *Event // of the first such year
	opening  func() string
	ownEvent func(*Selection, *hebrew.Year) Event // if it differs from year to year after all
	moladOf  hebrew.MonthName                     // if its opening has [markMolad]

	once    sync.Once
	stencil stencil
}

// keptDays are those of one type of year, in the order in which they are asked for.
type keptDays struct {
	days []placedDay
	next int
}

type placedDay struct {
	place int // in the year
	kind  Kind
	*keptDay
}

// yearTypes are those of one series.
type yearTypes map[yearType]*keptDays

// of starts on a year.
func (all yearTypes) of(year *hebrew.Year) *keptDays {
	t := yearType{year.First.Weekday(), year.Days()}
	if all[t] == nil {
		all[t] = new(keptDays)
	}
	all[t].next = 0
	return all[t]
}

// find returns the day of a kind at a place in the year, and makes it if it is new.
func (k *keptDays) find(place int, kind Kind, build func() *keptDay) *keptDay {
	for i := k.next; i < len(k.days); i++ {
		if day := &k.days[i]; day.place == place && day.kind == kind {
			k.next = i + 1
			return day.keptDay
		}
	}
	day := build()
	k.days = slices.Insert(k.days, k.next, placedDay{place, kind, day})
	k.next++
	return day
}

// appendIn adds the event as it is in one of its years.
func (k *keptDay) appendIn(list []Event, year *hebrew.Year, first chrono.Day) []Event {
	list = append(list, *k.event)
	e := &list[len(list)-1]
	e.Span = days(first, k.event.Days())
	e.id.year = year.Number
	e.year = year
	e.kept = k
	return list
}

// appendDescription fills in what every year does not share.
func (k *keptDay) appendDescription(b []byte, e *Event) []byte {
	month, _ := e.year.Month(k.moladOf)
	day := e.First
	if e.id.kind == moladKind { // its Hebrew day starts at 18:00, and can be in the year before
		day = month.Molad.Day()
	}
	k.once.Do(func() {
		date := dateIn(e.year, day)
		date.Year = markYear
		k.stencil = newStencil(e.language, k.opening(), inHebrew(e.language, e.HebrewName, date), e.readingLines())
	})
	year := e.year.Number
	if day < e.year.First {
		year--
	}
	return k.stencil.appendFilled(b, e.language, year, month.Molad)
}

// recentYears are shared by the series of one pass, which go through the years together.
type recentYears [4]*hebrew.Year

func (s *Selection) hebrewYear(number int) *hebrew.Year {
	held := &s.years[uint(number)%uint(len(s.years))]
	if *held == nil || (*held).Number != number {
		*held = hebrew.Present.Year(number)
	}
	return *held
}
