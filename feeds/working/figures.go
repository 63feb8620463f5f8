package working

import (
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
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
