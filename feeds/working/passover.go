package working

import (
	"cmp"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/feeds/internal/reason"
	"taqwim/feeds/language"
)

func (w *writer) julian(day chrono.Day) string { return w.Date(convert.Julian.Date(day)) }

func passover(w *writer, civilYear int, _ hebrew.Intercalation) {
	number := hebrew.SpringYear(civilYear)
	gap := hebrew.Qaini.Year(number).Passover().Sub(hebrew.Present.Year(number).Passover())
	w.document.Title = w.Text("Passover of {year}, in the Hebrew year {hebrew}. Al-Qâ'inî's is {offset}.", "year", w.Number(civilYear), "hebrew", w.HebrewYear(number), "offset", w.Offset(gap))
	for _, in := range []hebrew.Intercalation{hebrew.Present, hebrew.Qaini} {
		year, next := in.Year(number), in.Year(number+1).NewYear
		w.step(w.Text("Under {intercalation}: {day}", "intercalation", w.intercalation(in), "day", w.dayAndISO(year.Passover())))
		w.placeInCycle(year, in)
		w.say(w.Text("The next molad of Tishri is {molad}; postponements: {rules}.", "molad", w.Moment(next.Molad.Moment), "rules", cmp.Or(reason.Rules(w.Language, next), w.Text("no postponement|none"))),
			w.Text("So Rosh Hashanah is on {day}, and Passover is {days} before it: {date}.", "day", w.Day(next.Day), "days", w.Days(next.Day.Sub(year.Passover())), "date", w.julian(year.Passover())))

		interval, statement := qaini.IntervalTo(in, number), language.Message("Statement VIII: the Passover of {date} was {days} earlier, so {year} is a {kind} common year.")
		if interval.Leap {
			statement = "Statement VIII: the Passover of {date} was {days} earlier, so {year} is a {kind} leap year."
		}
		w.say(w.Text(statement, "date", w.CivilDate(interval.From), "days", w.Days(interval.Days), "year", w.HebrewYear(number), "kind", w.Text(yearKinds[interval.Kind])))
		w.say(w.Text("Statement IX: Passover is never on a Monday, Wednesday or Friday. Its {weekday} fixes Atzeret (Shavuot) and Rosh Hashanah. Cohen's note 32 adds the rest, with the Purim before it:", "weekday", w.Weekday(year.Passover().Weekday())))
		var links Table
		for _, link := range qaini.Links(year.Passover().Weekday()) {
			links.row(w.Text(language.Message(link.Name)), w.Text("on a {weekday}", "weekday", w.Weekday(link.Weekday)), "(+"+w.Number(link.Later)+")")
		}
		w.add(links)
	}
	w.remark(w.Text(reason.CohensLeapYears))
}
