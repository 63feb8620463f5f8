package chinese

import (
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
)

// FirstStandardYear is when the calendar left Beijing's own meridian for that of 120° east.
const FirstStandardYear = 1929

var (
	beijingMeanTime = time.FixedZone("UTC+7:45:40", (7*60+45)*60+40)
	standardTime    = time.FixedZone("UTC+8", 8*60*60)
)

func clockOf(year int) *time.Location {
	if year < FirstStandardYear {
		return beijingMeanTime
	}
	return standardTime
}

// A Moment is when something happens in the sky, on the calendar's clock, and the day that it so falls on.
type Moment struct {
	Time time.Time
	Day  chrono.Day
}

func momentOf(t time.Time) Moment {
	local := t.In(clockOf(t.In(standardTime).Year()))
	return Moment{local, civil.Gregorian.Day(local.Date())}
}

func startOf(day chrono.Day) time.Time {
	date := civil.Gregorian.Date(day)
	return time.Date(date.Year, date.Month, date.Day, 0, 0, 0, 0, clockOf(date.Year))
}

// OtherDay returns the day that the moment may prove to fall on instead, if it is too near midnight to be sure.
func (m Moment) OtherDay() (day chrono.Day, isDoubtful bool) {
	margin := marginIn(m.Time.Year())
	for _, shift := range []time.Duration{-margin, margin} {
		if other := momentOf(m.Time.Add(shift)).Day; other != m.Day {
			return other, true
		}
	}
	return m.Day, false
}

func marginIn(year int) time.Duration {
	const firstForetoldYear = 2030
	switch {
	case year < FirstStandardYear: // the almanacs of the time were not worked out from today's series
		return 15 * time.Minute
	case year < firstForetoldYear:
		return 0
	}
	return 3 * time.Minute // nobody knows how much the earth will have slowed
}
