package working

import (
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
	"taqwim/engine/qaini"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
)

// A WeekFigure shows each postponement's zones on the seven days, with the molad and the day that it leads to.
type WeekFigure struct{ NewYear hebrew.NewYear }

// A SpringFigure shows where the Passovers and Easters fall over a run of years.
type SpringFigure struct {
	Calendar    civil.Calendar
	First, Last int
	Qaini       bool // it shows his too
}

// A MonthsFigure shows the months of an Uighur year to scale, against the solar divisions.
type MonthsFigure struct {
	Year      *uighur.Year
	Divisions []uighur.Division // at least those that start in the year
}

func (WeekFigure) isBlock()   {}
func (SpringFigure) isBlock() {}
func (MonthsFigure) isBlock() {}

// A Feast is one rule for a spring feast.
type Feast struct {
	Name   language.Message
	Day    func(year int) chrono.Day
	season func(year int) easter.Season // of an Easter
}

// Passovers returns today's, and al-Qâ'inî's.
func Passovers() []Feast {
	by := func(in hebrew.Intercalation) func(int) chrono.Day {
		return func(year int) chrono.Day { return in.Year(hebrew.SpringYear(year)).Passover() }
	}
	return []Feast{{Name: "Passover today", Day: by(hebrew.Present)}, {Name: "Al-Qâ'inî's Passover", Day: by(hebrew.Qaini)}}
}

// Easters returns Cohen's reading of al-Qâ'inî and ours, and then the Orthodox and Western ones.
func Easters() []Feast {
	by := func(name language.Message, season func(int) easter.Season) Feast {
		return Feast{name, func(year int) chrono.Day { return season(year).Easter }, season}
	}
	return []Feast{
		by("Al-Qâ'inî, by Passover", func(year int) easter.Season { return qaini.Easter(year).Season }),
		by("Our reading, by the cycle", func(year int) easter.Season { return qaini.EasterByCycle(year).Season }),
		by("Easter|Orthodox", easter.Orthodox), by("Easter|Western", easter.Western),
	}
}
