// Package reason says why a date falls where it does, so that events and the working say it in the same way.
package reason

import (
	"time"

	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

// Rules returns the names of the postponements that applied, as in "Molad Zaken, Lo ADU".
func Rules(l *language.Language, newYear hebrew.NewYear) string {
	names := make([]string, 0, 2)
	for _, rule := range newYear.Postponements() {
		names = append(names, l.Name(language.Rules, rule.String()))
	}
	return l.Join(names...)
}

// Postponement gives the sentences that say why Rosh Hashanah falls where it does.
func Postponement(l *language.Language, newYear hebrew.NewYear) []string {
	var sentences []string
	for _, test := range newYear.Tests {
		if !test.Applied() {
			continue
		}
		if test.Rule == hebrew.LoADU && len(sentences) == 0 {
			weekday := l.Weekday(newYear.Molad.Weekday())
			sentences = append(sentences, l.Text("The calculated new moon belongs to {weekday}.", "weekday", weekday))
		}
		sentences = append(sentences, l.Text(whyMoved(test),
			"from", l.Weekday(test.From.Weekday()),
			"to", l.Weekday(test.To.Weekday())))
	}
	if len(sentences) == 0 {
		return []string{l.Text("The year starts on the very day of its calculated new moon.")}
	}
	return sentences
}

func whyMoved(test hebrew.Test) language.Message {
	switch {
	case test.Rule == hebrew.MoladZaken:
		return "The calculated new moon comes at noon or later on {from}, so the new year moves to {to} (Molad Zaken)."
	case test.Rule == hebrew.GaTaRaD:
		return "Starting on Tuesday, the day of the calculated new moon, would make this year 356 days long, one too many, so the new year moves to Thursday (GaTaRaD)."
	case test.Rule == hebrew.BeTUTaKPaT:
		return "Starting on Monday, the day of the calculated new moon, would leave last year 382 days long, one too few, so the new year moves to Tuesday (BeTUTaKPaT)."
	case test.From.Weekday() == time.Sunday:
		return "A start on Sunday would put Hoshana Rabbah on the Sabbath, so the new year moves to Monday (Lo ADU)."
	}
	return "A start on {from} would put Yom Kippur next to the Sabbath, so the new year moves to {to} (Lo ADU)."
}

var (
	commonYearKinds = [...]language.Message{
		hebrew.Deficient: "a deficient common year of 353 days: 12 months, and a day under the usual length",
		hebrew.Regular:   "a regular common year of 354 days: 12 months, and just the usual length",
		hebrew.Complete:  "a complete common year of 355 days: 12 months, and a day over the usual length",
	}
	leapYearKinds = [...]language.Message{
		hebrew.Deficient: "a deficient leap year of 383 days: 13 months, and a day under the usual length",
		hebrew.Regular:   "a regular leap year of 384 days: 13 months, and just the usual length",
		hebrew.Complete:  "a complete leap year of 385 days: 13 months, and a day over the usual length",
	}
)

// YearKind returns the kind of a year, with its length and what the name means.
func YearKind(l *language.Language, year *hebrew.Year) string {
	kind := year.Type().Kind
	if year.IsLeap() {
		return l.Text(leapYearKinds[kind])
	}
	return l.Text(commonYearKinds[kind])
}
