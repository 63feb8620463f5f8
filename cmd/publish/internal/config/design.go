package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"taqwim/cmd/publish/internal/cause"
	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/dates"
	"taqwim/cmd/publish/internal/textfile"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds"
	"taqwim/render/pdf"
)

// The series of a list, and of an almanac, for which none are chosen.
const (
	HeadlineSeries = "passover,easter-qaini,rosh-hashanah,uighur-months"
	AlmanacSeries  = HeadlineSeries + ",hebrew-festivals,hebrew-months,torah-portions"
)

const maxLogoMiB = 10

var designSynonyms = choice.Synonyms{
	"letter": "us letter,8.5x11,8.5 x 11", "legal": "us legal", "tabloid": "us tabloid,ledger,11x17,11 x 17", "a4": "din a4", "a3": "din a3", "a5": "din a5",
	"book": "desk", "wall": "wall calendar", "sheet": "planner,one page",
	"sunday": "sun", "monday": "mon", "tuesday": "tue", "wednesday": "wed", "thursday": "thu", "friday": "fri", "saturday": "sat,shabbat",
}

var weekdays = []string{"sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"}

// AlmanacCalendars returns those whose years can make an almanac.
func AlmanacCalendars() []*convert.Calendar {
	onlyBeside := []*convert.Calendar{convert.HebrewQaini, convert.Yazdigird, convert.YazdigirdOld, convert.HijriCivil, convert.Seleucid, convert.SeleucidQaini}
	return slices.DeleteFunc(convert.Calendars(), func(c *convert.Calendar) bool { return slices.Contains(onlyBeside, c) })
}

func namesOf(calendars func() []*convert.Calendar) func() []string {
	return func() (names []string) {
		for _, calendar := range calendars() {
			names = append(names, calendar.Name)
		}
		return names
	}
}

// DesignSettings returns those that only an almanac has.
func DesignSettings() []Setting {
	return []Setting{
		{Key: "layout", Usage: "the `LAYOUT`: book, wall or sheet (default book)", Names: func() []string { return texts(pdf.Layouts()) }, set: func(c *Choices, text string) (err error) {
			c.design.Layout, err = choice.Pick("layout", text, pdf.Layouts(), designSynonyms)
			return err
		}},
		{Key: "paper", Usage: "the `PAPER`, such as letter (default a4)", Names: func() []string { return texts(pdf.Papers()) }, set: func(c *Choices, text string) (err error) {
			c.design.Paper, err = choice.Pick("paper", text, pdf.Papers(), designSynonyms)
			return err
		}},
		{Key: "week_starts", Usage: "the first `WEEKDAY` (default sunday)", Names: func() []string { return weekdays }, set: func(c *Choices, text string) error {
			name, err := choice.Pick("weekday", text, weekdays, designSynonyms)
			c.design.WeekStarts = time.Weekday(max(0, slices.Index(weekdays, name)))
			return err
		}},
		{Key: "calendar", Usage: "the `CALENDAR` whose year is printed (default gregorian)", Names: namesOf(AlmanacCalendars), set: (*Choices).setCalendar},
		{Key: "first_month", Usage: "the `MONTH` that opens the year, such as september", set: func(c *Choices, text string) error {
			c.design.FirstMonth = text
			return nil
		}},
		{Key: "beside", Usage: "up to three calendars for each day, as `A,B`, or none (default those of the series)", List: true, Names: namesOf(convert.Calendars), set: (*Choices).addBeside},
		{Key: "title", Usage: "the `TITLE` (default Taqwim)", set: (*Choices).setTitle},
		{Key: "logo", Usage: "a PNG or JPEG `FILE`", File: true, set: (*Choices).setLogo},
	}
}

// PrintSettings are all those of an almanac that belongs to no site, which has a base_url of its own.
func PrintSettings() []Setting {
	address := Setting{Key: "base_url", Usage: "the `URL` of your page, for a QR code", set: func(c *Choices, text string) error {
		page, err := parseBaseURL(text)
		if err == nil {
			c.design.Address = page.String()
		}
		return err
	}}
	return append(slices.Concat(FlatSettings(), DesignSettings()), address)
}

func (c *Choices) setCalendar(text string) error {
	calendar, err := dates.ParseCalendar(text, AlmanacCalendars()...)
	c.design.Calendar, c.design.In = civil.Gregorian, nil
	if calendar == convert.Julian {
		c.design.Calendar = civil.Julian
	} else if calendar != convert.Gregorian {
		c.design.In = calendar
	}
	return err
}

func (c *Choices) addBeside(text string) error {
	c.design.Beside = append([]*convert.Calendar{}, c.design.Beside...)
	for name := range strings.SplitSeq(strings.Trim(text, "[]"), ",") {
		if name = strings.TrimSpace(name); name == "" || strings.EqualFold(name, "none") {
			continue
		}
		calendar, err := dates.ParseCalendar(name, convert.Calendars()...)
		switch {
		case err != nil:
			return err
		case slices.Contains(c.design.Beside, calendar):
		case len(c.design.Beside) == pdf.MostBeside:
			return fmt.Errorf("beside takes up to %d calendars, which is all that a cell has room for", pdf.MostBeside)
		default:
			c.design.Beside = append(c.design.Beside, calendar)
		}
	}
	return nil
}

func (c *Choices) setTitle(text string) error {
	if utf8.RuneCountInString(text) > maxTitle || !utf8.ValidString(text) {
		return fmt.Errorf("a title is up to %d characters of UTF-8 text", maxTitle)
	}
	c.design.Title = norm.NFC.String(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " "))
	return nil
}

func (c *Choices) setLogo(text string) error {
	data, err := textfile.Read(c.path(text), maxLogoMiB)
	if err == nil {
		c.design.Logo, err = pdf.NewLogo(data)
	}
	return cause.Cannot("use the logo", c.path(text), err)
}

// Design returns the almanac that was chosen, all but its year.
func (c *Choices) Design(selection feeds.Selection) (pdf.Almanac, error) {
	a := c.design
	a.Title, a.Layout, a.Paper, a.Selection = cmp.Or(a.Title, "Taqwim"), cmp.Or(a.Layout, pdf.Book), cmp.Or(a.Paper, pdf.A4), selection
	if a.FirstMonth == "" {
		return a, nil
	}
	typed, own := a.FirstMonth, a.OwnCalendar()
	months := own.Months(own.YearOf(civil.Gregorian.Years(2000, 2000).First))
	a.FirstMonth = ""
	if n, err := strconv.Atoi(typed); err == nil && a.In == nil && 1 <= n && n <= len(months) {
		typed = months[n-1].Name
	}
	parts, err := dates.ParsePart(typed, own)
	switch {
	case err != nil || parts[0].Day != 0 || parts[0].HasYear:
		return a, fmt.Errorf("first_month is the name of a month of the %s calendar, such as %s, and not %s", own.Name, months[8].Name, choice.Quote(typed))
	case parts[0].Month == "Shun" || strings.HasPrefix(parts[0].Month, "Adar"):
		return a, errors.New("first_month must be a month that every year has")
	case parts[0].Month != months[0].Name:
		a.FirstMonth = parts[0].Month
	}
	return a, nil
}

// CheckYear refuses a year that an almanac's calendar cannot have.
func CheckYear(a pdf.Almanac, year int) error {
	own := a.OwnCalendar()
	first, last := civil.MinYear, civil.MaxYear
	if a.In != nil {
		first, last = max(first, own.YearOf(civil.Supported().First)+1), min(last, own.YearOf(civil.Supported().Last)-1)
	}
	if first <= year && year <= last {
		return nil
	}
	err := fmt.Errorf("the years count in the %s calendar, from %d to %d", own.Name, first, last)
	if own == convert.Hebrew && year > 0 && year < first {
		err = fmt.Errorf("%w; the one that begins in %d is %d", err, year, own.YearOf(civil.Gregorian.Years(year, year).Last))
	}
	return err
}
