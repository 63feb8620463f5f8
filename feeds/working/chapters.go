package working

import (
	"cmp"
	"slices"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/engine/uighur"
	"taqwim/feeds"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

const yearsAhead = 19

// A chapterWriter gives its dates in one civil calendar.
type chapterWriter struct {
	*writer
	civil    civil.Calendar
	calendar *convert.Calendar
}

// Subjects are what a reader has chosen to hear of.
type Subjects struct{ Hebrew, NewYear, Passover, Easter, Qaini, Uighur bool }

// SubjectsOf returns those that a selection covers.
func SubjectsOf(s feeds.Selection) Subjects {
	return Subjects{
		Hebrew:  slices.Contains(s.Calendars(), convert.Hebrew) || slices.Contains(s.Calendars(), convert.HebrewQaini),
		NewYear: s.Covers(feeds.NewYear), Passover: s.Covers(feeds.Passover), Easter: s.Covers(feeds.Easter), Uighur: s.Covers(feeds.UighurYear),
		Qaini: slices.ContainsFunc(s.Series, func(series *feeds.Series) bool { return strings.Contains(string(series.Name), "qaini") }),
	}
}

// Chapters returns a year's working for readers, on each subject.
func Chapters(l *language.Language, s Subjects, calendar civil.Calendar, year chrono.Span) []Document {
	if language.IsMedieval(year.First) {
		calendar = civil.Julian
	}
	var chapters []Document
	add := func(fill func(chapterWriter)) {
		chapters = append(chapters, write(l, func(w *writer) {
			fill(chapterWriter{w, calendar, convert.Civil(calendar)})
		}))
	}
	// Each is about the occasion nearest to the middle of the year.
	middle := year.First.Add(year.Days() / 2)
	if s.NewYear {
		add(func(w chapterWriter) { w.newYear(hebrew.Present.Year(hebrew.Present.YearOf(year.Last))) })
	}
	if s.Passover || s.Easter {
		add(func(w chapterWriter) { w.spring(civil.Gregorian.YearOf(middle.Add(80)), s) })
	}
	if s.Uighur {
		add(func(w chapterWriter) { w.uighur(uighur.NewYear(uighur.YearOf(middle))) })
	}
	return chapters
}

func (w chapterWriter) long(day chrono.Day) string {
	return w.WithWeekday(day, w.Date(w.calendar.Date(day)))
}
func (w chapterWriter) short(day chrono.Day) string { return w.ShortDay(w.calendar, day) }

func (w chapterWriter) noteJulian() {
	if w.civil == civil.Julian {
		w.remark(w.Text("These dates are Julian."))
	}
}

func (w chapterWriter) newYear(year *hebrew.Year) {
	w.document.Title = w.Text("Rosh Hashanah")
	w.lead(w.Text("The year {year} begins on {day}.", "year", w.HebrewYear(year.Number), "day", w.long(year.First)))
	w.say(slices.Concat([]string{
		w.Text("Rosh Hashanah belongs on the day of the calculated new moon, the molad of Tishri, unless one of four rules puts it off."),
		w.Text("This year's molad is {molad}.", "molad", w.Molad(year.NewYear.Molad)),
	}, reason.Postponement(w.Language, year.NewYear), []string{w.Text("It opens {kind}.", "kind", reason.YearKind(w.Language, year))})...)

	w.heading(w.Text("The molad in its week"))
	w.add(WeekFigure{year.NewYear})
	w.remark(w.Text("Each day runs from 18:00 the evening before. A molad in a shaded zone is put off, and Lo ADU is tested last, on the day reached. Dark zones acted this year; hollow ones are for another kind of year."))

	w.heading(w.Text("The coming nineteen years"))
	coming := Table{Header: w.header("column|Year", "column|Molad of Tishri", "column|Postponed by", "Rosh Hashanah", "column|Days", "column|Type"), Marked: 1}
	for i := range yearsAhead {
		y := hebrew.Present.Year(year.Number + i)
		coming.row(w.HebrewYear(y.Number), w.Moment(y.NewYear.Molad.Moment), cmp.Or(reason.Rules(w.Language, y.NewYear), "–"),
			w.Text("short date|{day} {year}", "day", w.short(y.First), "year", w.Number(w.civil.YearOf(y.First))), w.Number(y.Days()), w.yearType(y.Type()))
	}
	w.add(coming)
	w.noteJulian()
	w.remark(w.Text("A type gives the weekday of Rosh Hashanah (Sunday is 1), a deficient, regular or complete year, and the weekday of Passover."))
}

func (w chapterWriter) spring(year int, s Subjects) {
	w.document.Title = w.Text("Passover and Easter")
	easters := Easters()
	if s.Passover || s.Qaini {
		w.lead(w.Text("Passover begins on {day}.", "day", w.long(Passovers()[0].Day(year))))
	} else {
		w.lead(w.Text("Orthodox Easter: {date}.", "date", w.long(easters[2].Day(year))), w.Text("Western Easter: {date}.", "date", w.long(easters[3].Day(year))))
	}
	if s.Qaini {
		w.qaini(year)
	} else {
		easters = easters[2:]
		w.say(w.Text("Easter is the Sunday after a calculated full moon of spring. The Orthodox churches reckon both moon and spring by the Julian calendar, and the Western by the Gregorian."))
	}
	feasts := Table{Header: w.header("", "Lent begins", "Palm Sunday", "Good Friday", "Easter")}
	for _, feast := range easters {
		s := feast.season(year)
		feasts.row(w.Text(feast.Name), w.short(s.Lent), w.short(s.PalmSunday), w.short(s.GoodFriday), w.short(s.Easter))
	}
	w.add(feasts)
	w.noteJulian()

	w.heading(w.Text("Where they part, over nineteen years"))
	w.add(SpringFigure{w.civil, year, year + yearsAhead - 1, s.Qaini})
	var caption []string
	if s.Qaini {
		caption = append(caption, w.Text("Marks nest where dates agree. A bar joins the two Passovers where they part."))
	}
	if year < easter.FirstWestern {
		caption = append(caption, w.Text("The Western rule dates from 1583, and is only carried back to these years."))
	}
	if caption != nil {
		w.remark(caption...)
	}
}

func (w chapterWriter) qaini(year int) {
	present, his := Passovers()[0].Day(year), Passovers()[1].Day(year)
	comparison := w.Text("This year his Passover is the same as today's.")
	if his != present {
		comparison = w.Text("This year his Passover is {offset}, on {day}.", "offset", w.Offset(his.Sub(present)), "day", w.long(his))
	}
	w.say(append([]string{w.Text("As Cohen reconstructs it, al-Qâ'inî's treatise of 852 has a different order of leap years, and puts Easter on the Sunday after that Passover. A second reading, by a cycle of Julian dates, is our own. Neither is a church's rule today."),
		comparison}, reason.QainiLimits(w.Language, qaini.Easter(year))...)...)
}

func (w chapterWriter) uighur(year *uighur.Year) {
	w.document.Title = w.Text("The Uighur year")
	w.lead(w.Text("The year of the {animal} begins on {day}.", "animal", w.Name(language.Animals, year.Sexagenary().Animal().English), "day", w.long(year.First)))
	w.say(w.Text("It is the year of the {names}, and has {days}.", "names", reason.UighurYear(w.Language, year), "days", w.Days(year.Days())),
		w.Text("Each month starts at a true new moon as Ṭūsī's Īlkhānī Zīj reckons it; one from 18:00 on dates the next day."),
		reason.UighurTime(w.Language, year.Number))

	months := Table{Header: w.header("", "column|Turkish", "column|Chinese", "column|True new moon", "column|First day", "column|Days")}
	for i, month := range year.Months {
		number := w.Number(month.Number)
		if month.Leap {
			months.Marked, number = i+1, w.Text("in place of a month's number|leap")
		}
		day, _ := month.Moon.True.Clock()
		months.row(number, w.Name(language.Months, month.Name()), w.ChineseInFull(month.Chinese()),
			w.Text("a day, and a time on it|{day}, {time}", "day", w.short(day), "time", reason.UighurClock(w.Language, month.Moon.True)), w.short(month.First), w.Number(month.Days()))
	}
	if !slices.ContainsFunc(months.Rows, func(row []string) bool { return row[1] != row[2] }) { // as in Chinese itself
		months.dropColumn(2)
	}
	w.add(months)
	w.noteTable(year)
	w.noteJulian()

	w.heading(w.Text("Months against the solar divisions"))
	w.say(reason.Shun(w.Language, year)...)
	w.add(MonthsFigure{year, slices.Concat(uighur.Divisions(year.Number-1), uighur.Divisions(year.Number), uighur.Divisions(year.Number+1))})
	w.remark(w.Text("A filled mark starts an even division and a hollow one an odd. Two divisions are a little longer than a month, so the marks creep forward."))
}
