package working

import (
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

func roshHashanah(w *writer, number int, in hebrew.Intercalation) {
	year := in.Year(number)
	newYear := year.NewYear
	w.document.Title = w.Text("Rosh Hashanah {year}, under {intercalation}: {day}", "year", w.HebrewYear(number), "intercalation", w.intercalation(in), "day", w.dayAndISO(year.First))
	w.noteEarlyYear(year)
	w.noteQaini(in)

	w.step(w.Text("The place in the cycle"))
	w.placeInCycle(year, in)

	w.step(w.Text("The molad of Tishri, the calculated new moon"))
	clockDay, _ := newYear.Molad.Clock()
	w.say(w.Text("{molad}, on {date}.", "molad", w.Molad(newYear.Molad), "date", w.CivilDate(clockDay)),
		w.Text("Day 1 is Sunday. Each day starts at 18:00 the evening before, and an hour has 1080 parts."),
		w.Text("With no postponement the year would start on {day}.", "day", w.Day(newYear.Molad.Day())))

	w.step(w.Text("The four rules"))
	var rules Table
	for _, test := range newYear.Tests {
		rules.row(w.Name(language.Rules, test.Rule.String()), w.condition(test.Rule))
		rules.row("", w.verdict(test, newYear.Molad))
	}
	w.add(rules)

	w.step(w.Text("The result"))
	w.say(reason.Postponement(w.Language, newYear)...)
	kind, other, flag := year.Type(), hebrew.Qaini, "hebrew-qaini"
	if in == hebrew.Qaini {
		other, flag = hebrew.Present, "hebrew"
	}
	w.say(w.Text("Rosh Hashanah is on {day}, {days} after the day of the molad.", "day", w.Day(year.First), "days", w.Days(newYear.Delay())),
		w.Text("The next is on {day}, so this is {kind}.", "day", w.Day(year.Last.Add(1)), "kind", reason.YearKind(w.Language, year)),
		w.Text("Its type (keviah) is {type}: it starts on a {first}, is {kind}, and has Passover on a {passover}. In Hebrew: {letters}", "type", w.yearType(kind),
			"first", w.Weekday(kind.NewYear), "kind", w.Text(yearKinds[kind.Kind]), "passover", w.Weekday(kind.Passover), "letters", kind.Hebrew()))
	w.remark(w.Text("Under {intercalation} it is {offset}; the calendar {name} has that working.",
		"intercalation", w.intercalation(other), "offset", w.Offset(other.Year(number).First.Sub(year.First)), "name", flag))
}

var yearKinds = [...]language.Message{hebrew.Deficient: "kind of year|deficient", hebrew.Regular: "kind of year|regular", hebrew.Complete: "kind of year|complete"}

func (w *writer) yearType(kind hebrew.YearType) string {
	if w.WritesHebrew() {
		return kind.Hebrew()
	}
	initials := [...]language.Message{hebrew.Deficient: "initial of deficient|D", hebrew.Regular: "initial of regular|R", hebrew.Complete: "initial of complete|C"}
	return w.Number(int(kind.NewYear)+1) + w.Text(initials[kind.Kind]) + w.Number(int(kind.Passover)+1)
}

func (w *writer) noteQaini(in hebrew.Intercalation) {
	if in == hebrew.Qaini {
		w.remark(w.Text(reason.CohensLeapYears))
	}
}

// noteEarlyYear catches a civil year given for a Hebrew one.
func (w *writer) noteEarlyYear(year *hebrew.Year) {
	if began := civil.Gregorian.YearOf(year.First); began < civil.MinYear {
		w.lead(w.Text("This Hebrew year began in {began} BCE. For the autumn of the civil year {civil}, ask for {hebrew}.",
			"began", w.Number(1-began), "civil", w.Number(year.Number), "hebrew", w.Number(hebrew.SpringYear(year.Number)+1)))
	}
}

func (w *writer) placeInCycle(year *hebrew.Year, in hebrew.Intercalation) {
	cycle, place := year.Cycle()
	w.say(w.Text("{year} is year {place} of the 19 in cycle {cycle}. The leap years are {leaps}, so it has {months} months.",
		"year", w.HebrewYear(year.Number), "place", w.Number(place), "cycle", w.Number(cycle), "leaps", w.numbers(in.LeapYears()), "months", w.Number(len(year.Months))))
}

func (w *writer) condition(rule hebrew.Rule) string {
	zone := rule.Zones()[0]
	return w.Text([...]language.Message{
		hebrew.MoladZaken: "Is the molad at or after {from} (noon)?",
		hebrew.GaTaRaD:    "Is this a common year, with the molad on day {day}, from {from} and before {to}?",
		hebrew.BeTUTaKPaT: "Was last year a leap year, and is the molad on day {day}, from {from} and before {to}?",
		hebrew.LoADU:      "Is the day reached a Sunday, Wednesday or Friday?",
	}[rule], "day", w.Number(int(zone.Weekday)+1), "from", w.Parts(zone.From), "to", w.Parts(zone.To))
}

func (w *writer) verdict(test hebrew.Test, molad hebrew.Molad) string {
	var answer language.Message
	switch {
	case test.Rule == hebrew.LoADU && test.Applied():
		answer = "Yes: it is a {from}. The rule applies, and moves the day to {to}."
	case test.Rule == hebrew.LoADU:
		answer = "No: it is a {from}."
	case test.Applied():
		answer = "Yes: the molad is {molad}. The rule applies, and moves the day from {from} to {to}."
	case test.Eligible:
		answer = "No: the molad is {molad}."
	case test.Rule == hebrew.GaTaRaD:
		answer = "No: this is a leap year."
	default:
		answer = "No: last year was a common year."
	}
	return w.Text(answer, "molad", w.Moment(molad.Moment), "from", w.Weekday(test.From.Weekday()), "to", w.Weekday(test.To.Weekday()))
}
