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

var (
	presentPassover = passoverFeast("Passover today", hebrew.Present)
	qainiPassover   = passoverFeast("Al-Qâ'inî's Passover", hebrew.Qaini)

	qainiEaster = easterFeast("Al-Qâ'inî, by Passover", func(year int) easter.Season {
		return qaini.Easter(year).Season
	})
	cycleEaster = easterFeast("Our reading, by the cycle", func(year int) easter.Season {
		return qaini.EasterByCycle(year).Season
	})
	orthodoxEaster = easterFeast("Easter|Orthodox", easter.Orthodox)
	westernEaster  = easterFeast("Easter|Western", easter.Western)
)

// Passovers returns today's, and al-Qâ'inî's.
func Passovers() []Feast { return []Feast{presentPassover, qainiPassover} }

func passoverFeast(name language.Message, in hebrew.Intercalation) Feast {
	day := func(year int) chrono.Day { return in.Year(hebrew.SpringYear(year)).Passover() }
	return Feast{Name: name, Day: day}
}

// Easters returns Cohen's reading of al-Qâ'inî and ours, and then the Orthodox and Western ones.
func Easters() []Feast { return []Feast{qainiEaster, cycleEaster, orthodoxEaster, westernEaster} }

func easterFeast(name language.Message, season func(year int) easter.Season) Feast {
	day := func(year int) chrono.Day { return season(year).Easter }
	return Feast{Name: name, Day: day, season: season}
}
