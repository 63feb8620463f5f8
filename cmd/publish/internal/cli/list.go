package cli

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/dates"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/language"
	"taqwim/render/ics"
	"taqwim/render/listing"
)

var listFormats = []string{"text", "json", "csv", "ics"}

type listFlags struct {
	choices                    choiceFlags
	from, to, format, calendar string
}

func seriesHelp() string {
	var help strings.Builder
	help.WriteString("Series:")
	for _, series := range feeds.All() {
		fmt.Fprintf(&help, "\n  %-19s %s", series.Name, series.Summary)
	}
	return help.String() + "\n\nCategories:\n  " + strings.Join(feeds.CategoryNames(), ", ")
}

func (a *app) listCommand() *cobra.Command {
	var flags listFlags
	command := &cobra.Command{
		Use:   "list",
		Short: "Print the events between two days",
		Long:  "Print the events that touch the days from --from to --to, both included.\n\n" + seriesHelp(),
		Example: `  publish list
  publish list --series hebrew-festivals,torah-portions --region israel
  publish list --series hebrew-times --place "Lakewood, NJ"
  publish list --series hebrew-festivals --only rest-days --from 2027
  publish list --series uighur-months --from 1273-01-01 --to 1274-12-31 --format csv`,
		Args: noArguments,
		RunE: func(*cobra.Command, []string) error { return a.list(flags) },
	}
	flags.choices = addChoiceFlags(command, config.FlatSettings(), config.HeadlineSeries)
	command.Flags().StringVar(&flags.from, "from", "", "the first `DATE` or year (default today)")
	command.Flags().StringVar(&flags.to, "to", "", "the last `DATE` or year (default 12 months on)")
	command.Flags().StringVar(&flags.calendar, "calendar", "gregorian", "print the dates of the text format in the calendar of this `NAME`")
	offer(command, "calendar", calendarNames())
	addFormatFlag(command, &flags.format, listFormats)
	return command
}

func (a *app) list(flags listFlags) error {
	c, err := config.LoadSite(a.configPath)
	if err != nil {
		return err
	}
	selection, selectionErr := a.selection(flags.choices, c.Choices.Inherit(""))
	calendar, calendarErr := dates.ParseCalendar(flags.calendar, convert.Calendars()...)
	span, spanErr := a.span(flags, a.today(c), calendar)
	format, formatErr := choice.Pick("format", flags.format, listFormats, choice.Synonyms{"ics": "ical,icalendar", "text": "txt"})
	if err := errors.Join(selectionErr, spanErr, formatErr, calendarErr); err != nil {
		return err
	}
	if calendar != convert.Gregorian && format != "text" {
		a.sayf("warning: --calendar is for the text format; the dates of %s are always Gregorian", format)
	}
	// Events are streamed, so the live heap is tiny and by default would be collected every few milliseconds.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(300)
	}
	writers := map[string]func(io.Writer, iter.Seq[feeds.Event]) error{
		"text": func(w io.Writer, events iter.Seq[feeds.Event]) error { return listing.TextIn(w, events, calendar) },
		"json": listing.JSON, "csv": listing.CSV,
		"ics": func(w io.Writer, events iter.Seq[feeds.Event]) error {
			if selection.IsEmpty(span) {
				a.sayf("warning: no event falls in those days, and some apps refuse an empty calendar")
			}
			return ics.Write(w, ics.Feed{Title: c.Title, Events: events, Now: a.now()})
		},
	}
	return failed(writers[format](a.stdout, selection.Events(span)))
}

// readEnd sets one end of a span from its flag, if that is given. A bare year is a civil one.
func (a *app) readEnd(flag, text string, today chrono.Day, yearIn func(int) chrono.Span, end *chrono.Day) (err error) {
	span, isMarked := dates.MarkedYear(text)
	year, isBare := dates.BareYear(text)
	if isBare {
		if span = yearIn(year); dates.DoubtCivilYear(year) != "" {
			a.sayf("warning: %s", dates.DoubtCivilYear(year))
		}
	}
	switch {
	case (isBare || isMarked) && flag == "from":
		*end = max(span.First, civil.Supported().First)
	case isBare || isMarked:
		*end = min(span.Last, civil.Supported().Last)
	case isToday(text):
		*end = today
	case text != "":
		if *end, err = a.readDate(text, nil); err != nil {
			return fmt.Errorf("--%s: %w", flag, err)
		}
	}
	return nil
}

// doubtEnd catches a Hijri year that lacks its mark.
func (a *app) doubtEnd(text string) {
	if year, isBare := dates.BareYear(text); isBare && 100 <= year && year < 1200 {
		a.sayf(`warning: %d is taken as a civil year; for the Hijri one, write "%[1]d AH"`, year)
	}
}

func checkOrder(span chrono.Span) error {
	iso := func(day chrono.Day) string {
		if language.IsMedieval(day) {
			return civil.ISO(day) + " (Gregorian)"
		}
		return civil.ISO(day)
	}
	if span.Last < span.First {
		return fmt.Errorf("--to %s is before the first day, %s; give an earlier --from or a later --to", iso(span.Last), iso(span.First))
	}
	return nil
}

func (a *app) span(f listFlags, today chrono.Day, shown *convert.Calendar) (chrono.Span, error) {
	yearIn := func(year int) chrono.Span { return civil.Gregorian.Years(year, year) }
	switch shown {
	case convert.Julian:
		yearIn = func(year int) chrono.Span { return civil.Julian.Years(year, year) }
	case convert.Hijri, convert.HijriCivil:
		a.doubtEnd(f.from)
	}
	span := chrono.Span{First: today}
	if err := a.readEnd("from", f.from, today, yearIn, &span.First); err != nil {
		return span, err
	}
	first := civil.Gregorian.Date(span.First)
	span.Last = min(civil.Gregorian.Day(first.Year+1, first.Month, first.Day-1), civil.Supported().Last)
	if err := a.readEnd("to", f.to, today, yearIn, &span.Last); err != nil {
		return span, err
	}
	return span, checkOrder(span)
}
