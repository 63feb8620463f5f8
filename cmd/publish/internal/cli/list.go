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
	"taqwim/feeds"
	"taqwim/render/ics"
	"taqwim/render/listing"
)

const defaultSeries = "passover,easter-qaini,rosh-hashanah,uighur-months"

var listFormats = []string{"text", "json", "csv", "ics"}

type listFlags struct {
	choices          choiceFlags
	from, to, format string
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
	flags.choices = addChoiceFlags(command, defaultSeries)
	command.Flags().StringVar(&flags.from, "from", "", "the first `DATE` or year (default today)")
	command.Flags().StringVar(&flags.to, "to", "", "the last `DATE` or year (default 12 months on)")
	command.Flags().StringVar(&flags.format, "format", "text", "the `FORMAT`: "+strings.Join(listFormats, ", "))
	offer(command, "format", listFormats)
	return command
}

func (a *app) list(flags listFlags) error {
	c, err := config.LoadSite(a.configPath)
	if err != nil {
		return err
	}
	selection, selectionErr := a.selection(flags.choices, c)
	span, spanErr := a.span(flags, a.today(c))
	format, formatErr := choice.Pick("format", flags.format, listFormats, choice.Synonyms{"ics": "ical,icalendar", "text": "txt"})
	if err := errors.Join(selectionErr, spanErr, formatErr); err != nil {
		return err
	}
	// Events are streamed, so the live heap is tiny and by default would be collected every few milliseconds.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(300)
	}
	writers := map[string]func(io.Writer, iter.Seq[feeds.Event]) error{
		"text": listing.Text, "json": listing.JSON, "csv": listing.CSV,
		"ics": func(w io.Writer, events iter.Seq[feeds.Event]) error {
			if selection.IsEmpty(span) {
				a.sayf("warning: no event falls in those days, and some apps refuse an empty calendar")
			}
			return ics.Write(w, ics.Feed{Title: c.Title, Events: events, Now: a.now()})
		},
	}
	return failed(writers[format](a.stdout, selection.Events(span)))
}

func (a *app) span(f listFlags, today chrono.Day) (span chrono.Span, err error) {
	read := func(text string, fallback chrono.Day, ofYear func(chrono.Span) chrono.Day) (chrono.Day, error) {
		switch year, isYear := dates.BareYear(text); {
		case isYear:
			if doubt := dates.DoubtCivilYear(year); doubt != "" {
				a.sayf("warning: %s", doubt)
			}
			return ofYear(civil.Gregorian.Years(year, year)), nil
		case text == "":
			return fallback, nil
		case isToday(text):
			return today, nil
		}
		return a.readDate(text, nil)
	}
	if span.First, err = read(f.from, today, func(year chrono.Span) chrono.Day { return year.First }); err != nil {
		return span, fmt.Errorf("--from: %w", err)
	}
	first := civil.Gregorian.Date(span.First)
	aYearOn := min(civil.Gregorian.Day(first.Year+1, first.Month, first.Day-1), civil.Supported().Last)
	if span.Last, err = read(f.to, aYearOn, func(year chrono.Span) chrono.Day { return year.Last }); err != nil {
		return span, fmt.Errorf("--to: %w", err)
	}
	if span.Last < span.First {
		return span, fmt.Errorf("--to %s is before the first day, %s; give an earlier --from or a later --to", civil.ISO(span.Last), civil.ISO(span.First))
	}
	return span, nil
}
