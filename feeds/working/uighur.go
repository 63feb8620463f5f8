package working

import (
	"fmt"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

func (w *writer) fens(f uighur.Fens) string { return w.Digits(f.String()) }

func (w *writer) signed(n int) string { return w.Digits(fmt.Sprintf("%+d", n)) }

func uighurYear(w *writer, number int, _ hebrew.Intercalation) {
	year := uighur.NewYear(number)
	yazdigird, start := year.Yazdigird()
	both := func(d chrono.Day) string {
		if language.IsMedieval(d) {
			return w.Join(w.julian(d), w.Gregorian(civil.ISO(d)))
		}
		return w.Join(civil.ISO(d), w.julian(d))
	}
	since := func(i uighur.Instant) string { return w.fens(i.Sub(start)) }
	w.document.Title = w.Text("The Uighur year {year}: {names}.", "year", w.Number(number), "names", reason.UighurYear(w.Language, year))
	w.say(w.Text("It has {days} from {date}.", "days", w.Days(year.Days()), "date", both(year.First)),
		w.Text("Times are in days from the start of the Yazdigird year {year}, as in van Dalen, Kennedy and Saiyid (1997).", "year", w.Number(yazdigird)),
		w.Text("A fen is 0.0001 of a day. A time of .7500 or later dates the next day."))

	w.step(w.Text("The solar year"))
	w.add(Table{Rows: [][]string{
		{w.Text("Li-chun, the first division"), since(year.LiChun), both(year.LiChun.Day())},
		{w.Text("Yu-shui, the second"), since(year.YuShui), both(year.YuShui.Day())},
		{w.Text("From the last mean new moon to Yu-shui (EG)"), w.fens(year.MoonAge), ""},
		{w.Text("The moon's anomaly at that new moon"), w.fens(year.Anomaly), ""},
	}})

	w.step(w.Text("The new moons: mean moon + lunar equation + solar equation = true moon"))
	moons := Table{Header: w.header("", "column|Month", "column|Mean", "column|Lunar arg.", "column|fens", "column|Solar arg.", "column|fens", "column|True", "column|Chāgh, kih", "column|First day", "column|Days")}
	for i, month := range year.Months {
		moon, watch, name := month.Moon, month.Moon.True.Watch(), w.Name(language.Months, month.Name())
		moons.row(w.Number(i+1), name, since(moon.Mean), w.Number(moon.LunarArgument), w.signed(int(moon.Lunar)), w.fens(moon.SolarArgument), w.signed(int(moon.Solar)),
			since(moon.True), w.Join(w.Number(watch.Chagh), w.Number(watch.Kih)), w.cell(month.First), w.Number(month.Days()))
		if month.Leap {
			moons.Marked = i + 1
		}
	}
	w.add(moons)
	w.say(w.Text("A day has 12 chāgh of 8 kih, and the first chāgh straddles midnight."), w.Text("Aram is the last true moon before Yu-shui."))
	w.noteShift(year)

	w.step(w.Text("The leap month"))
	w.leapMonth(year, since)
	w.noteTable(year)
}

func (w *writer) noteShift(year *uighur.Year) {
	if year.Shift != 0 {
		w.say(w.Text("This year the equations carry a moon across Yu-shui, which moves Aram by {shift} month from the mean one.", "shift", w.signed(year.Shift)))
	}
}

func (w *writer) noteTable(year *uighur.Year) {
	for _, month := range year.Months {
		if departure := reason.Manuscripts(w.Language, year, month); departure != "" {
			w.remark(departure)
		}
	}
}

func (w *writer) leapMonth(year *uighur.Year, since func(uighur.Instant) string) {
	w.say(w.Text("By Kāshī's rule of thumb a year is leap when EG, here {age}, passes {limit}. The true moons decide:", "age", w.fens(year.MoonAge), "limit", w.fens(13*uighur.Lunation-uighur.SolarYear)))
	w.say(reason.Shun(w.Language, year)...)
	limits := Table{Header: w.header("", "column|Month", "column|Ends", "column|Even division", "")}
	for i, month := range year.Months {
		if limits.row(w.Number(i+1), w.Name(language.Months, month.Name()), since(month.End), since(month.Limit), ""); month.Leap {
			limits.Rows[i][4], limits.Marked = w.Text("it ends first"), i+1
			w.add(limits)
			return
		}
	}
}
