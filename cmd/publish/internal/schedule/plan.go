// Package schedule runs a job on a cron schedule, through changes of summer
// time, suspends and failures.
//
// robfig/cron parses the schedule and finds its next match. Its runner is not
// used: it loses or doubles a run when summer time changes, and oversleeps a suspend.
package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/robfig/cron/v3"
)

// A Plan is a cron schedule in a time zone.
type Plan struct {
	Text string
	Zone *time.Location

	matches cron.Schedule
}

// Parse reads five cron fields, a name such as @daily, or @every and an interval. The zone is UTC until it is set.
func Parse(text string) (Plan, error) {
	fields := strings.Fields(strings.ToLower(text))
	plan := Plan{Text: strings.Join(fields, " "), Zone: time.UTC}
	switch {
	case strings.Contains(plan.Text, "tz="):
		return plan, errors.New("give the zone in the timezone setting, not in the schedule")
	case len(fields) > 0 && fields[0] == "@every":
		interval, err := time.ParseDuration(strings.Join(fields[1:], ""))
		if err != nil || interval < time.Second || interval%time.Second != 0 {
			return plan, errors.New(`@every needs an interval of whole seconds, 1s or more, as in "@every 6h"`)
		}
		plan.matches = cron.Every(interval)
		return plan, nil
	case len(fields) == 5:
		fields[4] = sundayAsZero(fields[4])
	case !strings.HasPrefix(plan.Text, "@"):
		return plan, errors.New(`it needs five fields (minute, hour, day, month, weekday), as in "0 4 * * *"`)
	}
	var err error
	if plan.matches, err = cron.ParseStandard(strings.Join(fields, " ")); err != nil {
		return plan, fmt.Errorf("not a cron schedule: %w", err)
	}
	if plan.matches.Next(time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)).IsZero() {
		return plan, errors.New("it would never run, because no month has that day")
	}
	return plan, nil
}

var endsOnSunday = regexp.MustCompile(`^(?:([0-7]|mon|tue|wed|thu|fri|sat)-)?(?:7|sun)(?:/([1-7]))?$`)

// sundayAsZero rewrites crontab's weekday 7, which the library refuses.
func sundayAsZero(field string) string {
	items := strings.Split(field, ",")
	for i, item := range items {
		match := endsOnSunday.FindStringSubmatch(item)
		if match == nil || strings.HasPrefix(item, "sun") {
			continue
		}
		first, err := strconv.Atoi(cmp.Or(match[1], "7"))
		if err != nil {
			first = slices.Index([]string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}, match[1])
		}
		step, _ := strconv.Atoi(cmp.Or(match[2], "1"))
		var days []string
		for day := first; day <= 7; day += step {
			days = append(days, strconv.Itoa(day%7))
		}
		items[i] = strings.Join(days, ",")
	}
	return strings.Join(items, ",")
}

// Next returns the first run strictly after a time. A clock time that summer
// time skips runs when the gap ends, and one that it repeats runs the first time.
func (p Plan) Next(after time.Time) time.Time {
	const everyHour = 1<<24 - 1
	after = after.In(p.Zone)
	if spec, byClock := p.matches.(*cron.SpecSchedule); !byClock || spec.Hour&everyHour == everyHour {
		return p.match(after) // it follows elapsed time, so there is nothing to skip or repeat
	}
	// Matching is done on the clock's face, carried in UTC, where every time occurs once.
	for face := after.UTC().Add(offset(after)); ; {
		face = p.match(face)
		if run := p.firstShowing(face); run.After(after) {
			return run
		}
	}
}

// match looks past the library's five-year horizon, since 29 February can be eight years away.
func (p Plan) match(after time.Time) time.Time {
	if next := p.matches.Next(after); !next.IsZero() {
		return next
	}
	return p.matches.Next(after.AddDate(4, 0, 0))
}

// firstShowing returns the first instant at which the zone's clocks show a time, or a later one.
func (p Plan) firstShowing(face time.Time) time.Time {
	earlier := face.Add(-24 * time.Hour).In(p.Zone)
	run := face.Add(-offset(earlier)).In(p.Zone)
	if offset(run) == offset(earlier) {
		return run
	}
	change, _ := run.ZoneBounds()
	if run = face.Add(-offset(run)).In(p.Zone); run.Before(change) {
		return change
	}
	return run
}

func offset(t time.Time) time.Duration {
	_, seconds := t.Zone()
	return time.Duration(seconds) * time.Second
}
