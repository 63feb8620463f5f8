package working

import (
	"strconv"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/conjunction"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

func moladot(w *writer, number int, in hebrew.Intercalation) {
	year := in.Year(number)
	w.document.Title = w.Text("The moladot of {year}, under {intercalation}", "year", w.HebrewYear(number), "intercalation", w.intercalation(in))
	w.noteEarlyYear(year)

	each := Table{Header: w.header("column|Month", "column|Molad", "column|Civil day", "column|Jerusalem mean time")}
	beside := Table{Header: w.header("column|Month", "column|al-Battānī", "column|earlier by", "column|Maimonides", "column|earlier by")}
	for _, month := range year.Months {
		name := w.Name(language.Months, month.Name.String())
		clockDay, _ := month.Molad.Clock()
		battani, maimonides := conjunction.Battani(month.Molad), conjunction.Maimonides(month.Molad)
		each.row(name, w.Moment(month.Molad.Moment), civil.ISO(clockDay), w.Clock(month.Molad.Moment))
		beside.row(name, w.Moment(battani.Moment), w.duration(battani.Lead), w.Moment(maimonides.Moment), w.duration(maimonides.Lead))
	}
	w.step(w.Text("Each molad is the last one plus {days}, {time}", "days", w.Days(int(hebrew.Lunation/hebrew.Day)), "time", w.Parts(hebrew.Lunation%hebrew.Day)))
	w.add(each)

	w.step(w.Text("The astronomers' mean conjunctions, and how long each precedes the molad"))
	w.add(beside)
	w.say(w.Text("Each is in its author's own local time."),
		w.Text("Belenkiy puts 50 m of Maimonides' gap down to the meridian and 11 s to rounding. The rest is al-Battānī's."))

	w.step(w.Text("The years with the same molad of Tishri"))
	w.say(w.Text("In the {period} years after which the calendar repeats, {molad} belongs to {years}.",
		"period", w.Number(hebrew.Period), "molad", w.Moment(year.NewYear.Molad.Moment), "years", w.numbers(in.YearsWithMolad(year.NewYear.Molad))))
}

func (w *writer) duration(d time.Duration) string {
	d = d.Round(time.Second / 10)
	message := language.Message("duration|{minutes} m {seconds} s")
	if d >= time.Hour {
		message = "duration|{hours} h {minutes} m {seconds} s"
	}
	return w.Text(message, "hours", w.Number(int(d/time.Hour)), "minutes", w.Number(int(d%time.Hour/time.Minute)),
		"seconds", w.Digits(strconv.FormatFloat((d%time.Minute).Seconds(), 'f', 1, 64)))
}
