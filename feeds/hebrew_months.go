package feeds

import (
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/festival"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

const (
	moladKind     Kind = "molad"
	mevarchimKind Kind = "shabbat-mevarchim"
)

var hebrewMonths = Series{
	Name:       "hebrew-months",
	Aliases:    "rosh chodesh,rosh hodesh,jewish months,hebrew month,molad,moladot",
	Title:      "Hebrew months",
	Summary:    "Rosh Chodesh, and the molad (the calculated new moon) of every month.",
	Color:      "steelblue",
	Tradition:  JewishTradition,
	isHebrew:   true,
	calendars:  []*convert.Calendar{convert.Hebrew},
	weeklyRest: sabbath,
	footnotes:  moladFootnotes,
	kinds:      []Kind{"rosh-chodesh", moladKind, mevarchimKind},
	events: func(span chrono.Span, s *Selection) batches {
		return yearly(hebrew.Present.YearOf, monthMaker{wordMonths(s.Language), yearTypes{}}.add)(span, s)
	},
}

// monthWords are worded once, and not again for every year.
type monthWords [hebrew.AdarI + 1]struct {
	molad, moladInHebrew         string
	newMonth, newMonthInHebrew   string
	mevarchim, mevarchimInHebrew string

	molads map[hebrew.Date]*keptDay // by the day and month
}

func wordMonths(l *language.Language) *monthWords {
	var words monthWords
	for month := hebrew.Nisan; month <= hebrew.AdarI; month++ {
		name := l.Name(language.Months, month.String())
		w := &words[month]
		w.molad = l.Text("Molad {month}", "month", name)
		w.newMonth = l.Text("Rosh Chodesh {month}", "month", name)
		w.mevarchim = l.Text("Shabbat Mevarchim {month}", "month", name)
		w.moladInHebrew = "מולד " + month.Hebrew()
		w.newMonthInHebrew = "ראש חודש " + month.Hebrew()
		w.mevarchimInHebrew = "שבת מברכים " + month.Hebrew()
		w.molads = map[hebrew.Date]*keptDay{}
	}
	return &words
}

type monthMaker struct {
	*monthWords
	types yearTypes
}

func (w monthMaker) add(list []Event, number int, s *Selection) []Event {
	year := s.hebrewYear(number)
	known := w.types.of(year)
	for i := range year.Months {
		month := &year.Months[i]
		first := len(list)
		if day, isKept := festival.Mevarchim(year, month.Name); isKept {
			kept := known.find(day.Sub(year.First), mevarchimKind, func() *keptDay { return w.mevarchim(s.Language, year, month.Name, day) })
			list = kept.appendIn(list, year, day)
		}
		day, _ := month.Molad.Clock()
		list = w.molad(s.Language, year, month).appendIn(list, year, day)
		molad := &list[len(list)-1]
		molad.Title = withYear(s.Language, molad.Label, number)
		if span, isKept := festival.NewMonth(year, month.Name); isKept {
			kept := known.find(span.First.Sub(year.First), "rosh-chodesh", func() *keptDay { return w.roshChodesh(s.Language, month.Name, span) })
			list = kept.appendIn(list, year, span.First)
		}
		// A molad can fall before its announcement, or on the second day of Rosh Chodesh.
		for i := first + 1; i < len(list); i++ {
			if list[i-1].First > list[i].First {
				list[i-1], list[i] = list[i], list[i-1]
			}
		}
	}
	return list
}

func (w *monthWords) mevarchim(l *language.Language, year *hebrew.Year, month hebrew.MonthName, day chrono.Day) *keptDay {
	event := &Event{
		Span:       days(day, 1),
		id:         identity{kind: mevarchimKind, number: month.Number()},
		Title:      w[month].mevarchim,
		Label:      l.Text("Shabbat Mevarchim"),
		HebrewName: w[month].mevarchimInHebrew,
		Categories: Sabbaths,
	}
	return &keptDay{event: event, moladOf: month, opening: func() string {
		span, _ := festival.NewMonth(year, month)
		weekdays := []string{l.Weekday(span.First.Weekday()), l.Weekday(span.Last.Weekday())}[:span.Days()]
		return lines(
			l.Text("The new month is announced. Rosh Chodesh is on {weekdays}.", "weekdays", l.List(weekdays...)),
			l.Text("Its molad is {molad}.", "molad", markMolad),
			l.Text("The Sabbath begins the evening before."),
		)
	}}
}

// molad leaves the title to each year.
func (w *monthWords) molad(l *language.Language, year *hebrew.Year, month *hebrew.Month) *keptDay {
	words := &w[month.Name]
	day := month.Molad.Day()
	date := dateIn(year, day)
	date.Year = 0
	if kept := words.molads[date]; kept != nil {
		return kept
	}
	event := &Event{
		Span:       days(day, 1),
		id:         identity{kind: moladKind, number: month.Name.Number()},
		Label:      words.molad,
		HebrewName: words.moladInHebrew,
		role:       footnoted,
	}
	words.molads[date] = &keptDay{event: event, moladOf: month.Name, opening: func() string {
		return lines(
			l.Text("The calculated new moon: {molad}.", "molad", markMolad),
			l.Text("Hours count from 18:00 the evening before, and have 1080 parts. No time zone moves it."),
		)
	}}
	return words.molads[date]
}

func (w *monthWords) roshChodesh(l *language.Language, month hebrew.MonthName, span chrono.Span) *keptDay {
	event := &Event{
		Span:       span,
		id:         identity{kind: "rosh-chodesh", number: month.Number()},
		Title:      w[month].newMonth,
		Label:      w[month].newMonth,
		HebrewName: w[month].newMonthInHebrew,
		Categories: Minor,
		readsFrom:  ofNewMonth,
	}
	return &keptDay{event: event, opening: func() string {
		return lines(
			l.Count(span.Days(), "The start of the month, kept for {n} day.", "The start of the month, kept for {n} days."),
			l.Text(beginsEveningBefore),
		)
	}}
}

func moladFootnotes(s *Selection, printed printedYear) []Footnote {
	if !s.Allows(moladKind, 0) {
		return nil
	}
	l := s.Language
	legend := l.Text("Under the grid is the molad, the calculated new moon: first its day of the week, hours and parts, then the same as a clock time. An hour has 1,080 parts, and hours count from 18:00.")
	firstMonth := printed.own.Date(printed.First).Month
	var notes []Footnote
	for year := hebrew.Present.YearOf(printed.First); year <= hebrew.Present.YearOf(printed.Last)+1; year++ {
		for _, month := range hebrew.Present.Year(year).Months {
			day, _ := month.Molad.Clock()
			// A Hebrew year's own first molad can fall before it.
			if !printed.Contains(day) && month.Span != firstMonth.Span {
				continue
			}
			text := l.Text("Molad {month} {year}: {molad}, on {date}.",
				"month", l.Name(language.Months, month.Name.String()),
				"year", l.HebrewYear(year),
				"molad", l.Molad(month.Molad),
				"date", l.DayAndMonth(printed.own.Date(day)))
			notes = append(notes, Footnote{Day: max(day, printed.First), Text: text, Legend: legend})
		}
	}
	return notes
}
