package working

import (
	"strconv"

	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
	"taqwim/engine/khwarizmi"
	"taqwim/feeds/language"
)

// Khwarizmi finds the mean sun and moon at noon of a day, by al-Khwārizmī's multiplications and divisions.
func Khwarizmi(l *language.Language, day chrono.Day) Document {
	return write(l, func(w *writer) {
		noon := hebrew.At(day, 12*hebrew.Hour)
		sky, steps := khwarizmi.At(noon), khwarizmi.WorkingAt(noon)
		w.document.Title = w.Text("Al-Khwārizmī's mean sun and moon at noon on {day}", "day", w.dayAndISO(day))

		w.step(w.Text("The small base"))
		w.say(w.Text("From the molad of Tishri of year 2, cast out {cycles} cycles of 19 years. That leaves {time}, or {parts} parts.",
			"cycles", w.Number(steps.Cycles), "time", w.span(steps.SmallBase), "parts", w.Number(int(steps.SmallBase))),
			w.Text("His base of days is 35975351. We count in parts, 25920 to the day, so we divide by {base}.", "base", w.large(steps.Sun[0].Divisor)))

		w.step(w.Text("The sun"))
		w.reduction(steps.Sun, sky.Sun)
		w.step(w.Text("The moon"))
		w.reduction(steps.Moon, sky.Moon)
		w.remark(w.Text("The manuscript has 1016736 for the moon's cycle, which Kennedy (1964) shows to be a slip."),
			w.Text("That epoch is our reading. The text adds to the Seleucid one, which would part sun and moon at his own conjunctions."))

		w.step(w.Text("The time since the conjunction"))
		age := Table{Header: w.header("", "column|Parts", "column|Divided by", "column|Quotient", "column|Remainder")}
		for i, unit := range []language.Message{"unit|months", "unit|days", "unit|hours"} {
			d := steps.Age[i]
			age.row(w.Text(unit), w.large(d.Start), w.large(d.Divisor), w.large(d.Quotient), w.large(d.Remainder))
		}
		w.add(age)
		w.lead(w.Text("The moon is {age} old.", "age", w.span(sky.MoonAge)))
	})
}

func (w *writer) large(n int64) string { return w.Digits(strconv.FormatInt(n, 10)) }

func (w *writer) reduction(steps [4]khwarizmi.Division, result khwarizmi.Longitude) {
	table := Table{Header: w.header("", "column|Multiplication", "column|Quotient", "column|Remainder")}
	for i, unit := range []language.Message{"unit|whole turns", "unit|signs", "unit|degrees", "unit|minutes"} {
		d := steps[i]
		table.row(w.Text(unit), w.large(d.Start)+" × "+w.large(d.Factor)+" = "+w.large(d.Start*d.Factor), w.large(d.Quotient), w.large(d.Remainder))
	}
	w.add(table)
	w.lead(w.Text("Drop the turns, and add the epoch's 5 signs 26°: {longitude}.", "longitude", w.longitude(result)))
}
