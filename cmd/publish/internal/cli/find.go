package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/feeds/dates"
	"taqwim/render/listing"
)

func (a *app) findCommand() *cobra.Command {
	var from, to, format string
	formats := []string{"text", "json"}
	command := &cobra.Command{
		Use:   "find CLUE...",
		Short: "List the days that fit what a source says",
		Long: "List the days that fit every clue, and then those that miss one by up to two days or one animal year.\n\n" +
			"A clue is one argument: a whole or partial date in any calendar, an animal year in English, Turkish, Mongol\n" +
			"or Persian, a year of a yuan, a weekday, or a sexagenary day. With no year, the search covers 1200–1500.",
		Example: `  publish find "8 Toquzinch" "year of the Cock" "672 AH"
  publish find "Safar 610" "16 Altinch" Friday
  publish find "1 Aram" "10 Shang-yuan" --from 1200 --to 1300`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New(`find needs a clue, as in: publish find "8 Toquzinch" "year of the Cock" "672 AH"`)
			}
			for i := range args {
				args[i] = strings.TrimSpace(args[i])
			}
			clues, cluesErr := dates.ParseClues(args...)
			format, formatErr := choice.Pick("format", format, formats)
			if err := errors.Join(cluesErr, formatErr); err != nil {
				return err
			}
			a.warn(clues.Warnings)
			span, err := a.searchSpan(clues, ends{from, to})
			if err != nil {
				return err
			}
			if format == "json" {
				return failed(listing.MatchesJSON(a.stdout, clues.Search(span)))
			}
			return failed(listing.Matches(a.stdout, clues.Meanings(), clues.Search(span)))
		},
	}
	command.Flags().StringVar(&from, "from", "", "the first `DATE` or civil year")
	command.Flags().StringVar(&to, "to", "", "the last `DATE` or civil year")
	addFormatFlag(command, &format, formats)
	return command
}
