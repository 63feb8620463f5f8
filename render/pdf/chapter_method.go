package pdf

import (
	"strings"

	"taqwim/templates"
)

// method sets the template's paragraphs. One that starts with # is a heading, and one with - is a source.
func (d *document) method(room box) {
	text, err := templates.Files.ReadFile("almanac/method.txt")
	if err != nil {
		d.failf("%v", err)
		return
	}
	body := bodyStyle.sized(min(10, room.w/16.2))
	for paragraph := range strings.SplitSeq(string(text), "\n\n") {
		switch paragraph = strings.Join(strings.Fields(paragraph), " "); paragraph[0] {
		case '#':
			room = d.heading(room, paragraph[2:])
		case '-':
			room = d.paragraph(room, paragraph[2:], body.sized(body.size-1))
		default:
			room = d.paragraph(room, paragraph, body)
		}
	}
}
