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
	noon := hebrew.At(day, 12*hebrew.Hour)
	sky := khwarizmi.At(noon)
	steps := khwarizmi.WorkingAt(noon)
	return write(l, func(w *writer) {
		w.document.Title = w.Text("Al-Khwārizmī's mean sun and moon at noon on {day}", "day", w.dayAndISO(day))

		w.step(w.Text("The small base"))
		w.smallBase(steps)

		w.step(w.Text("The sun"))
		w.reduction(steps.Sun, sky.Sun)

		w.step(w.Text("The moon"))
		w.reduction(steps.Moon, sky.Moon)
		w.remark(
			w.Text("The manuscript has 1016736 for the moon's cycle, which Kennedy (1964) shows to be a slip."),
			w.Text("That epoch is our reading. The text adds to the Seleucid one, which would part sun and moon at his own conjunctions."),
		)

		w.step(w.Text("The time since the conjunction"))
		w.moonAge(steps.Age, sky.MoonAge)
	})
}

func (w *writer) smallBase(steps khwarizmi.Working) {
	w.say(
		w.Text("From the molad of Tishri of year 2, cast out {cycles} cycles of 19 years. That leaves {time}, or {parts} parts.",
			"cycles", w.Number(steps.Cycles),
			"time", w.span(steps.SmallBase),
			"parts", w.Number(int(steps.SmallBase))),
		w.Text("His base of days is 35975351. We count in parts, 25920 to the day, so we divide by {base}.",
			"base", w.largeNumber(steps.Sun[0].Divisor)),
	)
}

// reduction turns the small base into a longitude.
func (w *writer) reduction(steps [4]khwarizmi.Division, result khwarizmi.Longitude) {
	table := Table{Header: w.header("", "column|Multiplication", "column|Quotient", "column|Remainder")}
	for i, unit := range []language.Message{"unit|whole turns", "unit|signs", "unit|degrees", "unit|minutes"} {
		step := steps[i]
		factors := w.largeNumber(step.Start) + " × " + w.largeNumber(step.Factor)
		product := w.largeNumber(step.Start * step.Factor)
		table.row(w.Text(unit), factors+" = "+product, w.largeNumber(step.Quotient), w.largeNumber(step.Remainder))
	}
	w.add(table)
	w.lead(w.Text("Drop the turns, and add the epoch's 5 signs 26°: {longitude}.", "longitude", w.longitude(result)))
}

func (w *writer) moonAge(steps [3]khwarizmi.Division, result hebrew.Parts) {
	table := Table{Header: w.header("", "column|Parts", "column|Divided by", "column|Quotient", "column|Remainder")}
	for i, unit := range []language.Message{"unit|months", "unit|days", "unit|hours"} {
		step := steps[i]
		table.row(
			w.Text(unit),
			w.largeNumber(step.Start),
			w.largeNumber(step.Divisor),
			w.largeNumber(step.Quotient),
			w.largeNumber(step.Remainder),
		)
	}
	w.add(table)
	w.lead(w.Text("The moon is {age} old.", "age", w.span(result)))
}

func (w *writer) largeNumber(n int64) string { return w.Digits(strconv.FormatInt(n, 10)) }
