package working

import (
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/uighur"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

// UighurDay finds a day's Uighur date by the steps of van Dalen, Kennedy and Saiyid's section 18.
func UighurDay(l *language.Language, day chrono.Day) Document {
	return write(l, func(w *writer) {
		year, date := uighur.NewYear(uighur.YearOf(day)), convert.Uighur.Date(day)
		yazdigird, start := year.Yazdigird()
		first, _ := start.Clock()
		since := func(i uighur.Instant) string { return w.fens(i.Sub(start)) }
		w.document.Title = w.Text("{day} is {date} in the Chinese-Uighur calendar.", "day", w.dayAndISO(day), "date", w.Date(date))
		w.say(w.Text("The steps are those of van Dalen, Kennedy and Saiyid (1997), section 18."), w.Text("A fen is 0.0001 of a day. A time of .7500 or later dates the next day."))

		w.step(w.Text("The year"))
		w.say(w.Text("The day is {date}. Counted from the start of {year}, it is day d = {d}.",
			"date", w.Date(convert.Yazdigird.Date(day)), "year", w.Marked(convert.Yazdigird, w.Number(yazdigird)), "d", w.Number(day.Sub(first)+1)),
			w.Text("{year} less 632 is {count}; cast out 60s for the year of the {names}.", "year", w.Number(yazdigird), "count", w.Number(yazdigird-632), "names", reason.UighurYear(l, year)))

		w.step(w.Text("The true Aram"))
		aram := year.Months[0].Moon
		w.add(Table{Rows: slices.Concat([][]string{
			{w.Text("Li-chun, the first division"), since(year.LiChun)},
			{w.Text("Yu-shui, the second"), since(year.YuShui)},
			{w.Text("From the last mean new moon to Yu-shui (EG)"), w.fens(year.MoonAge)},
			{w.Text("The moon's anomaly at that new moon"), w.fens(year.Anomaly)},
		}, w.moonRows(aram, since))})
		w.noteShift(year)
		w.say(w.Text("The year begins on {date}.", "date", w.Date(convert.Yazdigird.Date(year.First))))

		w.step(w.Text("The leap month"))
		w.leapMonth(year, since)

		w.step(w.Text("The month and the day"))
		at := slices.IndexFunc(year.Months, func(m uighur.Month) bool { return m.Contains(day) })
		guess := int((uighur.Fens(day.Sub(first)+1)*uighur.Day - aram.Mean.Sub(start) + uighur.Lunation) / uighur.Lunation)
		w.say(w.Text("From mean Aram to d are {n} whole mean months, which points to moon {guess}. The true moons put the day in moon {moon}:",
			"n", w.Number(guess-1), "guess", w.Number(guess), "moon", w.Number(at+1)))
		w.add(Table{Rows: w.moonRows(year.Months[at].Moon, since)})
		w.say(w.Text("That month begins on day {first}, {date}, so d is its day {day}.",
			"first", w.Number(date.Month.First.Sub(first)+1), "date", w.Date(convert.Yazdigird.Date(date.Month.First)), "day", w.Number(date.Day)))
		w.lead(w.Text("The date is {date}, in the year of the {names}.", "date", w.DayAndMonth(date), "names", reason.UighurYear(l, year)))
		w.noteManuscripts(day)
		w.noteChoice(day)
	})
}

func (w *writer) moonRows(moon uighur.Moon, since func(uighur.Instant) string) [][]string {
	return [][]string{
		{w.Text("Mean new moon"), since(moon.Mean)},
		{w.Text("Lunar equation in fens, for the argument {argument}", "argument", w.Number(moon.LunarArgument)), w.signed(int(moon.Lunar))},
		{w.Text("Solar equation in fens, for the argument {argument}", "argument", w.fens(moon.SolarArgument)), w.signed(int(moon.Solar))},
		{w.Text("column|True new moon"), since(moon.True)},
	}
}

func (w *writer) noteManuscripts(day chrono.Day) {
	if date, differs := convert.InManuscripts(day); differs {
		w.say(w.Text("The Zīj's own table departs from its rule here, and has {date}. A chronicler may have used that table.", "date", w.Date(date)))
	}
}

// noteChoice explains the days on which a division and the cycle of choices go by different hours.
func (w *writer) noteChoice(day chrono.Day) {
	division := uighur.DivisionOf(day)
	if eve, _ := division.Start.Clock(); eve == day.Add(-1) && division.Start.Day() == day && division.Number%2 == 1 {
		w.remark(w.Text("This division began at {time} the evening before. We count the choices by midnight, as section 10 of van Dalen, Kennedy and Saiyid implies, so the division's own element is that day's, {number}.",
			"time", reason.UighurClock(w.Language, division.Start), "number", w.Number(int(uighur.ChoiceOf(eve)))))
	}
}
