// Package chrono holds the count of days that every calendar converts to and from.
package chrono

import (
	"time"

	"taqwim/engine/internal/floor"
)

// A Day is a Julian day number: day 0 is Monday 1 January 4713 BCE, Julian.
// It names a whole civil day, midnight to midnight, in no time zone. A Hebrew
// or Hijri date is matched with the Day on which its daylight falls.
type Day int

// Add returns the day n days later.
func (d Day) Add(n int) Day { return d + Day(n) }

// Sub returns the number of days from earlier to d.
func (d Day) Sub(earlier Day) int { return int(d - earlier) }

// Weekday returns the day of the week.
func (d Day) Weekday() time.Weekday { return time.Weekday(floor.Mod(d+1, 7)) }

// OnOrBefore returns the last such weekday that is not after d.
func (d Day) OnOrBefore(weekday time.Weekday) Day {
	return d.Add(-floor.Mod(int(d.Weekday()-weekday), 7))
}

// After returns the first such weekday strictly after d.
func (d Day) After(weekday time.Weekday) Day { return d.OnOrBefore(weekday).Add(7) }

// A Span is the days from First to Last, both included.
type Span struct{ First, Last Day }

// Days returns the number of days in the span.
func (s Span) Days() int { return s.Last.Sub(s.First) + 1 }

// Contains reports whether the day is in the span.
func (s Span) Contains(d Day) bool { return s.First <= d && d <= s.Last }

// Touches reports whether the spans have a day in common.
func (s Span) Touches(other Span) bool { return s.First <= other.Last && other.First <= s.Last }

// Within returns the days that the span shares with another. With none, its Last is before its First.
func (s Span) Within(other Span) Span {
	return Span{First: max(s.First, other.First), Last: min(s.Last, other.Last)}
}

// A Month is one month of one year, in any calendar.
type Month struct {
	Span
	Number int
	Leap   bool // it repeats the Number of the month before it
	Name   string
}
