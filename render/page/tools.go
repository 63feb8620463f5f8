package page

import (
	"io"
	"net/url"
	"slices"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/feeds/language"
	"taqwim/feeds/working"
	"taqwim/render/pdf"
)

// A Form is what a visitor filled in, and what was wrong with it or doubtful. Those messages are in English.
type Form struct {
	Frame
	Values   url.Values
	Fault    string
	Warnings []string
}

// An option is one choice of a form.
type option struct {
	Value, Name string
	Chosen      bool
}

func (f Form) option(key, value, name string) option {
	chosen := strings.Split(strings.ToLower(strings.ReplaceAll(strings.Join(f.Values[key], ","), " ", "")), ",")
	return option{Value: value, Name: name, Chosen: slices.Contains(chosen, value)}
}

// A field is a menu.
type field struct {
	Key, Label string
	Options    []option
}

// field keeps a value that is none of the choices, so that the form stays as it was filled in.
func (f Form) field(key string, label language.Message, valuesAndNames ...string) field {
	menu := field{Key: key, Label: f.Language.Text(label)}
	for pair := range slices.Chunk(valuesAndNames, 2) {
		menu.Options = append(menu.Options, f.option(key, pair[0], pair[1]))
	}
	if typed := f.Values.Get(key); typed != "" && !slices.ContainsFunc(menu.Options, func(o option) bool { return o.Chosen }) {
		menu.Options = append(menu.Options, option{Value: typed, Name: typed, Chosen: true})
	}
	return menu
}

func (f Form) calendars(all []*convert.Calendar) (valuesAndNames []string) {
	for _, calendar := range all {
		valuesAndNames = append(valuesAndNames, calendar.Name, f.Language.Name(language.Calendars, calendar.Title))
	}
	return valuesAndNames
}

type workingView struct {
	Form
	Menu    field
	Day     chrono.Day
	Working *document
}

func (f Form) withWorking(menu field, result *working.Document) workingView {
	content := workingView{Form: f, Menu: menu}
	if result != nil {
		content.Working = documentOf(f.Language, *result)
	}
	return content
}

// WriteConverter writes the converter, with a day unless that is nil.
func WriteConverter(w io.Writer, f Form, day *chrono.Day) error {
	l := f.Language
	content := f.withWorking(f.field("calendar", "form|Calendar", append([]string{"", l.Text("As the date itself says")}, f.calendars(convert.Calendars())...)...), nil)
	if day != nil {
		content.Day, content.Working = *day, documentOf(l, working.Conversion(l, *day))
	}
	return write(w, "convert.html", view[workingView]{f.Frame, l.Text("Convert a date"), content})
}

var topicNames = []struct {
	name  string
	label language.Message
}{
	{"rosh-hashanah", "Rosh Hashanah, for a Hebrew year"}, {"molad", "The molad, for a Hebrew year"}, {"passover", "Passover, for a civil year"},
	{"easter", "Easter, for a civil year"}, {"uighur", "The Uighur months, for a civil year"},
	{"day", "The Uighur date, for a day"}, {"khwarizmi", "Al-Khwārizmī's sun and moon, for a day"},
}

// WriteExplanation writes the form that asks for a topic, with its working unless that is nil.
func WriteExplanation(w io.Writer, f Form, result *working.Document) error {
	var topics []string
	for _, topic := range topicNames {
		topics = append(topics, topic.name, f.Language.Text(topic.label))
	}
	return write(w, "explain.html", view[workingView]{f.Frame, f.Language.Text("Show the working"), f.withWorking(f.field("topic", "form|Topic", topics...), result)})
}

// A Made is a visitor's own feed and almanac.
type Made struct {
	Feed     Feed
	Almanac  string // its address, relative to the form
	Upcoming []feeds.Event
	NoTimes  bool // a place was given, but its times were not chosen
}

type makerView struct {
	Form
	Series            []group[option]
	Only, Except      []option
	Reading, Printing []field
	Made              *Made
}

var categoryNames = []struct {
	name  string
	label language.Message
}{
	{"rest-days", "Days of rest"}, {"major", "Major days"}, {"minor", "Minor days"}, {"fasts", "Fasts"}, {"eves", "Eves"},
	{"modern", "Israel's modern days"}, {"sabbaths", "Special Sabbaths"}, {"historical", "Historical dates"}, {"times", "category|Times"},
}

// WriteMaker writes the form for a visitor's own feed, under what it made unless that is nil.
func WriteMaker(w io.Writer, f Form, calendars []*convert.Calendar, made *Made) error {
	l, content := f.Language, makerView{Form: f, Made: made}
	open := slices.DeleteFunc(feeds.All(), func(s *feeds.Series) bool { return s.Name == "own-dates" })
	for _, g := range byTradition(l, open, func(s *feeds.Series) Tradition { return TraditionOf(s) }) {
		options := group[option]{Name: g.Name}
		for _, series := range g.Items {
			options.Items = append(options.Items, f.option("series", string(series.Name), l.Text(language.Message(series.Title))))
		}
		content.Series = append(content.Series, options)
	}
	for _, category := range categoryNames {
		content.Only = append(content.Only, f.option("only", category.name, l.Text(category.label)))
		content.Except = append(content.Except, f.option("except", category.name, l.Text(category.label)))
	}
	var languages, layouts, papers []string
	for _, name := range language.Names() {
		languages = append(languages, name, language.OwnName(name))
	}
	for _, layout := range pdf.Layouts() {
		layouts = append(layouts, string(layout), layout.Name(l))
	}
	for _, paper := range pdf.Papers() {
		papers = append(papers, string(paper), paper.Name(l))
	}
	content.Reading = []field{
		f.field("language", "form|Language", languages...),
		f.field("region", "form|Festivals as kept", "", l.Text("Where the place is"), "diaspora", l.Text("Outside Israel"), "israel", l.Text("In Israel")),
		f.field("custom", "form|Custom", "", l.Text("custom|Ashkenazi"), "sephardi", l.Text("custom|Sephardi")),
	}
	content.Printing = []field{f.field("layout", "form|Layout", layouts...), f.field("paper", "form|Paper", papers...), f.field("calendar", "form|Calendar", f.calendars(calendars)...)}
	return write(w, "custom.html", view[makerView]{f.Frame, l.Text("Make your own calendar"), content})
}
