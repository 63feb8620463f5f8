package feeds

import (
	"taqwim/engine/convert"
	"taqwim/engine/uighur"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

const uighurMark language.Message = "{name} (Uighur, historical)"

var uighurMonths = Series{
	Name:      "uighur-months",
	Aliases:   "uyghur months,uighur month,chinese-uighur months",
	Title:     "Chinese-Uighur months (historical)",
	Summary:   "The first day of each month in the calendar of Mongol Iran, from the true new moons of Ṭūsī's Īlkhānī Zīj.",
	Color:     "seagreen",
	Topic:     UighurYear,
	Tradition: UighurTradition,
	calendars: []*convert.Calendar{convert.Uighur},
	kinds:     []Kind{"month"},
	events: yearly(uighur.YearOf, func(list []Event, number int, s *Selection) []Event {
		year := uighur.NewYear(number)
		for _, month := range year.Months {
			list = append(list, uighurMonth(s.Language, year, month))
		}
		return list
	}),
}

var uighurDivisions = Series{
	Name:      "uighur-divisions",
	Aliases:   "uyghur divisions,uighur division,solar divisions",
	Title:     "Chinese-Uighur solar divisions (historical)",
	Summary:   "The 24 equal divisions of the solar year in the Īlkhānī Zīj, from Li-chun, the start of spring.",
	Color:     "olivedrab",
	Topic:     UighurYear,
	Tradition: UighurTradition,
	calendars: []*convert.Calendar{convert.Uighur},
	kinds:     []Kind{"division"},
	events: yearly(uighur.YearOf, func(list []Event, year int, s *Selection) []Event {
		for _, division := range uighur.Divisions(year) {
			list = append(list, uighurDivision(s.Language, division))
		}
		return list
	}),
}

func uighurMonth(l *language.Language, year *uighur.Year, month uighur.Month) Event {
	id := identity{reckoning: "uighur", kind: "month", year: year.Number, number: month.Number}
	name := l.Name(language.Months, month.Name())
	point := language.Message("Month {number} has {days}; in Chinese, {chinese}.")
	title := l.Text("{month} begins", "month", name)
	switch {
	case month.Leap:
		id.number = 13
		point = "The leap month, after month {number}, has {days}; in Chinese, {chinese}."
		title = l.Text("Shun, the leap month, begins")
	case month.Number == 1:
		animal := l.Name(language.Animals, year.Sexagenary().Animal().English)
		title = l.Text("Aram begins: year of the {animal}", "animal", animal)
	}
	return Event{
		Span:       days(month.First, 1),
		id:         id,
		Categories: Historical,
		Title:      l.Text(uighurMark, "name", title),
		Label:      l.Text("{name} (Uighur, hist.)", "name", name),
		Key:        month.Leap || month.Number == 1,
		isHeadline: true,
		describe: func() string {
			return lines(
				l.Text(point, "number", l.Number(month.Number), "days", l.Days(month.Days()), "chinese", l.ChineseInFull(month.Chinese())),
				l.Text("Year of the {names}.", "names", reason.UighurYear(l, year)),
				l.Text("True new moon: {instant}.", "instant", uighurInstant(l, month.Moon.True)),
				reason.Manuscripts(l, year, month),
				uighurStanding(l, year, month),
			)
		},
	}
}

func uighurStanding(l *language.Language, year *uighur.Year, month uighur.Month) string {
	if comparison, isKnown := besideChinese(l, month); isKnown {
		return lines(comparison, l.Text("This is the rule of the 13th-century Īlkhānī Zīj carried to other times."))
	}
	return reason.UighurTime(l, year.Number)
}

func uighurDivision(l *language.Language, division uighur.Division) Event {
	name := l.Chinese(division.Name())
	title := l.Text("solar division|{name}: {meaning}", "name", name.Latin, "meaning", l.Name(language.Meanings, division.Meaning()))
	return Event{
		Span:       days(division.Start.Day(), 1),
		id:         identity{reckoning: "uighur", kind: "division", year: division.Year, number: division.Number},
		Title:      l.Text(uighurMark, "name", title),
		Label:      l.ChineseInFull(division.Name()),
		Key:        division.Number == 1,
		Categories: Historical,
		describe: func() string {
			return lines(
				l.Text("Division {number} of the solar year's 24; in Chinese, {chinese}.",
					"number", l.Number(division.Number), "chinese", name.Han),
				l.Text("It starts on {instant}.", "instant", uighurInstant(l, division.Start)),
				reason.UighurTime(l, division.Year),
			)
		},
	}
}

func uighurInstant(l *language.Language, instant uighur.Instant) string {
	day, _ := instant.Clock()
	watch := instant.Watch()
	message := language.Message("{day} at {time} in the Zīj's own time (chāgh {chagh}, kih {kih})")
	if day != instant.Day() {
		message = "{day} at {time} in the Zīj's own time (chāgh {chagh}, kih {kih}), and from 18:00 the next day counts"
	}
	return l.Text(message, "day", l.Day(day), "time", reason.UighurClock(l, instant),
		"chagh", l.Number(watch.Chagh), "kih", l.Number(watch.Kih))
}
