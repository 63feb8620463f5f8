package working

import (
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

// A Topic is something that can be explained for a year.
type Topic struct {
	Name       string
	Summary    language.Message
	HebrewYear bool // else a civil year
	write      func(w *writer, year int, in hebrew.Intercalation)
}

// Topics returns every topic.
func Topics() []Topic {
	return []Topic{
		{"rosh-hashanah", "the molad, each postponement, and the year's length and type", true, roshHashanah},
		{"molad", "the addition of each molad, beside al-Battānī's and Maimonides' conjunctions", true, moladot},
		{"passover", "both intercalations, and statements VIII and IX", false, passover},
		{"easter", "Cohen's reading of al-Qâ'inî and ours, beside the churches' dates", false, easters},
		{"uighur", "the mean and true new moons, and the place of the leap month", false, uighurYear},
	}
}

// LastYear returns the last year that the topic takes. The first is 1.
func (t Topic) LastYear() int {
	if t.HebrewYear {
		return hebrew.Period
	}
	return civil.MaxYear
}

// Explain gives the working of one year. The intercalation matters only to topics that take a Hebrew year.
func (t Topic) Explain(l *language.Language, year int, in hebrew.Intercalation) Document {
	return write(l, func(w *writer) { t.write(w, year, in) })
}
