package pdf

import (
	"taqwim/engine/convert"
	"taqwim/feeds/language"
)

var layoutWords = map[Layout]struct{ title, contents language.Message }{
	Book: {"Desk almanac", "A page for each month, and chapters that show how the dates come about."},
	Wall: {"Wall calendar", "Twelve landscape months with room to write."},
}

var paperNames = map[Paper]language.Message{
	A4: "paper|A4", A3: "paper|A3", A5: "paper|A5", Letter: "paper|Letter", Legal: "paper|Legal", Tabloid: "paper|Tabloid",
}

// Describe says what kind of almanac this is, for someone who has yet to open it.
func (a Almanac) Describe(l *language.Language) (title, description string) {
	words := layoutWords[a.Layout]
	return l.Text(words.title), l.Sentences(l.Text(words.contents), l.Text("{paper} paper, {calendar} dates, weeks from {weekday}.",
		"paper", l.Text(paperNames[a.Paper]), "calendar", l.Name(language.Calendars, convert.Civil(a.Calendar).Title), "weekday", l.Weekday(a.WeekStarts)))
}

// DescribeFile says what can be told of a file that [Write] wrote, whose settings are no longer known.
func DescribeFile(l *language.Language, file []byte) string {
	layout, paper, known := identify(file)
	if !known {
		return l.Text("As they were made at the time.")
	}
	return l.Text("As they were made at the time: {layout}, {paper} paper.", "layout", l.Text(layoutWords[layout].title), "paper", l.Text(paperNames[paper]))
}
