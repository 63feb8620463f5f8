package owndates

import (
	"cmp"
	"io"
	"mime/quotedprintable"
	"strings"
	"unicode/utf8"

	"github.com/emersion/go-vcard"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/feeds"
)

var (
	cardStart = lazy.Regexp(`(?im)^[ \t]*BEGIN:VCARD[ \t]*$`)
	cardEnd   = lazy.Regexp(`(?im)^[ \t]*END:VCARD\s*$`)
	// Android's exports break a long name with an equals sign, which the library does not know.
	softBreak = lazy.Regexp(`=\n=`)
	noYear    = lazy.Regexp(`^(--|1604|0000)`) // Apple writes 1604
)

var cardDates = []struct {
	property string
	kind     feeds.Kind
}{{"DEATHDATE", feeds.Yahrzeit}, {vcard.FieldBirthday, feeds.Birthday}, {vcard.FieldAnniversary, feeds.Anniversary}, {"X-ANNIVERSARY", feeds.Anniversary}, {"X-ABDATE", feeds.Anniversary}}

// readContacts decodes one card at a time, so that a fault has the row at which its card begins.
func (f *file) readContacts(text string) {
	starts, row, counted := cardStart().FindAllStringIndex(text, MaxRows+1), 1, 0
	if len(starts) > MaxRows {
		f.faultf(0, "it has more cards than the limit of %d", MaxRows)
		return
	}
	for i, start := range starts {
		end := len(text)
		if i+1 < len(starts) {
			end = starts[i+1][0]
		}
		row, counted = row+strings.Count(text[counted:start[0]], "\n"), start[0]
		body := cardEnd().ReplaceAllString(softBreak().ReplaceAllString(text[start[1]:end], "="), "END:VCARD")
		card, err := vcard.NewDecoder(strings.NewReader("BEGIN:VCARD" + body)).Decode()
		if err != nil {
			f.faultf(row, "this card has no END:VCARD; the file may be cut short")
			continue
		}
		f.readCard(row, card)
	}
}

func (f *file) readCard(row int, card vcard.Card) {
	name := textOf(card.Get(vcard.FieldFormattedName))
	if parts := strings.Split(textOf(card.Get(vcard.FieldName))+";", ";"); name == "" {
		name = cmp.Or(tidy(parts[1]+" "+parts[0]), textOf(card.Get(vcard.FieldOrganization)))
	}
	if !utf8.ValidString(name) || strings.ContainsRune(name, utf8.RuneError) {
		f.faultf(row, "the name is not UTF-8 text, perhaps a legacy code page; export the contacts as vCard 3 or 4")
		return
	}
	for _, date := range cardDates {
		for _, field := range card[date.property] {
			text := tidy(field.Value)
			if day, _, timed := strings.Cut(text, "T"); timed && strings.Trim(day, "-0123456789") == "" {
				text = day
			}
			switch {
			case text == "":
			case noYear().MatchString(text) || field.Params.Get("X-APPLE-OMIT-YEAR") != "":
				f.warnf(row, "the %s of %s has no year, so no Hebrew date follows, and it is skipped", date.kind, choice.Quote(name))
			case date.kind != feeds.Yahrzeit && card.Value("DEATHDATE") != "":
				f.warnOnce(row, "where a card has a date of death, its birthday and anniversary are not listed")
			default:
				f.addEntry(entry{row: row, text: text, order: f.order, OwnDate: feeds.OwnDate{Kind: date.kind, Name: name}})
			}
		}
	}
}

func textOf(field *vcard.Field) string {
	if field == nil {
		return ""
	}
	if strings.EqualFold(field.Params.Get("ENCODING"), "QUOTED-PRINTABLE") {
		decoded, _ := io.ReadAll(quotedprintable.NewReader(strings.NewReader(field.Value)))
		return tidy(string(decoded))
	}
	return tidy(strings.ReplaceAll(field.Value, `\;`, ";"))
}
