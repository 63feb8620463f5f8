package ics

import (
	"bytes"
	"strings"

	ical "github.com/arran4/golang-ical"
)

// Enough for all that recurs, and a bound on what names a year.
const mostRemembered = 2048

// A liner has the library escape and fold text, which is most of a feed's cost, once for each text that recurs.
type liner struct {
	config *ical.SerializationConfiguration
	known  map[piece][]byte
}

// A piece is some text, and the property that it opens or "" if it goes on with one.
type piece struct {
	name ical.Property
	text string
}

// property starts each line of a text on a folded line of its own, so that it is the same wherever it recurs.
func (l *liner) property(out *bytes.Buffer, name ical.Property, text string) error {
	for line := range strings.Lines(text) {
		if err := l.write(out, piece{name, line}); err != nil {
			return err
		}
		name = ""
	}
	if text == "" {
		return l.write(out, piece{name: name})
	}
	return nil
}

func (l *liner) write(out *bytes.Buffer, p piece) error {
	if written, known := l.known[p]; known {
		out.Write(written)
		return nil
	}
	start := out.Len()
	if err := (&ical.BaseProperty{IANAToken: string(p.name), Value: plain(p.text)}).SerializeTo(out, l.config); err != nil {
		return err
	}
	written := out.Bytes()[start:]
	if p.name == "" {
		written[0] = ' ' // in place of the colon
	}
	if len(l.known) < mostRemembered {
		l.known[p] = bytes.Clone(written)
	}
	return nil
}
