package owndates

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"taqwim/feeds/phrase"
)

// An origin is a row of a file, or with row 0 the whole of it.
type origin struct {
	source string
	row    int
}

func (o origin) String() string {
	if o.row == 0 {
		return o.source
	}
	return fmt.Sprintf("%s: row %d", o.source, o.row)
}

// mostFaults bounds the work on a file that is no list at all.
const mostFaults = 1000

func (f *file) faultf(row int, format string, args ...any) {
	switch {
	case len(f.Faults) < mostFaults:
		f.Faults = append(f.Faults, fmt.Sprintf("%v: %s", origin{f.source, row}, fmt.Sprintf(format, args...)))
	case len(f.Faults) == mostFaults:
		f.Faults = append(f.Faults, fmt.Sprintf("%v: the rest is not read", origin{f.source, row}))
	}
}

func (f *file) isHopeless() bool { return f.isFull || len(f.Faults) > mostFaults }

// warnf takes the warnings of one format to be alike.
func (f *file) warnf(row int, format string, args ...any) {
	f.warnings.add(origin{f.source, row}, format, fmt.Sprintf(format, args...))
}

// warnings gathers those that are alike, so that a list of thousands gives a few lines.
type warnings []*similar

type similar struct {
	sort     string
	messages []string // the first few that differ
	origins  []origin
}

// fewRows is as many as get a line each.
const fewRows = 3

func (w *warnings) add(where origin, sort, message string) {
	i := slices.IndexFunc(*w, func(group *similar) bool { return group.sort == sort })
	if i < 0 {
		i = len(*w)
		*w = append(*w, &similar{sort: sort})
	}
	group := (*w)[i]
	group.origins = append(group.origins, where)
	if len(group.messages) < fewRows {
		group.messages = append(group.messages, message)
	}
}

func (w warnings) lines() (lines []string) {
	for _, group := range w {
		if len(group.origins) > fewRows || group.saysOneThing() {
			lines = append(lines, group.summary())
			continue
		}
		for i, message := range group.messages {
			lines = append(lines, fmt.Sprintf("%v: %s", group.origins[i], message))
		}
	}
	return lines
}

// saysOneThing is true of several rows that have the very same message.
func (s *similar) saysOneThing() bool {
	differs := func(message string) bool { return message != s.messages[0] }
	return len(s.origins) > 1 && s.origins[0].row != 0 && !slices.ContainsFunc(s.messages, differs)
}

func (s *similar) summary() string {
	const mostNamed = 8
	first, others := s.origins[0], s.origins[1:]
	rows := someRows(first.source, others, mostNamed)
	return fmt.Sprintf("%v: %s (and %d more like it: %s)", first, s.messages[0], len(others), rows)
}

// someRows names the first few, with their source where it changes.
func someRows(source string, origins []origin, most int) string {
	var names []string
	for i, o := range origins[:min(len(origins), most)] {
		switch {
		case o.source != source || o.row == 0:
			names = append(names, o.String())
		case i == 0:
			names = append(names, "row "+strconv.Itoa(o.row))
		default:
			names = append(names, strconv.Itoa(o.row))
		}
		source = o.source
	}
	if len(origins) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}

// A tally counts what came of the rows of a table, or the cards of a file.
type tally struct {
	rows, dates  int
	skippedRows  []origin
	skippedDates int      // of rows that gave another
	examples     []string // of both
	hadPartial   bool     // in any sheet
	earlier      int      // dates of the sheets before
}

func (t *tally) isEmpty() bool { return t.dates+t.earlier == 0 }

func (t *tally) noteSkip(row int, what string) {
	const mostExamples = 5
	if len(t.examples) < mostExamples {
		t.examples = append(t.examples, strings.TrimSpace(fmt.Sprintf("row %d %s", row, what)))
	}
}

// sumUp reports on a table or a file of cards, and warns once of all that was skipped.
func (f *file) sumUp(unit string, details []string) {
	t := f.tally
	f.tally = tally{earlier: t.earlier + t.dates, hadPartial: t.hadPartial}
	summary := fmt.Sprintf("%s: %s read, giving %s; %d skipped",
		f.source, phrase.Count(t.rows, unit), phrase.Count(t.dates, "date"), len(t.skippedRows))
	if len(t.skippedRows) > 0 {
		const mostNamed = 40
		summary += " (" + someRows(f.source, t.skippedRows, mostNamed) + ")"
	}
	f.Report = append(f.Report, summary)
	for _, detail := range details {
		f.Report = append(f.Report, "  "+detail)
	}
	f.warnOfSkips(t, unit)
}

func (f *file) warnOfSkips(t tally, unit string) {
	var counts []string
	if len(t.skippedRows) > 0 {
		counts = append(counts, phrase.Count(len(t.skippedRows), unit)+" with no full date")
	}
	if t.skippedDates > 0 {
		counts = append(counts, phrase.Count(t.skippedDates, "partial date")+" beside a full one")
	}
	if len(t.skippedRows)+t.skippedDates > len(t.examples) {
		t.examples = append(t.examples, "…")
	}
	if counts != nil {
		f.warnf(0, "skipped %s: %s", phrase.List(counts, "and"), strings.Join(t.examples, "; "))
	}
}
