package times

import (
	"cmp"
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
)

// The rules that are the same under every practice.
var (
	atSunset           = dailyRule(SunsetTime)
	dawnFastBegins     = dailyRule(DawnTime)
	dawnFastEnds       = Rule{Base: Dusk, Depression: 7 + 5.0/60}
	dawnFastEndsIsrael = Rule{Base: AfterSunset, Offset: 15 * time.Minute}
	sunsetFastEnds     = Rule{Base: Dusk, Depression: 6.45}
	chanukahLights     = Rule{Base: Dusk, Depression: 7.083, Offset: -13*time.Minute - 30*time.Second}
	chametzEaten       = dailyRule(Tefillah)
	chametzBurnt       = Rule{Base: Daylight, Hours: 5}
)

// A yearList gathers the times of one year.
type yearList struct {
	Practice
	year *hebrew.Year
}

// Year returns the times of a Hebrew year, in order.
func (p Practice) Year(year *hebrew.Year) []Time {
	return yearList{p, year}.addAll(make([]Time, 0, 160)) // so short that the list can stay on a caller's stack
}

func (l yearList) addAll(times []Time) []Time {
	for _, day := range festival.Days(l.year, l.Region) {
		times = l.addFestival(times, day)
	}
	times = l.addRests(times)
	slices.SortStableFunc(times, func(a, b Time) int {
		return cmp.Or(cmp.Compare(a.Day, b.Day), a.At.Compare(b.At))
	})
	return times
}

func (l yearList) time(kind Kind, day chrono.Day, occasion festival.ID, rule Rule) Time {
	return Time{kind, day, occasion, rule, l.Apply(rule, day)}
}

// addRests lights candles before each day of rest, and ends each run of them with Havdalah.
func (l yearList) addRests(times []Time) []Time {
	today, restsToday := festival.Rest(l.year.First, l.year, l.Region)
	for day := l.year.First; day <= l.year.Last; day++ {
		tomorrow, restsTomorrow := festival.Rest(day.Add(1), l.year, l.Region)
		if restsTomorrow {
			times = append(times, l.time(CandleLighting, day, tomorrow, l.CandlesOn(day, restsToday)))
		} else if restsToday {
			times = append(times, l.time(Havdalah, day, today, l.Havdalah))
		}
		today, restsToday = tomorrow, restsTomorrow
	}
	return times
}

func (l yearList) addFestival(times []Time, day festival.Day) []Time {
	switch {
	case day.ID.Is(festival.SunsetFast):
		return append(times,
			l.time(FastBegins, day.Day.Add(-1), day.ID, atSunset),
			l.time(FastEnds, day.Day, day.ID, sunsetFastEnds))
	case day.ID.Is(festival.DawnFast):
		return l.addDawnFast(times, day)
	case day.ID.Is(festival.CandleNight):
		return append(times, l.chanukah(day))
	case day.ID.Is(festival.ChametzEve):
		return l.addChametz(times, day)
	}
	return times
}

func (l yearList) addDawnFast(times []Time, day festival.Day) []Time {
	times = append(times, l.time(FastBegins, day.Day, day.ID, dawnFastBegins))
	_, restFollows := festival.Rest(day.Day.Add(1), l.year, l.Region)
	switch {
	case restFollows: // it ends with the meal of the Sabbath or Passover
		return times
	case l.Region == hebrew.Israel:
		return append(times, l.time(FastEnds, day.Day, day.ID, dawnFastEndsIsrael))
	default:
		return append(times, l.time(FastEnds, day.Day, day.ID, dawnFastEnds))
	}
}

func (l yearList) chanukah(day festival.Day) Time {
	rule := chanukahLights
	if weekday := day.Day.Weekday(); weekday >= time.Friday {
		rule = l.CandlesOn(day.Day, weekday == time.Saturday)
	}
	return l.time(ChanukahLighting, day.Day, day.ID, rule)
}

func (l yearList) addChametz(times []Time, day festival.Day) []Time {
	burning := day.Day
	if burning.Weekday() == time.Saturday {
		burning--
	}
	return append(times,
		l.time(ChametzEating, day.Day, day.ID, chametzEaten),
		l.time(ChametzBurning, burning, day.ID, chametzBurnt))
}
