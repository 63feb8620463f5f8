package explain

import (
	"encoding/json"
	"fmt"
	"io"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/khwarizmi"
	"taqwim/engine/persian"
	"taqwim/engine/qaini"
	"taqwim/engine/uighur"
	"taqwim/feeds/phrase"
)

// A Day is one day in every calendar, with what the almanac makers knew of it.
type Day struct {
	day      chrono.Day
	year     *uighur.Year
	name     uighur.Sexagenary
	division uighur.Division
	choice   uighur.Choice
	sky      khwarizmi.Sky
}

// NewDay gathers the facts of a day. The sun and moon are for noon.
func NewDay(day chrono.Day) Day {
	return Day{
		day: day, year: uighur.NewYear(uighur.YearOf(day)), name: uighur.SexagenaryOf(day),
		division: uighur.DivisionOf(day), choice: uighur.ChoiceOf(day), sky: khwarizmi.At(hebrew.At(day, 12*hebrew.Hour)),
	}
}

func (d Day) moonAge() string {
	return fmt.Sprintf("%d d %v", d.sky.MoonAge/hebrew.Day, d.sky.MoonAge%hebrew.Day)
}

func (d Day) estimatedMoonAge() float64 { return float64(qaini.MoonAge(d.day)) / float64(hebrew.Day) }

// WriteText writes the day for a person.
func (d Day) WriteText(w io.Writer) error {
	return writeReport(w, func(r *report) {
		r.titlef("%s, Julian day number %d\n", day(d.day), d.day)
		for _, calendar := range convert.Calendars() {
			r.linef("%s\t%v", calendar.Name, calendar.Date(d.day))
			if calendar == convert.Hebrew {
				r.linef("  in numerals\t%s", hebrew.Present.Date(d.day).Hebrew())
			}
		}
		r.linef("Hebrew and Hijri days begin the evening before. Today's Iranian calendar is persian, not yazdigird.")
		if year := persian.YearOf(d.day); year < persian.FirstExact || year > persian.LastExact {
			r.linef("Outside %s SH, its 33-year cycle can be a day off the equinox.", phrase.Years(persian.FirstExact, persian.LastExact))
		}

		r.headingf("In the Īlkhānī Zīj")
		r.linef("year\t%s", phrase.UighurYear(d.year))
		r.linef("since the creation\t%d years had passed", d.year.SinceCreation())
		r.linef("day\t%v, number %d of 60", d.name.Name(), d.name)
		r.linef("solar division\t%v (%s), number %d of 24", d.division.Name(), d.division.Meaning(), d.division.Number)
		r.linef("cycle of choices\t%v, number %d of 12: %s, %s", d.choice.Name(), d.choice, d.choice.Omen().Color, d.choice.Omen().Quality)

		r.headingf("By al-Khwārizmī, at noon")
		r.linef("mean sun\t%v", d.sky.Sun)
		r.linef("mean moon\t%v", d.sky.Moon)
		r.linef("age of the moon\t%s (al-Qâ'inî's estimate: %g days)", d.moonAge(), d.estimatedMoonAge())
	})
}

type dateJSON struct {
	Year     int    `json:"year"`
	Month    int    `json:"month"`
	Day      int    `json:"day"`
	Text     string `json:"text"`
	Numerals string `json:"numerals,omitempty"`
	*uighurJSON
}

type uighurJSON struct {
	Leap          bool      `json:"leap"`
	Animal        string    `json:"animal"`
	YearName      cycleJSON `json:"year_name"`
	Yuan          string    `json:"yuan"`
	SinceCreation int       `json:"years_since_creation"`
	DayName       cycleJSON `json:"day_name"`
	Division      cycleJSON `json:"division"`
	Choice        cycleJSON `json:"choice"`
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

// WriteJSON writes the day for a program. Its keys are the calendars' names, so the top is a map.
func (d Day) WriteJSON(w io.Writer) error {
	object := map[string]any{
		"jdn": d.day, "weekday": d.day.Weekday() + 1, "weekday_name": d.day.Weekday().String(),
		"mean_sun": d.sky.Sun.String(), "mean_moon": d.sky.Moon.String(),
		"moon_age": d.moonAge(), "moon_age_qaini": d.estimatedMoonAge(),
	}
	for _, calendar := range convert.Calendars() {
		date := calendar.Date(d.day)
		fields := dateJSON{Year: date.Year, Month: date.Month.Number, Day: date.Day, Text: date.String()}
		switch yearName := d.year.Sexagenary(); calendar {
		case convert.Hebrew:
			fields.Numerals = hebrew.Present.Date(d.day).Hebrew()
		case convert.HebrewQaini:
			fields.Numerals = hebrew.Qaini.Date(d.day).Hebrew()
		case convert.Uighur:
			fields.uighurJSON = &uighurJSON{
				Leap: date.Month.Leap, Animal: yearName.Animal().English, Yuan: d.year.Yuan().Latin, SinceCreation: d.year.SinceCreation(),
				YearName: inCycle(yearName, yearName.Name(), uighur.Omen{}),
				DayName:  inCycle(d.name, d.name.Name(), uighur.Omen{}),
				Division: inCycle(d.division.Number, d.division.Name(), uighur.Omen{}),
				Choice:   inCycle(d.choice, d.choice.Name(), d.choice.Omen()),
			}
		}
		object[calendar.Name] = fields
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(object)
}
