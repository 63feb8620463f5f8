package ics

import (
	"bytes"
	"strings"

	ical "github.com/arran4/golang-ical"
)

// Enough for all that recurs, and a bound on what names a year.
const mostRemembered = 2048

// A lineWriter has the library escape and fold text, which is most of a feed's cost,
// once for each text that recurs.
type lineWriter struct {
	config *ical.SerializationConfiguration
	known  map[piece][]byte
}

// A piece is some text, and the property that it opens or "" if it goes on with one.
type piece struct {
	name ical.Property
	text string
}

// property starts each line of a text on a folded line of its own, so that it is the same wherever it recurs.
func (w *lineWriter) property(out *bytes.Buffer, name ical.Property, text string) error {
	for line := range strings.Lines(text) {
		if err := w.write(out, piece{name, line}); err != nil {
			return err
		}
		name = ""
	}
	if text == "" {
		return w.write(out, piece{name: name})
	}
	return nil
}

func (w *lineWriter) write(out *bytes.Buffer, p piece) error {
	if written, known := w.known[p]; known {
		out.Write(written)
		return nil
	}
	start := out.Len()
	property := ical.BaseProperty{IANAToken: string(p.name), Value: plain(p.text)}
	if err := property.SerializeTo(out, w.config); err != nil {
		return err
	}
	written := out.Bytes()[start:]
	if p.name == "" {
		written[0] = ' ' // in place of the colon
	}
	if len(w.known) < mostRemembered {
		w.known[p] = bytes.Clone(written)
	}
	return nil
}
