package po

import (
	"fmt"
	"strings"
	"testing"
)

// The syntax is that of the GNU gettext manual, "The Format of PO Files".
const sample = `#, fuzzy
msgctxt "month"
msgid "Iyyar"
msgstr "I\"yar\\"

msgid "{n} day"
msgid_plural "{n} days"
msgstr[0] "a day"
msgstr[1] ""
"{n}\n"
"days"
`

func TestACatalogueIsReadAndWrittenBack(t *testing.T) {
	entries, faults := Parse(sample)
	if len(entries) != 2 || faults != nil {
		t.Fatalf("got %v, with %v", entries, faults)
	}
	month, days := entries[0], entries[1]
	if month.Key != (Key{"month", "Iyyar"}) || month.Translations[0] != `I"yar\` || !month.Fuzzy() || month.Line != 3 {
		t.Errorf("got %+v", month)
	}
	if days.Plural != "{n} days" || days.Translations[1] != "{n}\ndays" || days.Fuzzy() {
		t.Errorf("got %+v", days)
	}
	if got := Format(entries); got != sample {
		t.Errorf("written back as %s", got)
	}
}

func TestAFaultIsNamedWithItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"msgid \"a\"\n":                                      "1 msgid \"a\" has no msgstr",
		"msgstr \"a\"\n":                                     "1 a message must start here",
		"msgid \"a\"\nmsgstr “b”":                            "2 replace the curly quotes",
		"msgid \"a\"\nmsgstr b":                              "2 the text must stand in double quotes",
		"msgid \"a\"\nmsgstr \"b":                            "2 the closing quote",
		"msgid \"a\"\nmsgstr \"b\"c\"":                       "2 a quote inside",
		"msgid \"a\"\nmsgstr \"\\q\"":                        "2 a backslash",
		"msgid \"a\"\nmsgstr \"\xe9\"":                       "2 this is not UTF-8",
		"msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[1] \"c\"":   "3 msgstr[0] is expected",
		"msgid \"a\"\nmsgstr \"\"\nmsgid \"a\"\nmsgstr \"\"": "3 msgid \"a\" is repeated from line 1",
	} {
		if _, faults := Parse(text); !strings.Contains(fmt.Sprint(faults), want) {
			t.Errorf("%q: got %v", text, faults)
		}
	}
}

// The rules are those of the gettext manual for English, Chinese and Russian.
func TestPluralForms(t *testing.T) {
	for header, want := range map[string]string{
		"":                      "[1 0 1 1 1 1]",
		"nplurals=1; plural=0;": "[0 0 0 0 0 0]",
		"nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;": "[2 0 1 2 2 0]",
	} {
		plurals, ok := ParsePlurals(header)
		var forms []int
		for _, n := range []int{0, 1, 2, 5, 11, 21} {
			forms = append(forms, plurals.Form(n))
		}
		if !ok || fmt.Sprint(forms) != want {
			t.Errorf("%s: got %v", header, forms)
		}
	}
	for _, broken := range []string{"two", "nplurals=2; plural=n==1 ? 0 : 2;"} {
		if _, ok := ParsePlurals(broken); ok {
			t.Errorf("%s is accepted", broken)
		}
	}
}

func TestATranslationKeepsItsHoles(t *testing.T) {
	source := &Entry{Key: Key{ID: "{name} on {day}"}}
	for text, want := range map[string]string{
		"{day}: {name}":       "",
		"{name}":              "lacks the hole {day}",
		"{name} {day} {year}": "{year} is not a hole",
	} {
		got := (&Entry{Key: source.Key, Translations: []string{text}}).Check(source, Plurals{Forms: 2})
		if !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s: got %q", text, got)
		}
	}
}
