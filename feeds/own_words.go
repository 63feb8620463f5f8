package feeds

import (
	"slices"
	"time"

	"taqwim/engine/anniversary"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
	"taqwim/engine/times"
	"taqwim/feeds/language"
)

var ownTitles = map[Kind]language.Message{Yahrzeit: "Yahrzeit: {name}", Birthday: "Birthday: {name}", Anniversary: "Anniversary: {name}"}

var ruleWords = [...]language.Message{
	anniversary.SameDate:     "It is kept on the same day of the same month.",
	anniversary.LastDay:      "It is kept on the last day of the month, since not every year has that day.",
	anniversary.NextMonth:    "This year lacks that day, so it is kept on the first of the next month.",
	anniversary.FirstAdar:    "This year has two Adars, and by Ashkenazi custom a yahrzeit is kept in Adar I.",
	anniversary.SecondAdar:   "This year has two Adars, and it is kept in Adar II.",
	anniversary.OnlyAdar:     "This year has only one Adar, so it is kept in that.",
	anniversary.LastOfShevat: "This year has no 30 Adar I, so it is kept on 30 Shevat, which is Rosh Chodesh Adar too.",
	anniversary.PlainMonth:   "This year lacks that leap month, so it is kept in the month that it followed.",
}

func (r *remembrancer) event(m *remembrance) Event {
	l, title := r.Language, m.Name
	id := identity{kind: m.Kind, year: m.year, whose: m.key}
	if m.second {
		id.number = 2
	}
	if m.Label != "" {
		title = l.Text("own date's label, and whose it is|{label}: {name}", "label", m.Label, "name", m.Name)
	} else if m.Kind != OneOff {
		title = l.Text(ownTitles[m.Kind], "name", m.Name)
	}
	if years := m.year - m.Date.Year; m.Kind != OneOff && !m.Yearless {
		count := l.Count(years, "{n} year", "{n} years")
		switch {
		case m.Kind != Birthday || m.Date.Calendar != convert.Hebrew:
		case years == 12:
			count = l.Join(count, l.Text("the age of bat mitzvah"))
		case years == 13:
			count = l.Join(count, l.Text("the age of bar mitzvah"))
		}
		title = l.Text("own date, and the years since|{title} ({years})", "title", title, "years", count)
	}
	return Event{Span: days(m.Day, 1), id: id, Title: title, Label: title, Categories: Own, describe: func() string { return r.describe(m) }}
}

func (r *remembrancer) describe(m *remembrance) string {
	l := r.Language
	if m.Kind == OneOff {
		return lines(m.Note, l.Text("This day is {date}.", "date", l.HebrewDate(hebrew.Present.Date(m.Day))))
	}
	original := l.DayAndMonth(m.Date)
	if !m.Yearless {
		if original = l.Date(m.Date); m.Date.Calendar != convert.Gregorian {
			original = l.Text("a date, and the same in another calendar|{date} ({other})", "date", original, "other", l.CivilDate(m.day()))
		}
	}
	rule, evening := l.Text(ruleWords[m.Rule]), ""
	switch _, isHebrew := m.intercalation(); {
	case isHebrew && m.Kind == Yahrzeit:
		rule, evening = r.yahrzeitRule(m), r.candle(m.Day)
	case isHebrew:
		evening = l.Text(beginsEveningBefore)
	}
	return lines(l.Text("The original date is {date}.", "date", original), rule, evening,
		l.Text("This day is {date}.", "date", l.Date(m.Date.Calendar.Date(m.Day))), m.Note)
}

func (r *remembrancer) yahrzeitRule(m *remembrance) string {
	switch l := r.Language; {
	case anniversary.IsUnsettled(m.hebrew):
		return l.Sentences(l.Text(ruleWords[m.Rule]), l.Text("The year is not known, so we take the 30th, or else the first of the next month. If the first yahrzeit had no 30th, the custom is the month's last day."))
	case m.Rule == anniversary.LastDay:
		return l.Text("The first yahrzeit had no 30th, so it is always kept on the last day of the month.")
	case len(m.Customs) > 1 && (m.Rule == anniversary.FirstAdar || m.second):
		return l.Text("This year has two Adars, and it is kept in both.")
	case m.Rule == anniversary.SecondAdar:
		return l.Text("This year has two Adars, and by Sephardi custom a yahrzeit is kept in Adar II.")
	default:
		return l.Text(ruleWords[m.Rule])
	}
}

func isRestDay(day chrono.Day, region hebrew.Region) bool {
	if day.Weekday() == time.Saturday {
		return true
	}
	year := hebrew.Present.Year(hebrew.Present.YearOf(day))
	if date, _ := year.Date(day); date.Month != hebrew.Tishri && date.Month != hebrew.Nisan && date.Month != hebrew.Sivan {
		return false
	}
	return day == year.First.Add(1) || slices.ContainsFunc(festival.Days(year, region), func(d festival.Day) bool { return d.Day == day && d.ID.IsRestDay(region) })
}

// candle says when to light for a yahrzeit, which must not be on a day of rest.
func (r *remembrancer) candle(day chrono.Day) string {
	l, eve := r.Language, day.Add(-1)
	when, rule := language.Message("Light the candle on the evening before, {day}, at sunset."), times.Rule{Base: times.Sunset}
	if eveRests := isRestDay(eve, r.Region); eveRests || isRestDay(day, r.Region) {
		if when = "Light the candle on the evening before, {day}, ahead of the Sabbath or festival candles."; eveRests && eve.Weekday() != time.Friday {
			when = "Light the candle on the evening before, {day}, after nightfall, when the day of rest has ended."
		}
		if r.times != nil {
			rule = r.times.CandlesOn(eve, eveRests)
		}
	}
	sentence := l.Text(when, "day", l.Day(eve))
	if r.times == nil {
		return sentence
	}
	at := r.times.Apply(rule, eve)
	if at.IsZero() {
		return sentence
	}
	return l.Sentences(sentence, l.Text("In {place} that is at {time}.", "place", r.Place.Title(l), "time", l.Time(at.Hour(), at.Minute())))
}
