// Package dayjson writes one day in every calendar, for a program.
package dayjson

import (
	"encoding/json"
	"fmt"
	"io"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/khwarizmi"
	"taqwim/engine/qaini"
	"taqwim/engine/uighur"
)

type dateJSON struct {
	Year     int    `json:"year"`
	Month    int    `json:"month"`
	Day      int    `json:"day"`
	Text     string `json:"text"`
	Numerals string `json:"numerals,omitempty"`
	*uighurJSON
}

type uighurJSON struct {
	Leap          bool        `json:"leap"`
	Animal        string      `json:"animal"`
	YearName      cycleJSON   `json:"year_name"`
	Yuan          string      `json:"yuan"`
	SinceCreation int         `json:"years_since_creation"`
	DayName       cycleJSON   `json:"day_name"`
	Division      cycleJSON   `json:"division"`
	Choice        cycleJSON   `json:"choice"`
	Manuscript    *Manuscript `json:"manuscript,omitempty"`
}

// A Manuscript is an Uighur date as the Zīj's own table has it.
type Manuscript struct {
	Year  int    `json:"year"`
	Month int    `json:"month"`
	Day   int    `json:"day"`
	Leap  bool   `json:"leap"`
	Text  string `json:"text"`
}

// InManuscripts returns nil where the table keeps to the rule.
func InManuscripts(day chrono.Day) *Manuscript {
	if date, differs := convert.InManuscripts(day); differs {
		return &Manuscript{date.Year, date.Month.Number, date.Day, date.Month.Leap, date.String()}
	}
	return nil
}

type cycleJSON struct {
	Number  int    `json:"number"`
	Name    string `json:"name"`
	Chinese string `json:"chinese"`
	Color   string `json:"color,omitempty"`
	Quality string `json:"quality,omitempty"`
}

func inCycle[Number ~int](number Number, name uighur.Name, omen uighur.Omen) cycleJSON {
	return cycleJSON{int(number), name.Latin, name.Han, omen.Color, omen.Quality}
}

// Write writes the day, with the sun and moon at noon. Its keys are the calendars' names, so the top is a map.
func Write(w io.Writer, day chrono.Day) error {
	year, name, division, choice := uighur.NewYear(uighur.YearOf(day)), uighur.SexagenaryOf(day), uighur.DivisionOf(day), uighur.ChoiceOf(day)
	sky := khwarizmi.At(hebrew.At(day, 12*hebrew.Hour))
	object := map[string]any{
		"jdn": day, "weekday": day.Weekday() + 1, "weekday_name": day.Weekday().String(),
		"mean_sun": sky.Sun.String(), "mean_moon": sky.Moon.String(),
		"moon_age":       fmt.Sprintf("%d d %v", sky.MoonAge/hebrew.Day, sky.MoonAge%hebrew.Day),
		"moon_age_qaini": float64(qaini.MoonAge(day)) / float64(hebrew.Day),
	}
	for _, calendar := range convert.Calendars() {
		date := calendar.Date(day)
		fields := dateJSON{Year: date.Year, Month: date.Month.Number, Day: date.Day, Text: date.String()}
		switch yearName := year.Sexagenary(); calendar {
		case convert.Hebrew:
			fields.Numerals = hebrew.Present.Date(day).Hebrew()
		case convert.HebrewQaini:
			fields.Numerals = hebrew.Qaini.Date(day).Hebrew()
		case convert.Uighur:
			fields.uighurJSON = &uighurJSON{
				Leap: date.Month.Leap, Animal: yearName.Animal().English, Yuan: year.Yuan().Latin, SinceCreation: year.SinceCreation(),
				YearName:   inCycle(yearName, yearName.Name(), uighur.Omen{}),
				DayName:    inCycle(name, name.Name(), uighur.Omen{}),
				Division:   inCycle(division.Number, division.Name(), uighur.Omen{}),
				Choice:     inCycle(choice, choice.Name(), choice.Omen()),
				Manuscript: InManuscripts(day),
			}
		}
		object[calendar.Name] = fields
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(object)
}
