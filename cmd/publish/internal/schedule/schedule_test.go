package schedule

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"
	_ "time/tzdata"
)

const layout = "2006-01-02 15:04:05 -07"

func instant(t *testing.T, text string) time.Time {
	t.Helper()
	parsed, err := time.Parse(layout, text)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func plan(t *testing.T, text, zone string) Plan {
	t.Helper()
	p, err := Parse(text)
	if err == nil {
		p.Zone, err = time.LoadLocation(zone)
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestRefusedSchedules(t *testing.T) {
	for _, text := range []string{
		"", "TZ=", "CRON_TZ=UTC", "TZ=UTC 0 4 * * *", "0 0 30 2 *", "@every 0s", "@every -1h", "@every 500ms", "@every", "@often",
		"* * * *", "* * * * * *", "60 * * * *", "0 0 * * 8", "*/0 * * * *", ", * * * *", "0 , * * *", "0 4 L * *", "@reboot", "0 4 * * 1#2", "0 4 * mon *", "5-1 * * * *", "@every 1 month",
	} {
		if _, err := Parse(text); err == nil || regexp.MustCompile(`strconv|pars|descriptor`).MatchString(err.Error()) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestNext(t *testing.T) {
	for _, c := range []struct{ text, zone, after, want string }{
		{"0 4 * * 7 ", "UTC", "2027-01-01 00:00:00 +00", "2027-01-03 04:00:00 +00"},
		{"0 4 * * 5-7", "UTC", "2027-01-02 05:00:00 +00", "2027-01-03 04:00:00 +00"},
		{"0 4 * * SAT-SUN", "UTC", "2027-01-03 05:00:00 +00", "2027-01-09 04:00:00 +00"},
		{"0 4 * * 1-7/2", "UTC", "2027-01-01 05:00:00 +00", "2027-01-03 04:00:00 +00"},
		{"0 0 29 2 *", "UTC", "2096-03-01 00:00:00 +00", "2104-02-29 00:00:00 +00"},
		{"0 * * * 5", "Africa/Cairo", "2027-04-24 00:00:00 +02", "2027-04-30 01:00:00 +03"},
		{"0 * * * *", "Australia/Lord_Howe", "2027-10-03 01:00:00 +10", "2027-10-03 03:00:00 +11"},
		{"0 * 1 1 *", "Europe/London", "2040-12-31 12:00:00 +00", "2041-01-01 00:00:00 +00"},
		{"0 4 * January monday", "UTC", "2027-01-01 00:00:00 +00", "2027-01-04 04:00:00 +00"},
		{"0 4 * * sun-7", "UTC", "2027-01-01 00:00:00 +00", "2027-01-01 04:00:00 +00"},
		{"0 4 * * fri-mon", "UTC", "2027-01-03 05:00:00 +00", "2027-01-04 04:00:00 +00"},
		{"Daily", "UTC", "2027-01-01 05:00:00 +00", "2027-01-02 00:00:00 +00"},
		{"@every 1d", "UTC", "2027-01-01 05:00:00 +00", "2027-01-02 05:00:00 +00"},
		{"every 1 hour 30 minutes", "UTC", "2027-01-01 05:00:00 +00", "2027-01-01 06:30:00 +00"},
		{"@Every 1s", "UTC", "2027-01-01 00:00:00 +00", "2027-01-01 00:00:01 +00"},
		{"30 2 * * *", "America/New_York", "2027-03-13 03:00:00 -05", "2027-03-14 03:00:00 -04"},
		{"30 1 * * *", "America/New_York", "2027-11-07 01:10:00 -05", "2027-11-08 01:30:00 -05"},
		{"30 * * * *", "America/New_York", "2027-11-07 01:30:00 -04", "2027-11-07 01:30:00 -05"},
		{"@daily", "America/Sao_Paulo", "2018-11-03 12:00:00 -03", "2018-11-04 01:00:00 -02"},
	} {
		if got := plan(t, c.text, c.zone).Next(instant(t, c.after)).Format(layout); got != c.want {
			t.Errorf("%s after %s: got %s, want %s", c.text, c.after, got, c.want)
		}
	}
}

func TestAMisleadingScheduleGetsAWarning(t *testing.T) {
	for text, want := range map[string]string{
		"0 4 */2 * 1": "either the day is */2 or the weekday is 1", "*/90 * * * *": `"@every 90m"`, "0 */36 * * *": `"@every 36h"`, "*/45 * * * *": "starts again each hour",
		"0 4 1 * 1": "", "*/15 */6 */2 * *": "", "*/60 * * * *": "", "every 1 hour 30 minutes": "",
	} {
		if got := strings.Join(plan(t, text, "UTC").Warnings(), ""); !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s: got %q", text, got)
		}
	}
}

func TestADailyRunHappensOnceEachDay(t *testing.T) {
	for _, zone := range []string{"Europe/Berlin", "America/New_York", "Asia/Jerusalem", "America/Santiago", "Australia/Lord_Howe"} {
		for _, text := range []string{"0 0 * * *", "45 1 * * *", "0 2 * * *", "15 2 * * *", "0 3 * * *", "30 23 * * *"} {
			p := plan(t, text, zone)
			run := time.Date(2026, time.December, 31, 23, 59, 0, 0, p.Zone)
			for day := 1; day <= 365; day++ {
				if run = p.Next(run); run.YearDay() != day {
					t.Fatalf("%s in %s: run %d is at %v", text, zone, day, run)
				}
			}
		}
	}
}

// A testClock passes each wait at once. A jump is added to the first one, as a suspend would be.
type testClock struct {
	now  time.Time
	jump time.Duration
}

func (c *testClock) Now() time.Time { return c.now }

func (c *testClock) After(d time.Duration) <-chan time.Time {
	c.now, c.jump = c.now.Add(d+c.jump), 0
	fired := make(chan time.Time, 1)
	fired <- c.now
	return fired
}

func TestRunner(t *testing.T) {
	fail := func(times int) func(int) error {
		return func(run int) error {
			if run == 1 {
				panic("a renderer broke")
			} else if run <= times {
				return errors.New("the disk is full")
			}
			return nil
		}
	}
	for name, c := range map[string]struct {
		start string
		jump  time.Duration
		job   func(run int) error
		want  string
	}{
		"spring":          {start: "2027-03-27 12:00:00 +01", want: "27 12:00:00, 28 03:00:00, 29 02:30:00"},
		"autumn":          {start: "2027-10-30 12:00:00 +02", want: "30 12:00:00, 31 02:30:00, 01 02:30:00"},
		"suspend":         {start: "2027-01-01 12:00:00 +01", jump: 72 * time.Hour, want: "01 12:00:00, 04 12:00:10, 05 02:30:00"},
		"small step back": {start: "2027-01-01 02:31:00 +01", jump: -time.Hour, want: "01 02:31:00, 02 02:30:00"},
		"large step back": {start: "2027-01-20 12:00:00 +01", jump: -240 * time.Hour, want: "20 12:00:00, 10 12:00:10, 11 02:30:00"},
		"failures":        {start: "2027-01-01 12:00:00 +01", job: fail(2), want: "01 12:00:00, 01 12:00:30, 01 12:01:30, 02 02:30:00"},
	} {
		p := plan(t, "30 2 * * *", "Europe/Berlin")
		clock := &testClock{instant(t, c.start), c.jump}
		ctx, stop := context.WithCancel(t.Context())
		var runs []string
		Runner{
			Clock: clock, Log: slog.New(slog.DiscardHandler), Plan: func() Plan { return p }, Report: func(Outcome) {},
			Job: func(context.Context) error {
				if runs = append(runs, clock.now.In(p.Zone).Format("02 15:04:05")); len(runs) > strings.Count(c.want, ",") {
					stop()
				}
				if c.job == nil {
					return nil
				}
				return c.job(len(runs))
			},
		}.Run(ctx)
		stop()
		if got := strings.Join(runs, ", "); got != c.want {
			t.Errorf("%s: ran at %s, want %s", name, got, c.want)
		}
	}
}

type stoppedClock struct{ testClock }

func (*stoppedClock) After(time.Duration) <-chan time.Time { return nil }

func TestWakeRunsAtOnceAndTakesUpANewPlan(t *testing.T) {
	plans := []Plan{plan(t, "@yearly", "UTC"), plan(t, "@daily", "UTC")}
	wake := make(chan os.Signal, 1)
	wake <- syscall.SIGHUP
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var next []string
	Runner{
		Clock: &stoppedClock{testClock{now: instant(t, "2027-06-01 12:00:00 +00")}}, Log: slog.New(slog.DiscardHandler), Wake: wake,
		Job: func(context.Context) error { return nil }, Plan: func() Plan { return plans[len(next)] },
		Report: func(o Outcome) {
			if next = append(next, o.Next.Format(time.DateOnly)); len(next) == len(plans) {
				stop()
			}
		},
	}.Run(ctx)
	if got := strings.Join(next, " "); got != "2028-01-01 2027-06-02" {
		t.Errorf("next runs: %s", got)
	}
}
