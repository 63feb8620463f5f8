package explain

import (
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/feeds/phrase"
)

var steps = map[qaini.Step]string{
	qaini.CycleStart:   "the cycle starts",
	qaini.MarchToApril: "from March: take 12, and go to April",
	qaini.WithinApril:  "from April: take 11",
	qaini.AprilToMarch: "from 11 April or earlier: add 20, and go to March",
}

func easters(r *report, year int, _ hebrew.Intercalation) {
	main, cycle, count := qaini.Easter(year), qaini.EasterByCycle(year), qaini.CountOf(year)
	r.titlef("Easter of %d by al-Qâ'inî's treatise of 852. It has two readings, and neither is a church's own date.", year)

	r.headingf("1. The year (statement VII)")
	r.linef("The Hebrew year is %d: year %d of the Jews' cycle of 19.", count.Hebrew, count.JewishPlace)
	r.linef("Less 3450, it is his Seleucid year %d. Add 12 and cast out 19s: year %d of the Christians' cycle.", count.Seleucid, count.ChristianPlace)

	r.headingf("2. The main reading, easter-qaini: from his Passover")
	r.linef("Statement VII: the leap years are %s, which puts Passover on %s.", phrase.List(hebrew.Qaini.LeapYears(), "and"), day(main.Passover))
	season(r, "Passover", main.Season)

	r.headingf("3. The second reading, easter-qaini-cycle: from the fourteenth of the moon")
	r.linef("Statement II carries the fourteenth from year to year of the cycle:")
	for i, step := range cycle.Steps {
		r.linef("  %d\t%v\t%s", i+1, step.Date, steps[step.Step])
	}
	r.linef("So the fourteenth is on %s.", day(cycle.Fourteenth))
	r.linef("Statement I: its April date, or its March date plus 4, less all 7s, is the origin: %d.", cycle.Origin)
	r.linef("Statement III: the source, the weekday of Julian 31 March, is %d (%v). Adding the origin gives %d (%v).",
		cycle.Source+1, cycle.Source, cycle.Weekday+1, cycle.Weekday)
	season(r, "the fourteenth", cycle.Season)

	r.headingf("4. Side by side")
	for _, row := range []struct {
		name   string
		sunday chrono.Day
	}{
		{"Al-Qâ'inî, by Passover", main.Easter}, {"Al-Qâ'inî, by the cycle", cycle.Easter},
		{"Orthodox", easter.Orthodox(year).Easter}, {"Western", easter.Western(year).Easter},
	} {
		r.linef("%s\t%s\t%v", row.name, day(row.sunday), civil.Julian.Date(row.sunday))
	}
}

func season(r *report, anchor string, s easter.Season) {
	r.linef("Statement IV: Easter (al-Fiṭr) is the first Sunday after %s: %s.", anchor, day(s.Easter))
	r.linef("Palm Sunday (Sa'ânîn) is %v, and Good Friday %v.", civil.Gregorian.Date(s.PalmSunday), civil.Gregorian.Date(s.GoodFriday))
	thumb := qaini.FastByRuleOfThumb(s)
	r.linef("Statement V: Easter is %v; count it from 1 April, add 11, and read that in February: %v.", civil.Julian.Date(s.Easter), civil.Julian.Date(thumb))
	if thumb != s.Lent {
		r.linef("That rule forgets this year's leap day, so the fast is a day later.")
	}
	r.linef("The fast starts %d days before Easter, on %s.", s.Easter.Sub(s.Lent), day(s.Lent))
}
