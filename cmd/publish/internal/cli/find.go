package cli

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/dates"
	"taqwim/cmd/publish/internal/dayjson"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/uighur"
	"taqwim/feeds/language"
	"taqwim/feeds/phrase"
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
			clues, cluesErr := dates.ReadClues(args...)
			format, formatErr := choice.Pick("format", format, formats)
			if err := errors.Join(cluesErr, formatErr); err != nil {
				return err
			}
			a.warn(clues.Warnings)
			span, err := a.searchSpan(clues, from, to)
			if err != nil {
				return err
			}
			if format == "json" {
				return failed(writeMatchesAsJSON(a.stdout, clues.Search(span)))
			}
			return failed(writeMatches(a.stdout, clues.Meanings(), clues.Search(span)))
		},
	}
	command.Flags().StringVar(&from, "from", "", "the first `DATE` or civil year")
	command.Flags().StringVar(&to, "to", "", "the last `DATE` or civil year")
	addFormatFlag(command, &format, formats)
	return command
}

func (a *app) searchSpan(clues *dates.Clues, from, to string) (chrono.Span, error) {
	const first, last, length = 1200, 1500, 300
	span, today := civil.Supported(), a.localToday()
	if err := errors.Join(a.readEnd("from", from, today, civilYear, &span.First), a.readEnd("to", to, today, civilYear, &span.Last)); err != nil {
		return span, err
	}
	if _, given := clues.Years(); given || (from != "" && to != "") {
		if a.doubtEnd(from); from+to != "" {
			a.sayf("the search is limited to the days from %s to %s", phrase.Day(span.First), phrase.Day(span.Last))
		}
		return span, checkOrder(span)
	}
	start, end := civil.Gregorian.YearOf(span.First), civil.Gregorian.YearOf(span.Last)
	if to == "" {
		if end = last; start > last {
			end = min(start+length, civil.MaxYear)
		}
		span.Last = civilYear(end).Last
	}
	if from == "" {
		if start = first; end < first {
			start = max(end-length, civil.MinYear)
		}
		span.First = max(civilYear(start).First, civil.Supported().First)
	}
	a.sayf("no clue gives a year by number, so the search covers %s; --from and --to change that", phrase.Years(start, end))
	return span, nil
}

// civilYear is a Julian year before 1583, as in the results.
func civilYear(year int) chrono.Span {
	span := civil.Gregorian.Years(year, year)
	if language.IsMedieval(span.First) {
		return civil.Julian.Years(year, year)
	}
	return span
}

func isNear(m dates.Match) bool {
	clue, _ := m.Miss()
	return clue != ""
}

func writeMatches(w io.Writer, meanings []string, matches []dates.Match) error {
	out := bufio.NewWriter(w) // Flush repeats its first error
	printf := func(format string, args ...any) { _, _ = fmt.Fprintf(out, format, args...) }
	exact := slices.IndexFunc(matches, isNear)
	if exact < 0 {
		exact = len(matches)
	}
	printf("Read as: %s\n\n%s\n", strings.Join(meanings, "; "), [...]string{"No day fits.", "1 day fits:", fmt.Sprint(exact, " days fit:")}[min(exact, 2)])
	const mostNear = 200
	for i, m := range matches[:min(len(matches), exact+mostNear)] {
		if i == exact {
			printf("\nNear misses:\n")
		}
		date := convert.Uighur.Date(m.Day)
		printf("  %s = %v = %d %s, year of the %s; JDN %d\n", phrase.Day(m.Day), convert.Hijri.Date(m.Day),
			date.Day, date.Month.Name, uighur.NewYear(date.Year).Sexagenary().Animal().English, m.Day)
		if clue, why := m.Miss(); clue != "" {
			printf("    fails %s: %s\n", choice.Quote(clue), why)
		}
		if manuscript := dayjson.InManuscripts(m.Day); manuscript != nil {
			printf("    the Zīj's own table has %s\n", manuscript.Text)
		}
	}
	if more := len(matches) - exact - mostNear; more > 0 {
		printf("  and %d more, which --format json lists\n", more)
	}
	return out.Flush()
}

func writeMatchesAsJSON(w io.Writer, matches []dates.Match) error {
	out, separator := bufio.NewWriter(w), "\n"
	_ = out.WriteByte('[')
	for _, m := range matches {
		clue, why := m.Miss()
		object, _ := json.Marshal(struct {
			JDN        chrono.Day          `json:"jdn"`
			Date       string              `json:"date"`
			Exact      bool                `json:"exact"`
			Misses     []string            `json:"misses"`
			Why        string              `json:"why,omitempty"`
			Manuscript *dayjson.Manuscript `json:"manuscript,omitempty"`
		}{m.Day, civil.ISO(m.Day), clue == "", nonEmpty(clue), why, dayjson.InManuscripts(m.Day)})
		_, _ = out.WriteString(separator + string(object))
		separator = ",\n"
	}
	_, _ = out.WriteString("\n]\n")
	return out.Flush()
}
