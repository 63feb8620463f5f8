package ics

import (
	"bytes"
	"hash/maphash"
	"strconv"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
)

// longestEvent bounds what a damaged feed can make us hold.
const longestEvent = 1 << 20

// An eventScanner gathers what matters of one VEVENT from its lines. It does not
// parse, since an event counts as unchanged only if its bytes are, however they are folded.
type eventScanner struct {
	version
	uid  uint64
	day  chrono.Day
	text []byte // unfolded, until the event ends

	// Most events share their stamp, so the last is kept.
	lastStamp string
	lastTime  time.Time
}

// add takes a line, and reports whether it ends an event.
func (s *eventScanner) add(line []byte) bool {
	isFolded := len(line) > 0 && line[0] == ' '
	if isFolded && len(s.text) < longestEvent {
		s.text = append(s.text, line[1:]...)
		return false
	}
	s.addProperty(line)
	ends := string(line) == "END:VEVENT"
	if ends || len(s.text) >= longestEvent {
		s.words = maphash.Bytes(seed, s.text)
		s.text = s.text[:0]
	}
	return ends
}

func (s *eventScanner) addProperty(line []byte) {
	const sequenceBits = 30 // so that one more is still an INTEGER of RFC 5545
	name, value, _ := bytes.Cut(line, []byte(":"))
	switch string(name) {
	case "UID":
		s.uid = maphash.Bytes(seed, value)
	case "DTSTAMP":
		s.stamp = s.parseStamp(value)
	case "SEQUENCE":
		sequence, _ := strconv.ParseUint(string(value), 10, sequenceBits)
		s.sequence = int(sequence)
	case "LAST-MODIFIED", "CATEGORIES": // the stamp again, and what the kind of event fixes
	case "DTSTART" + allDay, "DTSTART":
		date, _, _ := bytes.Cut(value, []byte("T"))
		s.day = dayOf(date)
		s.hashDate(line)
	case "DTEND" + allDay, "DTEND":
		s.hashDate(line)
	default:
		if string(line) == "BEGIN:VEVENT" {
			s.reset()
		}
		s.text = append(s.text, '\n')
		s.text = append(s.text, line...)
	}
}

func (s *eventScanner) reset() {
	s.version = version{}
	s.uid = 0
	s.day = 0
	s.text = s.text[:0]
}

func (s *eventScanner) hashDate(line []byte) { s.dates = 31*s.dates + maphash.Bytes(seed, line) }

// parseStamp gives the zero time for a damaged one.
func (s *eventScanner) parseStamp(value []byte) time.Time {
	if string(value) != s.lastStamp {
		s.lastStamp = string(value)
		s.lastTime, _ = time.Parse(stampLayout, s.lastStamp)
	}
	return s.lastTime
}

// isWhole reports whether the event's stamp and start could be read.
func (s *eventScanner) isWhole() bool { return !s.stamp.IsZero() && s.day != 0 }

func (s *eventScanner) contentOf(vevent []byte) content {
	for line := range bytes.Lines(vevent) {
		s.add(line[:len(line)-len("\r\n")])
	}
	return s.content
}

// dayOf reads YYYYMMDD, and gives 0 for anything else.
func dayOf(value []byte) chrono.Day {
	n, err := strconv.Atoi(string(value))
	if err != nil || len(value) != len("YYYYMMDD") {
		return 0
	}
	return civil.Gregorian.Day(n/10000, time.Month(n/100%100), n%100)
}
