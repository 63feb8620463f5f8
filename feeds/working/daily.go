package working

import (
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
)

// Daily is a month as a taqwīm sets it out: each day in the given calendars and in the Zīj's,
// with its name, division and choice.
func Daily(l *language.Language, calendars []*convert.Calendar, month chrono.Month) Document {
	calendars = withZijCalendars(calendars, month.First)
	return write(l, func(w *writer) {
		w.document.Title = w.Text("{month}, day by day", "month", w.Name(language.Months, month.Name))
		table := Table{Header: w.dailyHeader(calendars)}
		for day := month.First; day <= month.Last; day++ {
			table.row(w.dailyRow(calendars, day, day == month.First)...)
		}
		w.add(table)
	})
}

// withZijCalendars adds those of the Zīj's calendars whose era has begun by a day.
func withZijCalendars(calendars []*convert.Calendar, day chrono.Day) []*convert.Calendar {
	for _, calendar := range []*convert.Calendar{convert.Hijri, convert.Yazdigird, convert.Uighur} {
		if !slices.Contains(calendars, calendar) && calendar.YearOf(day) > 0 {
			calendars = append(slices.Clip(calendars), calendar)
		}
	}
	return calendars
}

func (w *writer) dailyHeader(calendars []*convert.Calendar) []string {
	header := []string{""}
	for _, calendar := range calendars {
		header = append(header, w.Name(language.Calendars, calendar.Title))
	}
	return append(header, w.header("column|Day's name", "column|Division", "column|Choice")...)
}

// dailyRow names a month or a division only on its first day, or in the top row.
func (w *writer) dailyRow(calendars []*convert.Calendar, day chrono.Day, isTop bool) []string {
	row := []string{w.ShortWeekday(day.Weekday())}
	for _, calendar := range calendars {
		if date := calendar.Date(day); date.Day == 1 || isTop {
			row = append(row, w.DayAndShortMonth(date))
		} else {
			row = append(row, w.DayNumber(calendar, date.Day))
		}
	}
	divisionName := ""
	if division := uighur.DivisionOf(day); division.Start.Day() == day || isTop {
		divisionName = w.ChineseInFull(division.Name())
	}
	dayName := w.ChineseInFull(uighur.SexagenaryOf(day).Name())
	choice := uighur.ChoiceOf(day)
	quality := w.Name(language.Meanings, choice.Omen().Quality)
	return append(row, dayName, divisionName, w.Join(w.ChineseInFull(choice.Name()), quality))
}
