package explain

import (
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
	"taqwim/feeds/phrase"
)

func uighurYear(r *report, number int, _ hebrew.Intercalation) {
	year := uighur.NewYear(number)
	yazdigird, start := year.Yazdigird()
	both := func(d chrono.Day) string { return civil.ISO(d) + ", " + civil.Julian.Date(d).String() }
	r.titlef("The Uighur year %d: %s.", number, phrase.UighurYear(year))
	r.titlef("It has %d days from %s.", year.Days(), both(year.First))
	r.titlef("Times are in days from the start of the Yazdigird year %d, as in van Dalen, Kennedy and Saiyid (1997).", yazdigird)
	r.titlef("A fen is 0.0001 of a day. A time of .7500 or later dates the next day.")

	r.headingf("1. The solar year")
	r.linef("Li-chun, the first division\t%v\t%s", year.LiChun.Sub(start), both(year.LiChun.Day()))
	r.linef("Yu-shui, the second\t%v\t%s", year.YuShui.Sub(start), both(year.YuShui.Day()))
	r.linef("From the last mean new moon to Yu-shui (EG)\t%v", year.MoonAge)
	r.linef("The moon's anomaly at that new moon\t%v", year.Anomaly)

	r.headingf("2. The new moons: mean moon + lunar equation + solar equation = true moon")
	r.linef("\tMonth\tMean\tLunar arg.\tfens\tSolar arg.\tfens\tTrue\tChāgh, kih\tFirst day\tDays")
	for i, month := range year.Months {
		moon, watch := month.Moon, month.Moon.True.Watch()
		r.linef("%d\t%s\t%v\t%d\t%+d\t%v\t%+d\t%v\t%d, %d\t%s\t%d", i+1, month.Name(), moon.Mean.Sub(start), moon.LunarArgument, moon.Lunar,
			moon.SolarArgument, moon.Solar, moon.True.Sub(start), watch.Chagh, watch.Kih, civil.ISO(month.First), month.Days())
	}
	r.linef("A day has 12 chāgh of 8 kih, and the first chāgh straddles midnight. First days are Gregorian.")
	r.linef("Aram is the last true moon before Yu-shui.")
	if year.Shift != 0 {
		r.linef("This year the equations carry a moon across Yu-shui, which moves Aram by %+d month from the mean one.", year.Shift)
	}

	r.headingf("3. The leap month")
	r.linef("By Kāshī's rule of thumb a year is leap when EG, here %v, passes %v. The true moons decide:", year.MoonAge, 13*uighur.Lunation-uighur.SolarYear)
	r.prose(phrase.Shun(year))
	if !year.IsLeap() {
		return
	}
	r.linef("\tMonth\tEnds\tEven division")
	for i, month := range year.Months {
		if month.Leap {
			r.linef("%d\t%s\t%v\t%v  it ends first", i+1, month.Name(), month.End.Sub(start), month.Limit.Sub(start))
			return
		}
		r.linef("%d\t%s\t%v\t%v", i+1, month.Name(), month.End.Sub(start), month.Limit.Sub(start))
	}
}
