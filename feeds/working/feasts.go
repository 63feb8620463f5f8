package working

import (
	"taqwim/engine/chrono"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/feeds/language"
)

// A Feast is one rule for a spring feast.
type Feast struct {
	Name   language.Message
	Day    func(year int) chrono.Day
	season func(year int) easter.Season // of an Easter
}

// Passovers returns today's, and al-Qâ'inî's.
func Passovers() []Feast {
	return []Feast{
		passoverFeast("Passover today", hebrew.Present),
		passoverFeast("Al-Qâ'inî's Passover", hebrew.Qaini),
	}
}

func passoverFeast(name language.Message, in hebrew.Intercalation) Feast {
	day := func(year int) chrono.Day { return in.Year(hebrew.SpringYear(year)).Passover() }
	return Feast{Name: name, Day: day}
}

// Easters returns Cohen's reading of al-Qâ'inî and ours, and then the Orthodox and Western ones.
func Easters() []Feast {
	byPassover := func(year int) easter.Season { return qaini.Easter(year).Season }
	byCycle := func(year int) easter.Season { return qaini.EasterByCycle(year).Season }
	return []Feast{
		easterFeast("Al-Qâ'inî, by Passover", byPassover),
		easterFeast("Our reading, by the cycle", byCycle),
		easterFeast("Easter|Orthodox", easter.Orthodox),
		easterFeast("Easter|Western", easter.Western),
	}
}

func easterFeast(name language.Message, season func(year int) easter.Season) Feast {
	day := func(year int) chrono.Day { return season(year).Easter }
	return Feast{Name: name, Day: day, season: season}
}
