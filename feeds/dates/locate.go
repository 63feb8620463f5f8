package dates

import (
	"fmt"
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds/phrase"
)

// The names of the months that only some years have.
const (
	leapMonth = "Shun"
	plainAdar = "Adar"
)

var errRange = fmt.Errorf("it is outside the Gregorian years %d to %d", civil.MinYear, civil.MaxYear)

func supported(day chrono.Day) (chrono.Day, error) {
	if !civil.Supported().Contains(day) {
		return 0, errRange
	}
	return day, nil
}

// yearsOf returns those for which a calendar holds.
func yearsOf(calendar *convert.Calendar) years {
	span := calendar.Span()
	return years{calendar.YearOf(span.First), calendar.YearOf(span.Last)}
}

func errYears(calendar *convert.Calendar) error {
	if !calendar.IsLimited() {
		return errRange
	}
	valid := yearsOf(calendar)
	return fmt.Errorf("the %s calendar holds only for the years %d to %d", calendar.Name, valid.first, valid.last)
}

func (m monthRef) is(month chrono.Month) bool {
	return month.Name == m.name || (month.Number == m.number && !month.Leap)
}

// locate finds the day of a whole date.
func (c candidate) locate() (chrono.Day, error) {
	year := c.year.year()
	if valid := yearsOf(c.calendar); !valid.has(year) {
		if c.calendar.IsISO() || c.calendar.IsLimited() {
			return 0, errYears(c.calendar)
		}
		return 0, fmt.Errorf("%w, which are the %s years %d to %d", errRange, c.calendar.Name, valid.first, valid.last)
	}
	months := c.calendar.Months(year)
	i := slices.IndexFunc(months, c.month.is)
	if i < 0 {
		return 0, c.errNoSuchMonth(months)
	}
	month := months[i]
	if c.day.value < 1 || c.day.value > month.Days() {
		return 0, fmt.Errorf("%s %d has %d days; choose a day from 1 to %[3]d, or the day after it, %v",
			month.Name, year, month.Days(), c.calendar.Date(month.Last.Add(1)))
	}
	return supported(month.First.Add(c.day.value - 1))
}

// describe words a candidate with its day, or returns "" if it has none.
func (c candidate) describe() string {
	day, err := c.locate()
	if err != nil {
		return ""
	}
	return fmt.Sprintf("%v is %s", c.calendar.Date(day), civil.ISO(day))
}

func (c candidate) errNoSuchMonth(months []chrono.Month) error {
	year := c.year.year()
	if c.calendar.IsModernChinese() && c.month.name != "" {
		leap := "no leap month"
		if i := slices.IndexFunc(months, func(m chrono.Month) bool { return m.Leap }); i >= 0 {
			leap = "a " + months[i].Name
		}
		return fmt.Errorf("the Chinese year %d has no %s; it has %s", year, c.month.name, leap)
	}
	switch c.month.name {
	case "":
		highest := slices.MaxFunc(months, func(a, b chrono.Month) int { return a.Number - b.Number })
		return fmt.Errorf("the %s year %d has no month %d; its months are numbered 1 to %d (%s)",
			c.calendar.Name, year, c.month.number, highest.Number, highest.Name)
	case plainAdar:
		return fmt.Errorf("%d is a leap year, in which Adar is ambiguous; write Adar I or Adar II", year)
	case leapMonth:
		var near []int
		for other := year - 2; other <= year+2; other++ {
			if len(c.calendar.Months(other)) > len(months) {
				near = append(near, other)
			}
		}
		return fmt.Errorf("the Uighur year %d has no leap month; choose another month, or the Shun of %s", year, phrase.List(near, "or"))
	}
	return fmt.Errorf("%d is a common year, not a leap year, so it has no %s; write Adar", year, c.month.name)
}

// checkLeapMonth refuses a day whose leap month does not stand where the date says.
func (c candidate) checkLeapMonth(day chrono.Day) error {
	if c.month.follows == 0 {
		return nil
	}
	if found := c.calendar.Date(day).Month.Number; found != c.month.follows {
		return fmt.Errorf("in the Uighur year %d the leap month follows month %d, not month %d", c.year.value, found, c.month.follows)
	}
	return nil
}
