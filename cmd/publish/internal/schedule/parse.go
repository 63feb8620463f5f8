package schedule

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/robfig/cron/v3"

	"taqwim/cmd/publish/internal/lazy"
)

// shorthands are the schedules that have a name, which needs no @.
var shorthands = []string{"hourly", "daily", "midnight", "weekly", "monthly", "yearly", "annually"}

// Parse reads five cron fields, a name such as @daily, or @every and an interval. The zone is UTC until it is set.
func Parse(text string) (plan Plan, err error) {
	words := strings.Fields(strings.ToLower(text))
	plan = Plan{Text: strings.Join(words, " "), Zone: time.UTC}
	name := strings.TrimPrefix(plan.Text, "@")
	switch interval, isInterval := strings.CutPrefix(name, "every"); {
	case strings.Contains(plan.Text, "tz="):
		err = errors.New("give the zone in the timezone setting, not in the schedule")
	case isInterval:
		plan.matches, err = parseInterval(strings.ReplaceAll(interval, " ", ""))
	case slices.Contains(shorthands, name):
		plan.matches, err = cron.ParseStandard("@" + name)
	case name == "reboot":
		err = errors.New(`schedule and serve always build as they start; give the time of the later runs, such as "@daily"`)
	case name != plan.Text:
		err = errors.New("the names are @hourly, @daily, @weekly, @monthly and @yearly")
	case len(words) != len(fields):
		err = errors.New(`it needs five fields (minute, hour, day, month, weekday), as in "0 4 * * *"`)
	default:
		plan.matches, err = parseFields(words)
	}
	return plan, err
}

var (
	intervalPart = lazy.Regexp(`([0-9]*\.?[0-9]*)([a-z]+)`)
	units        = map[string]time.Duration{
		"ms": time.Millisecond, "s": time.Second, "sec": time.Second, "second": time.Second, "m": time.Minute, "min": time.Minute, "minute": time.Minute,
		"h": time.Hour, "hr": time.Hour, "hour": time.Hour, "d": 24 * time.Hour, "day": 24 * time.Hour, "w": 168 * time.Hour, "week": 168 * time.Hour,
	}
)

func parseInterval(text string) (cron.Schedule, error) {
	inSeconds := intervalPart().ReplaceAllStringFunc(text, func(part string) string {
		match := intervalPart().FindStringSubmatch(part)
		count, err := strconv.ParseFloat(match[1], 64)
		if match[1] == "" && part == text {
			count, err = 1, nil // every hour
		}
		for _, name := range []string{match[2], strings.TrimSuffix(match[2], "s")} {
			if unit, known := units[name]; known && err == nil {
				return fmt.Sprintf("%.3fs", count*unit.Seconds())
			}
		}
		return part
	})
	interval, err := time.ParseDuration(inSeconds)
	if err != nil || interval < time.Second || interval%time.Second != 0 {
		return nil, errors.New(`@every needs an interval of whole seconds, 1s or more, in s, m, h, d or w, as in "@every 6h"`)
	}
	return cron.Every(interval), nil
}

// A field is one of the five of a cron line.
type field struct {
	name        string
	least, most int
	names       []string // of the values, from the least
}

const minuteField, hourField, dayField, weekdayField = 0, 1, 2, 4

var fields = [...]field{
	{name: "minute", most: 59},
	{name: "hour", most: 23},
	{name: "day", least: 1, most: 31},
	{name: "month", least: 1, most: 12, names: strings.Fields("january february march april may june july august september october november december")},
	{name: "weekday", most: 7, names: strings.Fields("sunday monday tuesday wednesday thursday friday saturday")},
}

func parseFields(words []string) (cron.Schedule, error) {
	plain := make([]string, len(words))
	for i, word := range words {
		if plain[i] = fields[i].inNumbers(word); i == weekdayField {
			plain[i] = sundayAsZero(plain[i])
		}
		// The library's messages are for programmers, so each field is tried alone.
		alone := slices.Repeat([]string{"*"}, len(words))
		alone[i] = plain[i]
		if _, err := cron.ParseStandard(strings.Join(alone, " ")); err != nil || strings.Trim(word, ",") == "" {
			return nil, fields[i].fault(word)
		}
	}
	matches, err := cron.ParseStandard(strings.Join(plain, " "))
	if err != nil || matches.Next(time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)).IsZero() {
		return nil, errors.New("it would never run, because no month has that day")
	}
	return matches, nil
}

var (
	letters    = lazy.Regexp(`[a-z]{3,}`)
	quartzSign = lazy.Regexp(`^[0-9]*(l|w|lw)$|^l-|#`)
	dayRange   = lazy.Regexp(`^(?:([0-7])-)?([0-7])(?:/([1-7]))?$`)
)

func (f field) inNumbers(word string) string {
	return letters().ReplaceAllStringFunc(word, func(typed string) string {
		if i := slices.IndexFunc(f.names, func(name string) bool { return strings.HasPrefix(name, typed) }); i >= 0 {
			return strconv.Itoa(f.least + i)
		}
		return typed
	})
}

func (f field) fault(word string) error {
	if quartzSign().MatchString(word) {
		return fmt.Errorf("the %s field takes no L, W or # (last, nearest weekday, nth); name the days by number", f.name)
	}
	values := fmt.Sprintf("a number from %d to %d", f.least, f.most)
	if f.names != nil {
		values += " or a name such as " + f.names[1][:3]
	}
	return fmt.Errorf("the %s field cannot be %q; it takes *, %s, a list like 1,3, a rising range like 1-5, or a step like */2", f.name, word, values)
}

// sundayAsZero spells out what the library refuses: weekday 7, and a range that runs over the weekend.
func sundayAsZero(field string) string {
	items := strings.Split(field, ",")
	for i, item := range items {
		match := dayRange().FindStringSubmatch(item)
		if match == nil {
			continue
		}
		last, _ := strconv.Atoi(match[2])
		first, err := strconv.Atoi(match[1])
		if err != nil {
			first = last
		}
		if last < first {
			last += 7
		}
		if last < 7 {
			continue
		}
		step, _ := strconv.Atoi(match[3])
		var days []string
		for day := first; day <= last; day += max(step, 1) {
			days = append(days, strconv.Itoa(day%7))
		}
		items[i] = strings.Join(days, ",")
	}
	return strings.Join(items, ",")
}

// Warnings says where the schedule does not mean what it seems to.
func (p Plan) Warnings() []string {
	words := strings.Fields(p.Text)
	if _, byClock := p.matches.(*cron.SpecSchedule); !byClock || len(words) != len(fields) {
		return nil
	}
	var warnings []string
	for i, f := range fields {
		_, after, _ := strings.Cut(words[i], "/")
		step, _ := strconv.Atoi(after)
		size := f.most - f.least + 1
		if onTheClock := i <= hourField; step > size || (onTheClock && step > 0 && size%step != 0 && words[i][0] == '*') {
			warning := fmt.Sprintf("%s does not mean every %d %ss, because the count starts again each %s", words[i], step, f.name, [...]string{"hour", "day", "month", "year", "week"}[i])
			if i <= dayField {
				warning += fmt.Sprintf(`; for that, write "@every %d%s"`, step, f.name[:1])
			}
			warnings = append(warnings, warning)
		}
	}
	day, weekday := words[dayField], words[weekdayField]
	limits := func(word string) bool { return !slices.Contains([]string{"*", "?", "*/1"}, word) }
	if limits(day) && limits(weekday) && (day[0] == '*' || weekday[0] == '*') {
		warnings = append(warnings, fmt.Sprintf("it runs when either the day is %s or the weekday is %s, though Vixie cron would need both at once", day, weekday))
	}
	return warnings
}
