package listing

import (
	"bufio"
	"io"
	"iter"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/language"
)

// Text writes one line for each event.
func Text(w io.Writer, events iter.Seq[feeds.Event]) error {
	return TextIn(w, events, convert.Gregorian)
}

// TextIn is Text with its dates in any calendar. Gregorian ones are ISO 8601,
// and before 1583 the line ends with the Julian date.
func TextIn(w io.Writer, events iter.Seq[feeds.Event], calendar *convert.Calendar) error {
	out := bufio.NewWriterSize(w, bufferSize)
	var words lineWords
	for event := range events {
		if words.long == nil || words.l != event.Language() {
			words = newLineWords(event.Language())
		}
		line := words.appendLine(out.AvailableBuffer(), &event, calendar)
		if _, err := out.Write(line); err != nil {
			return err
		}
	}
	return out.Flush()
}

// lineWords are those that come back on line after line.
type lineWords struct {
	l        *language.Language
	weekdays [7]string
	long     map[longEvent]string
	iso      isoWriter
}

// A longEvent fills several days.
type longEvent struct {
	title string
	days  int
}

func newLineWords(l *language.Language) lineWords {
	words := lineWords{l: l, long: map[longEvent]string{}}
	for weekday := range words.weekdays {
		words.weekdays[weekday] = l.ShortWeekday(time.Weekday(weekday))
	}
	return words
}

func (w *lineWords) withLength(event longEvent) string {
	const mostHeld = 100 // since a title can have its year in it
	title, isKnown := w.long[event]
	if !isKnown {
		title = w.l.Join(event.title, w.l.Days(event.days))
	}
	if !isKnown && len(w.long) < mostHeld {
		w.long[event] = title
	}
	return title
}

func (w *lineWords) appendLine(line []byte, event *feeds.Event, calendar *convert.Calendar) []byte {
	l := w.l
	if calendar.IsISO() {
		line = w.iso.append(line, event.First)
	} else {
		line = append(line, l.Date(calendar.Date(event.First))...)
	}
	line = append(line, ' ')
	line = append(line, w.weekdays[event.First.Weekday()]...)
	title := event.Caption()
	if event.Days() > 1 && event.Time.IsZero() {
		title = w.withLength(longEvent{title, event.Days()})
	}
	line = append(line, "  "...)
	line = append(line, title...)
	if language.IsMedieval(event.First) && !calendar.IsOldStyle() {
		line = append(line, "  ["...)
		if calendar.IsISO() {
			line = append(line, l.Gregorian(civil.ISO(event.First))...)
			line = append(line, " = "...)
		}
		line = append(line, l.CivilDate(event.First)...)
		line = append(line, ']')
	}
	return append(line, '\n')
}
