package working

import (
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
)

// Daily is a month as a taqwīm sets it out: each day in the given calendars and in the Zīj's, with its name, division and choice.
func Daily(l *language.Language, calendars []*convert.Calendar, month chrono.Month) Document {
	for _, calendar := range []*convert.Calendar{convert.Hijri, convert.Yazdigird, convert.Uighur} {
		if !slices.Contains(calendars, calendar) && calendar.YearOf(month.First) > 0 {
			calendars = append(slices.Clip(calendars), calendar)
		}
	}
	return write(l, func(w *writer) {
		w.document.Title = w.Text("{month}, day by day", "month", w.Name(language.Months, month.Name))
		table := Table{Header: []string{""}}
		for _, calendar := range calendars {
			table.Header = append(table.Header, w.Name(language.Calendars, calendar.Title))
		}
		table.Header = append(table.Header, w.header("column|Day's name", "column|Division", "column|Choice")...)
		for day := month.First; day <= month.Last; day++ {
			row := []string{w.ShortWeekday(day.Weekday())}
			for _, calendar := range calendars {
				if date := calendar.Date(day); date.Day == 1 || day == month.First {
					row = append(row, w.DayAndShortMonth(date))
				} else {
					row = append(row, w.DayNumber(calendar, date.Day))
				}
			}
			division, choice, begins := uighur.DivisionOf(day), uighur.ChoiceOf(day), ""
			if day == month.First || division.Start.Day() == day {
				begins = w.ChineseInFull(division.Name())
			}
			table.row(append(row, w.ChineseInFull(uighur.SexagenaryOf(day).Name()), begins, w.Join(w.ChineseInFull(choice.Name()), w.Name(language.Meanings, choice.Omen().Quality)))...)
		}
		w.add(table)
	})
}
