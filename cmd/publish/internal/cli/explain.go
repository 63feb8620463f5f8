package cli

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/dates"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds/phrase"
	"taqwim/feeds/working"
	"taqwim/render/plain"
)

var topicSynonyms = choice.Synonyms{"passover": "pesach", "rosh-hashanah": "rosh hashana", "uighur": "uyghur", "easter": "orthodox easter,western easter"}

func yearKind(topic working.Topic) string {
	if topic.HebrewYear {
		return "Hebrew year"
	}
	return "civil year"
}

func (a *app) explainCommand() *cobra.Command {
	var calendar string
	var names, help []string
	for _, topic := range working.Topics() {
		names = append(names, topic.Name)
		help = append(help, fmt.Sprintf("  %-14s %-12s %s", topic.Name, yearKind(topic), topic.Summary))
	}
	calendars := []string{convert.Hebrew.Name, convert.HebrewQaini.Name}
	command := &cobra.Command{
		Use:   "explain TOPIC YEAR",
		Short: "Show the working behind a date",
		Long:  "Show the working behind a date, step by step.\n\nTopics:\n" + strings.Join(help, "\n"),
		Example: `  publish explain rosh-hashanah 5790
  publish explain rosh-hashanah 4615 --calendar hebrew-qaini
  publish explain uighur 1273`,
		ValidArgs: names,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) < 2 {
				return fmt.Errorf("explain needs a topic (%s) and a year, as in: publish explain easter 2027", phrase.List(names, "or"))
			}
			last := len(args) - 1
			topic, err := choice.Of("topic", strings.Join(args[:last], " "), working.Topics(), func(t working.Topic) string { return t.Name }, topicSynonyms)
			if err != nil {
				return err
			}
			typed := strings.TrimSpace(args[last])
			year, err := strconv.Atoi(typed)
			if err != nil || year < 1 || year > topic.LastYear() {
				return fmt.Errorf("%s takes a %s from 1 to %d, not %s", topic.Name, yearKind(topic), topic.LastYear(), choice.Quote(typed))
			}
			if doubt := dates.DoubtCivilYear(year); doubt != "" && !topic.HebrewYear {
				a.sayf("warning: %s", doubt)
			}
			name, err := choice.Pick("calendar", calendar, calendars)
			if err != nil {
				return err
			}
			in := hebrew.Present
			if name == convert.HebrewQaini.Name {
				in = hebrew.Qaini
			}
			return failed(plain.Write(a.stdout, topic.Explain(nil, year, in)))
		},
	}
	command.Flags().StringVar(&calendar, "calendar", calendars[0], "for a Hebrew year, the calendar's `NAME`: "+phrase.List(calendars, "or"))
	offer(command, "calendar", calendars)
	return command
}
