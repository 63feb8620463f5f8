package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/tables"
	"taqwim/feeds/phrase"
)

func (a *app) tableCommand() *cobra.Command {
	var from, to, format string
	var names, help []string
	for _, table := range tables.All() {
		names = append(names, table.Name)
		help = append(help, fmt.Sprintf("  %-15s %s, by %s", table.Name, table.Summary, table.Argument))
	}
	formats := []string{"text", "csv", "json"}
	command := &cobra.Command{
		Use:       "table NAME",
		Short:     "Regenerate a table of the papers",
		Long:      "Regenerate a table of the papers, by default for the paper's own range.\n\nTables:\n" + strings.Join(help, "\n"),
		Example:   "  publish table hijri-uighur --from 702 --to 703\n  publish table passover --from 2020 --to 2038 --format csv",
		ValidArgs: names,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return fmt.Errorf("table needs a name: %s", phrase.List(names, "or"))
			}
			table, err := choice.Of("table", strings.Join(args, " "), tables.All(), func(t tables.Table) string { return t.Name })
			if err != nil {
				return err
			}
			rows, rangeErr := table.Between(strings.TrimSpace(from), strings.TrimSpace(to))
			format, formatErr := choice.Pick("format", format, formats)
			if err := errors.Join(rangeErr, formatErr); err != nil {
				return err
			}
			return failed(map[string]func(io.Writer, tables.Range) error{"text": table.Text, "csv": table.CSV, "json": table.JSON}[format](a.stdout, rows))
		},
	}
	command.Flags().StringVar(&from, "from", "", "the first `YEAR` or argument")
	command.Flags().StringVar(&to, "to", "", "the last `YEAR` or argument")
	addFormatFlag(command, &format, formats)
	return command
}
