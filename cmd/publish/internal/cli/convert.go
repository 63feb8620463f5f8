package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/typed"
	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/feeds/working"
	"taqwim/render/listing"
	"taqwim/render/plain"
)

func calendarNames() []string { return typed.Names(convert.Calendars()) }

func (a *app) convertCommand() *cobra.Command {
	var calendarName, format string
	names, formats := calendarNames(), []string{"text", "json"}
	command := &cobra.Command{
		Use:   "convert [DATE]",
		Short: "Show one day in every calendar",
		Long: "Show one day, by default today, in every calendar.\n\n" +
			"A month's name tells the calendar, and a date in numbers is Gregorian. --calendar chooses any of:\n  " +
			strings.Join(names, ", ") +
			"\nA mark after the date does the same: CE, Julian, AM, Y, AH, SE, SH for today's Iranian calendar, (Coptic) or (Chinese).",
		Example: `  publish convert 2027-04-22
  publish convert 15 Nissan 5787
  publish convert 17 Dai 642
  publish convert 8 Toquzinch, year of the Cock, 672 AH
  publish convert 1273-10-20 --calendar julian --format json`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(_ *cobra.Command, args []string) error {
			format, err := choice.Pick("format", format, formats)
			if err != nil {
				return err
			}
			if len(args) == 0 {
				args = []string{"today"}
			}
			reading, err := typed.Day(strings.Join(args, " "), calendarName, a.configuredToday)
			a.warn(reading.Warnings)
			if err != nil {
				return err
			}
			day := reading.First
			if format == "json" {
				return failed(listing.Day(a.stdout, day))
			}
			return failed(plain.Write(a.stdout, working.Conversion(nil, day)))
		},
	}
	command.Flags().StringVar(&calendarName, "calendar", "", "read the date in the calendar of this `NAME`")
	offer(command, "calendar", names)
	addFormatFlag(command, &format, formats)
	return command
}

// configuredToday is the day in the configuration's time zone.
func (a *app) configuredToday() (chrono.Day, error) {
	c, err := config.LoadSite(a.configPath)
	if err != nil {
		return 0, err
	}
	return a.today(c), nil
}
