// Package owndates reads lists of yahrzeits, birthdays and other dates, as people keep them.
// It drops and guesses nothing in silence, and never writes to a file.
package owndates

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"taqwim/cmd/publish/internal/dates"
	"taqwim/cmd/publish/internal/textfile"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
)

// The limits of one file, and of the files of one feed or almanac together.
const (
	MaxRows = 50_000
	maxMiB  = 20
)

const (
	longestName = 200 // characters
	longestNote = 2000
)

// A List is what some files hold. Each remark names its file and row.
type List struct {
	Dates            []feeds.OwnDate
	Faults, Warnings []string

	seen map[string]firstSeen
}

type firstSeen struct {
	index int
	where string
}

// Read reads some files. The order is for those whose dates do not settle it.
func Read(paths []string, order dates.Order) *List {
	list := &List{seen: map[string]firstSeen{}}
	for _, path := range paths {
		f := &file{List: list, path: path, order: order}
		if data, err := textfile.Read(path, maxMiB); err != nil {
			f.faultf(0, "cannot read the dates: %v", err)
		} else {
			f.read(data)
		}
	}
	if len(list.Dates) > MaxRows {
		list.Faults = append(list.Faults, fmt.Sprintf("%s: there are more dates than the limit of %d", strings.Join(paths, ", "), MaxRows))
	}
	list.seen = nil
	return list
}

// A file is one that is being read.
type file struct {
	*List
	path, sheet string
	order       dates.Order
	warned      map[string]bool
}

func (f *file) where(row int) string {
	place := f.path
	if f.sheet != "" {
		place += ": sheet " + f.sheet
	}
	if row > 0 {
		place += fmt.Sprintf(": row %d", row)
	}
	return place
}

func (f *file) faultf(row int, format string, args ...any) {
	f.Faults = append(f.Faults, f.where(row)+": "+fmt.Sprintf(format, args...))
}

func (f *file) warnf(row int, format string, args ...any) {
	f.Warnings = append(f.Warnings, f.where(row)+": "+fmt.Sprintf(format, args...))
}

// warnOnce is for what would be said of many rows.
func (f *file) warnOnce(row int, message string) {
	if f.warned == nil {
		f.warned = map[string]bool{}
	}
	if !f.warned[message] {
		f.warned[message] = true
		f.warnf(row, "%s", message)
	}
}

func (f *file) read(data []byte) {
	dates, faults, warnings := len(f.Dates), len(f.Faults), len(f.Warnings)
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		f.readWorkbook(data)
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		f.faultf(0, "this is an old Excel file, or one with a password; save it as a plain xlsx or CSV")
	default:
		f.readText(textfile.Decode(data))
	}
	// This is how a failed export looks, and publishing it would empty the feed.
	if f.sheet = ""; len(f.Dates) == dates && len(f.Faults) == faults && (len(f.Warnings) == warnings || dates == 0) {
		f.faultf(0, "it holds no dates that can be used")
	}
}

func (f *file) readText(text string) {
	row := 0
	for line := range strings.Lines(text) {
		if row++; !utf8.ValidString(line) || strings.Contains(line, "\x00") {
			f.faultf(row, "this is not UTF-8 text, perhaps a legacy code page such as Windows-1252 or 1255; save the file as CSV UTF-8, or as xlsx")
			return
		}
	}
	if start := strings.TrimSpace(text); len(start) >= 11 && strings.EqualFold(start[:11], "BEGIN:VCARD") {
		f.readContacts(text)
	} else if rows, ok := f.splitText(text); ok && !f.readTable(rows) && len(rows) > 0 {
		f.faultf(0, "%s", noHeader)
	}
}

// add keeps a date. Two rows for one date become one, whichever comes first.
func (f *file) add(row int, date feeds.OwnDate) {
	switch {
	case date.Name == "":
		f.faultf(row, "the name is missing")
		return
	case utf8.RuneCountInString(date.Name) > longestName || utf8.RuneCountInString(date.Note) > longestNote:
		f.faultf(row, "a name may have %d characters and a note %d; check that its quotes are closed", longestName, longestNote)
		return
	}
	key := date.Key()
	first, repeated := f.seen[key]
	if !repeated {
		f.seen[key], f.Dates = firstSeen{len(f.Dates), f.where(row)}, append(f.Dates, date)
		return
	}
	f.warnf(row, "this repeats %s, so the two are one event", first.where)
	kept := &f.Dates[first.index]
	notes := slices.Concat(strings.Split(kept.Note, "\n"), strings.Split(date.Note, "\n"))
	if kept.Note != date.Note && len(kept.Note) < longestNote {
		kept.Note = strings.TrimSpace(strings.Join(slices.Compact(slices.Sorted(slices.Values(notes))), "\n"))
	}
	kept.Name = min(kept.Name, date.Name)
	kept.Customs = slices.Compact(slices.SortedFunc(slices.Values(slices.Concat(kept.Customs, date.Customs)), cmp.Compare[hebrew.Custom]))
}
