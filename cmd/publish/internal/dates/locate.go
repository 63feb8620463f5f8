package dates

import (
	"fmt"
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds/phrase"
)

// A monthRef is a month as it was typed: by name, or else by number.
type monthRef struct {
	name   string
	number int
}

func byName(name string) monthRef  { return monthRef{name: name} }
func byNumber(number int) monthRef { return monthRef{number: number} }

var errRange = fmt.Errorf("it is outside the Gregorian years %d to %d", civil.MinYear, civil.MaxYear)

func supported(day chrono.Day) (chrono.Day, error) {
	if !civil.Supported().Contains(day) {
		return 0, errRange
	}
	return day, nil
}

func locate(calendar *convert.Calendar, year int, ref monthRef, day int) (chrono.Day, error) {
	first, last := calendar.YearOf(civil.Supported().First), calendar.YearOf(civil.Supported().Last)
	if year < first || year > last {
		if calendar == convert.Gregorian {
			return 0, errRange
		}
		return 0, fmt.Errorf("%w, which are the %s years %d to %d", errRange, calendar.Name, first, last)
	}
	months := calendar.Months(year)
	i := slices.IndexFunc(months, func(m chrono.Month) bool { return m.Name == ref.name || (m.Number == ref.number && !m.Leap) })
	if i < 0 {
		return 0, noSuchMonth(calendar, year, ref, months)
	}
	if month := months[i]; day < 1 || day > month.Days() {
		return 0, fmt.Errorf("%s %d has %d days; choose a day from 1 to %[3]d, or the day after it, %v",
			month.Name, year, month.Days(), calendar.Date(month.Last.Add(1)))
	}
	return supported(months[i].First.Add(day - 1))
}

func noSuchMonth(calendar *convert.Calendar, year int, ref monthRef, months []chrono.Month) error {
	switch ref.name {
	case "":
		highest := slices.MaxFunc(months, func(a, b chrono.Month) int { return a.Number - b.Number })
		return fmt.Errorf("the %s year %d has no month %d; its months are numbered 1 to %d (%s)", calendar.Name, year, ref.number, highest.Number, highest.Name)
	case "Adar":
		return fmt.Errorf("%d is a leap year, in which Adar is ambiguous; write Adar I or Adar II", year)
	case "Shun":
		var near []int
		for other := year - 2; other <= year+2; other++ {
			if len(calendar.Months(other)) > len(months) {
				near = append(near, other)
			}
		}
		return fmt.Errorf("the Uighur year %d has no leap month; choose another month, or the Shun of %s", year, phrase.List(near, "or"))
	}
	return fmt.Errorf("%d is a common year, not a leap year, so it has no %s; write Adar", year, ref.name)
}
