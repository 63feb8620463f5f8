package festival

import (
	"slices"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/hebrew"
)

// IsRestDay reports whether work is forbidden on the day.
func (id ID) IsRestDay(region hebrew.Region) bool {
	if region == hebrew.Israel {
		return id.Is(restInIsrael)
	}
	return id.Is(restAbroad)
}

// restRows are the festivals of rest, whose dates never move.
var restRows = slices.DeleteFunc(slices.Clone(table[:]), func(r row) bool { return r.sort&rest == 0 })

// Rest reports whether work is forbidden on a day, and for which festival. A plain Sabbath has none.
// The year saves work when it holds the day, and may be nil.
func Rest(day chrono.Day, year *hebrew.Year, region hebrew.Region) (occasion ID, rests bool) {
	if year == nil || !year.Contains(day) {
		year = hebrew.Present.Year(hebrew.Present.YearOf(day))
	}
	date, _ := year.Date(day)
	for i := range restRows {
		r := &restRows[i]
		if r.covers(date) && r.id.IsRestDay(region) {
			return r.id, true
		}
	}
	return "", day.Weekday() == time.Saturday
}

func (r *row) covers(date hebrew.Date) bool {
	return date.Month == r.month && r.day <= date.Day && date.Day <= r.day+r.moreDays
}
