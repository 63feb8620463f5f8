package ics

import (
	"bufio"
	"bytes"
	"hash/maphash"
	"io"
	"math"
	"strconv"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
)

// A History is what an earlier feed said of each event. The zero History is empty.
//
// The feed is the only store of its stamps and sequences, so nothing else can
// be lost. What is damaged in it is passed over.
type History struct{ *memory }

// A version is one event as it was published.
type version struct {
	stamp    time.Time // zero if it never was
	sequence int
	content
}

// A content tells whether an event has changed, and whether it has moved.
type content struct{ dates, words uint64 }

// A feed is in order of date, so only a stretch of it need be held: at least
// this many events, and all within the furthest that a rule can move one.
const (
	fewestHeld = 8192
	reach      = 400 // days
)

// longestEvent bounds what a damaged feed can make us hold.
const longestEvent = 1 << 20

type memory struct {
	lines    *bufio.Scanner // nil once all is read
	limit    int
	versions map[uint64]version // by the hash of the UID
	held     []heldEvent        // oldest first
	span     chrono.Span
	event    summary
}

type heldEvent struct {
	uid uint64
	day chrono.Day
}

var seed = maphash.MakeSeed()

// ReadHistory reads all of a feed that Write wrote.
func ReadHistory(r io.Reader) History {
	history := FollowHistory(r)
	history.limit = math.MaxInt
	history.advance(0)
	return history
}

// FollowHistory reads a feed in step with the Write that it is given to, so that memory
// does not grow with its length. It serves one Write, whose events must be in order of date.
func FollowHistory(r io.Reader) History {
	lines := bufio.NewScanner(r)
	lines.Buffer(make([]byte, 64<<10), 64<<10)
	return History{&memory{lines: lines, limit: fewestHeld, versions: map[uint64]version{}}}
}

// Span returns the first and last day on which an event of the earlier feed started, if it had any.
func (h History) Span() (chrono.Span, bool) {
	if h.memory == nil {
		return chrono.Span{}, false
	}
	h.advance(civil.Supported().Last)
	return h.span, len(h.held) > 0
}

func (m *memory) find(uid string, day chrono.Day) version {
	if m == nil {
		return version{}
	}
	m.advance(day)
	return m.versions[maphash.String(seed, uid)]
}

// advance reads on past a day, and forgets what lies well before it.
func (m *memory) advance(day chrono.Day) {
	for m.lines != nil && (len(m.held) < m.limit || m.span.Last <= day.Add(reach)) {
		if !m.lines.Scan() {
			m.lines = nil
			return
		}
		if !m.event.add(m.lines.Bytes()) || m.event.stamp.IsZero() || m.event.day == 0 {
			continue
		}
		if m.span.Last = m.event.day; len(m.held) == 0 {
			m.span.First = m.event.day
		}
		m.versions[m.event.uid], m.held = m.event.version, append(m.held, heldEvent{m.event.uid, m.event.day})
		for len(m.held) > m.limit && m.held[0].day < day.Add(-reach) {
			delete(m.versions, m.held[0].uid)
			m.held = m.held[1:]
		}
	}
}

// A summary gathers what matters of one VEVENT from its lines. It does not
// parse, since an event counts as unchanged only if its bytes are, however they are folded.
type summary struct {
	uid       uint64
	day       chrono.Day
	lastStamp string
	lastTime  time.Time
	text      []byte // unfolded, until the event ends
	version
}

// add takes a line, and reports whether it ends an event.
func (s *summary) add(line []byte) bool {
	mix := func(hash uint64) uint64 { return 31*hash + maphash.Bytes(seed, line) }
	if len(line) > 0 && line[0] == ' ' && len(s.text) < longestEvent {
		s.text = append(s.text, line[1:]...)
		return false
	}
	name, value, _ := bytes.Cut(line, []byte(":"))
	switch string(name) {
	case "UID":
		s.uid = maphash.Bytes(seed, value)
	case "DTSTAMP":
		if string(value) != s.lastStamp { // most events share theirs
			s.lastStamp = string(value)
			s.lastTime, _ = time.Parse(stampLayout, s.lastStamp)
		}
		s.stamp = s.lastTime
	case "SEQUENCE":
		sequence, _ := strconv.ParseUint(string(value), 10, 30)
		s.sequence = int(sequence)
	case "LAST-MODIFIED", "CATEGORIES": // the stamp again, and what the kind of event fixes
	case "DTSTART" + allDay, "DTSTART":
		date, _, _ := bytes.Cut(value, []byte("T"))
		s.day, s.dates = dayOf(date), mix(s.dates)
	case "DTEND" + allDay, "DTEND":
		s.dates = mix(s.dates)
	default:
		if string(line) == "BEGIN:VEVENT" {
			s.uid, s.day, s.version, s.text = 0, 0, version{}, s.text[:0]
		}
		s.text = append(append(s.text, '\n'), line...)
	}
	if string(line) != "END:VEVENT" && len(s.text) < longestEvent {
		return false
	}
	s.words, s.text = maphash.Bytes(seed, s.text), s.text[:0]
	return string(line) == "END:VEVENT"
}

func (s *summary) of(vevent []byte) content {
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
