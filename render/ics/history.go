package ics

import (
	"bufio"
	"bytes"
	"hash/maphash"
	"io"
	"time"
)

// A History is what an earlier feed said of each event. The zero History is empty.
type History struct{ versions map[string]version }

type version struct {
	stamp       time.Time
	fingerprint uint64
}

var seed = maphash.MakeSeed()

func fingerprint(vevent []byte) uint64 { return maphash.Bytes(seed, vevent) }

// ReadHistory reads a feed that Write wrote. The feed is the only store of its
// stamps, so nothing else can be lost. What is damaged in it is passed over.
//
// It scans lines and does not parse, since an event counts as unchanged only if its bytes are.
func ReadHistory(r io.Reader) History {
	history := History{map[string]version{}}
	var vevent []byte
	var uid string
	var stamp time.Time
	for lines := bufio.NewScanner(r); lines.Scan(); {
		line := lines.Bytes()
		if string(line) == "BEGIN:VEVENT" {
			vevent, uid, stamp = vevent[:0], "", time.Time{}
		}
		vevent = append(append(vevent, line...), "\r\n"...)
		if value, found := bytes.CutPrefix(line, []byte("UID:")); found {
			uid = string(value)
		} else if value, found := bytes.CutPrefix(line, []byte("DTSTAMP:")); found {
			stamp, _ = time.Parse(stampLayout, string(value))
		} else if string(line) == "END:VEVENT" && !stamp.IsZero() {
			history.versions[uid] = version{stamp, fingerprint(vevent)}
		}
	}
	return history
}
