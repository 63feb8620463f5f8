// Package po reads and writes gettext catalogues. Unlike the libraries that we
// tried, it reports each fault with its line, which an operator's own file needs.
package po

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Key names a message.
type Key struct{ Context, ID string }

// An Entry is one message and its translation. The one with an empty ID is the header.
type Entry struct {
	Key
	Plural       string
	Translations []string // one, or one for each plural form
	Comments     []string // whole lines, with their #
	Line         int      // of its msgid
}

// Fuzzy reports whether the translation is marked as needing work.
func (e *Entry) Fuzzy() bool {
	return slices.ContainsFunc(e.Comments, func(c string) bool { return strings.HasPrefix(c, "#,") && strings.Contains(c, "fuzzy") })
}

// Translated reports whether any form has text.
func (e *Entry) Translated() bool { return strings.TrimSpace(strings.Join(e.Translations, "")) != "" }

// Header returns a field of the header.
func (e *Entry) Header(name string) string {
	for line := range strings.Lines(strings.Join(e.Translations, "")) {
		if key, value, _ := strings.Cut(line, ":"); strings.EqualFold(key, name) {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

// A Fault is one thing wrong at a line.
type Fault struct {
	Line    int
	Message string
}

type parser struct {
	entries []*Entry
	faults  []Fault
	entry   *Entry
	last    string  // the keyword last read in this entry
	field   *string // where a further string goes
	line    int
}

// Parse reads a catalogue whose lines end in LF. After a fault of syntax it returns that alone.
func Parse(text string) ([]*Entry, []Fault) {
	p := &parser{entry: &Entry{}}
	for line := range strings.Lines(text) {
		if p.line++; !utf8.ValidString(line) {
			return nil, []Fault{{p.line, "this is not UTF-8 text; save the file with the encoding UTF-8"}}
		}
		if p.read(strings.TrimSpace(line)); len(p.faults) > 0 {
			return nil, p.faults
		}
	}
	p.finish()
	seen := make(map[Key]int, len(p.entries))
	for _, e := range p.entries {
		if first := seen[e.Key]; first != 0 {
			p.faults = append(p.faults, Fault{e.Line, fmt.Sprintf("msgid %q is repeated from line %d; keep one of them", e.ID, first)})
		}
		seen[e.Key] = e.Line
	}
	return p.entries, p.faults
}

func (p *parser) faultf(format string, args ...any) {
	p.faults = append(p.faults, Fault{p.line, fmt.Sprintf(format, args...)})
}

func (p *parser) finish() {
	switch {
	case p.last == "":
		return
	case p.entry.Translations == nil:
		p.faults = append(p.faults, Fault{max(p.entry.Line, 1), fmt.Sprintf("msgid %q has no msgstr after it", p.entry.ID)})
	}
	p.entries = append(p.entries, p.entry)
	p.entry, p.last, p.field = &Entry{}, "", nil
}

func (p *parser) read(line string) {
	switch {
	case line == "":
	case line[0] == '#':
		if p.entry.Translations != nil {
			p.finish()
		}
		if p.entry.Comments = append(p.entry.Comments, line); strings.HasPrefix(line, "#~") {
			p.entry.Comments = nil // they were those of an obsolete entry
		}
	case line[0] == '"' && p.field != nil:
		*p.field += p.unquote(line)
	default:
		end := strings.IndexAny(line+" ", " \t\"\u00A0")
		if p.open(line[:end]); len(p.faults) == 0 {
			*p.field = p.unquote(strings.TrimSpace(line[end:]))
		}
	}
}

// open starts the field of a keyword, if it may stand here.
func (p *parser) open(keyword string) {
	if keyword == "msgctxt" || (keyword == "msgid" && p.last != "msgctxt") {
		p.finish()
	}
	e := p.entry
	next := "msgstr"
	if e.Plural != "" {
		next = fmt.Sprintf("msgstr[%d]", len(e.Translations))
	}
	switch {
	case keyword == "msgctxt":
		p.field = &e.Context
	case keyword == "msgid":
		p.field, e.Line = &e.ID, p.line
	case keyword == "msgid_plural" && p.last == "msgid":
		p.field = &e.Plural
	case keyword == next && e.Line != 0 && p.last != "msgstr":
		e.Translations = append(e.Translations, "")
		p.field = &e.Translations[len(e.Translations)-1]
	case e.Line == 0 || p.last == "msgstr":
		p.faultf(`a message must start here, as in msgid "Purim"`)
	default:
		p.faultf("%s is expected here", next)
	}
	p.last = keyword
}

var escapes = map[byte]byte{'n': '\n', 't': '\t', 'r': '\r', 'a': '\a', 'b': '\b', 'f': '\f', 'v': '\v', '"': '"', '\\': '\\'}

func (p *parser) unquote(quoted string) string {
	if strings.IndexAny(quoted, "“”„") == 0 || strings.HasSuffix(quoted, "”") {
		p.faultf("replace the curly quotes around the text with straight ones")
		return ""
	}
	if !strings.HasPrefix(quoted, `"`) {
		p.faultf("the text must stand in double quotes")
		return ""
	}
	var text strings.Builder
	for rest := quoted[1:]; ; {
		i := strings.IndexAny(rest, `"\`)
		switch {
		case i < 0 || (rest[i] == '\\' && i == len(rest)-1):
			p.faultf("the closing quote is missing")
		case rest[i] == '"' && i < len(rest)-1 && !strings.HasPrefix(strings.TrimSpace(rest[i+1:]), "#"):
			p.faultf(`a quote inside the text needs a backslash before it: \"`)
		case rest[i] == '"':
			return text.String() + rest[:i]
		case escapes[rest[i+1]] == 0:
			p.faultf(`a backslash in the text must be doubled: \\`)
		default:
			text.WriteString(rest[:i])
			text.WriteByte(escapes[rest[i+1]])
			rest = rest[i+2:]
			continue
		}
		return ""
	}
}

var quoting = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\t", `\t`, "\n", `\n`)

// Format writes entries without wrapping their lines, so that a change to one shows as one line.
func Format(entries []*Entry) string {
	var out strings.Builder
	field := func(keyword, text string) {
		out.WriteString(keyword + ` "`)
		if strings.Contains(text, "\n") {
			for line := range strings.Lines(text) {
				out.WriteString("\"\n\"" + quoting.Replace(line))
			}
			text = ""
		}
		out.WriteString(quoting.Replace(text) + "\"\n")
	}
	for i, e := range entries {
		if i > 0 {
			out.WriteByte('\n')
		}
		for _, comment := range e.Comments {
			out.WriteString(comment + "\n")
		}
		if e.Context != "" {
			field("msgctxt", e.Context)
		}
		if field("msgid", e.ID); e.Plural == "" {
			field("msgstr", e.Translations[0])
			continue
		}
		field("msgid_plural", e.Plural)
		for form, text := range e.Translations {
			field(fmt.Sprintf("msgstr[%d]", form), text)
		}
	}
	return out.String()
}

var hole = regexp.MustCompile(`\{\w+\}`)

// Holes returns the named holes of a text, such as "{year}", in order and each once.
func Holes(text string) []string {
	return slices.Compact(slices.Sorted(slices.Values(hole.FindAllString(text, -1))))
}
