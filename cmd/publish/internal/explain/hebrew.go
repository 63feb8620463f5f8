package explain

import (
	"cmp"
	"fmt"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/conjunction"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/feeds/phrase"
)

// day gives a day in words and as ISO 8601.
func day(d chrono.Day) string { return phrase.Day(d) + " (" + civil.ISO(d) + ")" }

func roshHashanah(r *report, number int, in hebrew.Intercalation) {
	year := in.Year(number)
	newYear := year.NewYear
	r.titlef("Rosh Hashanah %d, under %s: %s", number, intercalationName(in), day(year.First))
	noteEarlyYear(r, year)

	r.headingf("1. The place in the cycle")
	placeInCycle(r, year, in)

	r.headingf("2. The molad of Tishri, the calculated new moon")
	clockDay, _ := newYear.Molad.Clock()
	r.linef("%s, on %v.", phrase.Molad(newYear.Molad), civil.Gregorian.Date(clockDay))
	r.linef("Day 1 is Sunday. Each day starts at 18:00 the evening before, and an hour has 1080 parts.")
	r.linef("With no postponement the year would start on %s.", phrase.Day(newYear.Molad.Day()))

	r.headingf("3. The four rules")
	for _, test := range newYear.Tests {
		r.linef("%v\t%s", test.Rule, condition(test.Rule))
		r.linef("\t%s", verdict(test, newYear.Molad))
	}

	r.headingf("4. The result")
	r.prose(phrase.Postponement(newYear))
	r.linef("Rosh Hashanah is on %s, %s after the day of the molad.", phrase.Day(year.First), phrase.Count(newYear.Delay(), "day"))
	r.linef("The next is on %s, so this is %s.", phrase.Day(year.Last.Add(1)), phrase.YearKind(year))
	kind := year.Type()
	r.linef("Its type (keviah) is %v: it starts on a %v, is %v, and has Passover on a %v. In Hebrew: %s", kind, kind.NewYear, kind.Kind, kind.Passover, kind.Hebrew())

	other, flag := hebrew.Qaini, "hebrew-qaini"
	if in == hebrew.Qaini {
		other, flag = hebrew.Present, "hebrew"
	}
	r.headingf("Under %s it is %s; --calendar %s shows that working.", intercalationName(other), phrase.Offset(other.Year(number).First.Sub(year.First)), flag)
}

// noteEarlyYear catches a civil year given for a Hebrew one.
func noteEarlyYear(r *report, year *hebrew.Year) {
	if began := civil.Gregorian.YearOf(year.First); began < civil.MinYear {
		r.titlef("This Hebrew year began in %d BCE. For the autumn of the civil year %d, ask for %d.", 1-began, year.Number, hebrew.SpringYear(year.Number)+1)
	}
}

func placeInCycle(r *report, year *hebrew.Year, in hebrew.Intercalation) {
	cycle, place := year.Cycle()
	r.linef("%d is year %d of the 19 in cycle %d. The leap years are %s, so it has %d months.",
		year.Number, place, cycle, phrase.List(in.LeapYears(), "and"), len(year.Months))
}

func condition(rule hebrew.Rule) string {
	zone := rule.Zones()[0]
	hours := fmt.Sprintf("day %d, from %v and before %v?", zone.Weekday+1, zone.From, zone.To)
	switch rule {
	case hebrew.MoladZaken:
		return fmt.Sprintf("Is the molad at or after %v (noon)?", zone.From)
	case hebrew.GaTaRaD:
		return "Is this a common year, with the molad on " + hours
	case hebrew.BeTUTaKPaT:
		return "Was last year a leap year, and is the molad on " + hours
	default:
		return "Is the day reached a Sunday, Wednesday or Friday?"
	}
}

func verdict(test hebrew.Test, molad hebrew.Molad) string {
	found := "the molad is " + molad.String()
	switch {
	case test.Rule == hebrew.LoADU:
		found = "it is a " + test.From.Weekday().String()
	case !test.Eligible && test.Rule == hebrew.GaTaRaD:
		found = "this is a leap year"
	case !test.Eligible:
		found = "last year was a common year"
	}
	if !test.Applied() {
		return "No: " + found + "."
	}
	return fmt.Sprintf("Yes: %s. The rule applies, and moves the day from %v to %v.", found, test.From.Weekday(), test.To.Weekday())
}

func moladot(r *report, number int, in hebrew.Intercalation) {
	year := in.Year(number)
	r.titlef("The moladot of %d, under %s", number, intercalationName(in))
	noteEarlyYear(r, year)

	r.headingf("1. Each molad is the last one plus %d days, %v", hebrew.Lunation/hebrew.Day, hebrew.Lunation%hebrew.Day)
	r.linef("Month\tMolad\tCivil day\tJerusalem mean time")
	for _, month := range year.Months {
		clockDay, _ := month.Molad.Clock()
		r.linef("%v\t%v\t%s\t%s", month.Name, month.Molad, civil.ISO(clockDay), phrase.Clock(month.Molad.Moment))
	}

	r.headingf("2. The astronomers' mean conjunctions, and how long each precedes the molad")
	r.linef("Month\tal-Battānī\tearlier by\tMaimonides\tearlier by")
	for _, month := range year.Months {
		battani, maimonides := conjunction.Battani(month.Molad), conjunction.Maimonides(month.Molad)
		r.linef("%v\t%v\t%s\t%v\t%s", month.Name, battani.Moment, duration(battani.Lead), maimonides.Moment, duration(maimonides.Lead))
	}
	r.prose("Each is in its author's own local time. Belenkiy puts 50 m of Maimonides' gap down to the meridian and 11 s to rounding. The rest is al-Battānī's.")

	r.headingf("3. The years with the same molad of Tishri")
	r.linef("In the %d years after which the calendar repeats, %v belongs to %s.",
		hebrew.Period, year.NewYear.Molad, phrase.List(in.YearsWithMolad(year.NewYear.Molad), "and"))
}

func duration(d time.Duration) string {
	d = d.Round(time.Second / 10)
	text := fmt.Sprintf("%d m %.1f s", d%time.Hour/time.Minute, (d % time.Minute).Seconds())
	if d >= time.Hour {
		return fmt.Sprintf("%d h %s", d/time.Hour, text)
	}
	return text
}

func passover(r *report, civilYear int, _ hebrew.Intercalation) {
	number := hebrew.SpringYear(civilYear)
	gap := hebrew.Qaini.Year(number).Passover().Sub(hebrew.Present.Year(number).Passover())
	r.titlef("Passover of %d, in the Hebrew year %d. Al-Qâ'inî's is %s.", civilYear, number, phrase.Offset(gap))
	for i, in := range []hebrew.Intercalation{hebrew.Present, hebrew.Qaini} {
		year, next := in.Year(number), in.Year(number+1).NewYear
		r.headingf("%d. Under %s: %s", i+1, intercalationName(in), day(year.Passover()))
		placeInCycle(r, year, in)
		r.linef("The next molad of Tishri is %v; postponements: %s.", next.Molad, cmp.Or(phrase.Rules(next), "none"))
		r.linef("So Rosh Hashanah is on %s, and Passover is %d days before it: %v.", phrase.Day(next.Day), next.Day.Sub(year.Passover()), civil.Julian.Date(year.Passover()))

		interval, months := qaini.IntervalTo(in, number), "common"
		if interval.Leap {
			months = "leap"
		}
		r.linef("Statement VIII: the Passover of %v was %d days earlier, so %d is a %v %s year.",
			civil.Gregorian.Date(interval.From), interval.Days, number, interval.Kind, months)
		r.linef("Statement IX: Passover is never on a Monday, Wednesday or Friday. Being on a %v, it puts", year.Passover().Weekday())
		for _, link := range qaini.Links(year.Passover().Weekday()) {
			r.linef("  %s\ton a %v\t(+%d)", link.Name, link.Weekday, link.Later)
		}
	}
}
