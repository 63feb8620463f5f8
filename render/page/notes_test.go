package page

import (
	"io"
	"testing"

	"taqwim/feeds/language"
)

func TestTheWordingOfANotesLinkStaysText(t *testing.T) {
	wording, faults, _ := language.ParseWording(`msgid "Note {number}"
msgstr "\"><mark>{number}</mark>"
`)
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	year := Year{Frame: englishFrame(t), Number: 2027, Events: eventsOf2027("torah-portions", "hebrew-festivals")}
	year.Language = year.Language.With(wording)
	page := parse(t, func(w io.Writer) error { return WriteYear(w, year) })
	if len(elements(page, "sup")) == 0 || len(elements(page, "mark")) > 0 {
		t.Error("there is no link to a note, or its wording became markup")
	}
}
