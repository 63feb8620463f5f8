// Package explain shows the working behind a date. Every figure is read from the engine's results.
package explain

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
)

// A Topic is something that can be explained for a year.
type Topic struct {
	Name, Summary string
	HebrewYear    bool // else a civil year
	write         func(r *report, year int, in hebrew.Intercalation)
}

// Topics returns every topic.
func Topics() []Topic {
	return []Topic{
		{"rosh-hashanah", "the molad, each postponement, and the year's length and type", true, roshHashanah},
		{"molad", "each molad beside al-Battānī's and Maimonides' conjunctions", true, moladot},
		{"passover", "both intercalations, and statements VIII and IX", false, passover},
		{"easter", "both readings of al-Qâ'inî, beside the churches' dates", false, easters},
		{"uighur", "the mean and true new moons, and the place of the leap month", false, uighurYear},
	}
}

// LastYear returns the last year that the topic takes. The first is 1.
func (t Topic) LastYear() int {
	if t.HebrewYear {
		return hebrew.Period
	}
	return civil.MaxYear
}

// Write explains one year. The intercalation matters only to topics that take a Hebrew year.
func (t Topic) Write(w io.Writer, year int, in hebrew.Intercalation) error {
	return writeReport(w, func(r *report) { t.write(r, year, in) })
}

// A report is lines of text in which tabs part the columns.
type report struct{ *tabwriter.Writer }

func writeReport(w io.Writer, fill func(*report)) error {
	var text bytes.Buffer
	r := &report{tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)}
	fill(r)
	if err := r.Flush(); err != nil {
		return err
	}
	_, err := text.WriteTo(w)
	return err
}

func (r *report) titlef(format string, args ...any) {
	_, _ = fmt.Fprintf(r, format+"\n", args...) // it writes to memory
}

func (r *report) headingf(format string, args ...any) { r.titlef("\n"+format, args...) }

func (r *report) linef(format string, args ...any) { r.titlef("  "+format, args...) }

// prose puts each sentence on a line of its own.
func (r *report) prose(text string) { r.linef("%s", strings.ReplaceAll(text, ". ", ".\n  ")) }

func intercalationName(in hebrew.Intercalation) string {
	if in == hebrew.Qaini {
		return "al-Qâ'inî's intercalation"
	}
	return "the present intercalation"
}
