package po

import (
	"fmt"
	"strings"
)

// Format writes entries without wrapping their lines, so that a change to one shows as one line.
func Format(entries []*Entry) string {
	var out strings.Builder
	for i, e := range entries {
		if i > 0 {
			out.WriteByte('\n')
		}
		writeEntry(&out, e)
	}
	return out.String()
}

func writeEntry(out *strings.Builder, e *Entry) {
	for _, comment := range e.Comments {
		out.WriteString(comment + "\n")
	}
	if e.Context != "" {
		writeField(out, "msgctxt", e.Context)
	}
	writeField(out, "msgid", e.ID)
	if e.Plural == "" {
		writeField(out, "msgstr", e.Translations[0])
		return
	}
	writeField(out, "msgid_plural", e.Plural)
	for form, text := range e.Translations {
		writeField(out, fmt.Sprintf("msgstr[%d]", form), text)
	}
}

func writeField(out *strings.Builder, keyword, text string) {
	if !strings.Contains(text, "\n") {
		out.WriteString(keyword + " " + quote(text) + "\n")
		return
	}
	out.WriteString(keyword + " " + quote("") + "\n")
	for line := range strings.Lines(text) {
		out.WriteString(quote(line) + "\n")
	}
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\t", `\t`, "\n", `\n`)

func quote(text string) string { return `"` + escaper.Replace(text) + `"` }
