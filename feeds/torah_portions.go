package feeds

import (
	"taqwim/engine/hebrew"
	"taqwim/engine/torah"
)

var torahPortions = Series{
	Name:    "torah-portions",
	Title:   "Weekly Torah portions",
	Summary: "The portion read on each Sabbath, with its doublings.",
	Color:   "teal",
	events: yearly(hebrew.Present.YearOf, func(list []Event, year int, region hebrew.Region) []Event {
		for _, reading := range torah.Cycle(year, region) {
			list = append(list, torahPortion(year, reading))
		}
		return list
	}),
}

func torahPortion(year int, reading torah.Reading) Event {
	label, name, point := reading.Portion.String(), "פרשת "+reading.Portion.Hebrew(), "The week's reading, from "
	if reading.Doubled {
		label += "-" + reading.Last().String()
		name += "־" + reading.Last().Hebrew()
		point = "The week's double reading, from "
	}
	return Event{
		Span: days(reading.Day, 1), id: identity{kind: "torah-portion", year: year, number: int(reading.Portion)},
		Title: "Parashat " + label, Label: label, HebrewName: name,
		describe: func() string {
			return point + reading.Portion.Book() + ".\nThe Sabbath begins the evening before.\n" +
				inHebrew(name, hebrew.Present.Date(reading.Day))
		},
	}
}
