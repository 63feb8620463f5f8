package dates

import (
	"errors"
	"fmt"
	"regexp"
	"slices"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds/language"
)

const mostClues, mostClueWords = 20, 24

// Clues are what a source says of one day.
type Clues struct {
	Warnings   []string
	conditions []condition
	parts      []Part // of dates that have a month
	bareYears  []bareYear
}

// A bareYear waits for the other clues to say which calendar it belongs to.
type bareYear struct {
	clue string
	year int
}

// ReadClues reads whole and partial dates, animal years, years of a yuan, sexagenary names and weekdays. One clue can hold several.
func ReadClues(texts ...string) (*Clues, error) {
	if len(texts) > mostClues {
		return nil, fmt.Errorf("give at most %d clues", mostClues)
	}
	c := &Clues{}
	var faults []error
	for _, text := range texts {
		if err := c.read(text); err != nil {
			faults = append(faults, fmt.Errorf("cannot read the clue %s: %w", choice.Quote(text), err))
		}
	}
	for _, bare := range c.bareYears {
		part := Part{Calendar: c.calendarOf(bare.year), Year: bare.year, HasYear: true}
		c.warnf("%d is taken as a year of the %s calendar; a mark such as AH, Y, AM or CE says which", bare.year, part.Calendar.Name)
		if err := c.addPart(bare.clue, part); err != nil {
			faults = append(faults, fmt.Errorf("cannot read the clue %s: %w", choice.Quote(bare.clue), err))
		}
	}
	return c, errors.Join(faults...)
}

func (c *Clues) warnf(format string, args ...any) {
	c.Warnings = append(c.Warnings, fmt.Sprintf(format, args...))
}

// Meanings says how each thing was read.
func (c *Clues) Meanings() (meanings []string) {
	for _, condition := range c.conditions {
		meanings = append(meanings, condition.meaning)
	}
	return meanings
}

// looksHijri is true of the years that chronicles put beside an Uighur date, and of no year in which that calendar was used.
func looksHijri(year int) bool { return 1 <= year && year < 1200 }

func (c *Clues) calendarOf(year int) *convert.Calendar {
	for _, part := range c.parts {
		if !part.HasYear && (part.Calendar != convert.Uighur || !looksHijri(year)) && (!part.Calendar.IsHebrew() || year > hebrew.SpringYear(0)) &&
			(part.Calendar != convert.Hijri || year < 1200 || len(c.parts) == 1 && year < 1500) {
			return part.Calendar
		}
	}
	switch {
	case looksHijri(year):
		return convert.Hijri
	case year > hebrew.SpringYear(0):
		return convert.Hebrew
	case language.IsMedieval(civil.Gregorian.Years(year, year).First):
		return convert.Julian
	}
	return convert.Gregorian
}

func (c *Clues) add(clue string, conditions ...condition) {
	for _, condition := range conditions {
		condition.clue = clue
		c.conditions = append(c.conditions, condition)
	}
}

func (c *Clues) addPart(clue string, p Part) error {
	if p.HasYear && (p.Year < p.Calendar.YearOf(civil.Supported().First) || p.Year > p.Calendar.YearOf(civil.Supported().Last)) {
		return errRange
	}
	if p.Day > 31 || (p.Day > 30 && (p.Calendar.IsHebrew() || p.Calendar == convert.Uighur)) {
		return fmt.Errorf("%s never has %d days", p.Month, p.Day)
	}
	if p.Month != "" {
		c.parts = append(c.parts, p)
	}
	c.add(clue, p.condition())
	return nil
}

func (c *Clues) read(text string) error {
	p := wordsOf(text)
	switch {
	case len(text) > longestDate || len(p.tokens) > mostClueWords:
		return errors.New("it is too long; give each thing as a clue of its own")
	case len(p.tokens) == 0:
		return errors.New("it says nothing")
	case regexp.MustCompile(`[0-9]{3} *[-/] *[0-9]{3}`).MatchString(p.folded):
		return errors.New(`a run of years is no clue; give its ends as in --from "672 AH" --to "675 AH"`)
	case countsOldAndNew(p.tokens) || (len(p.tokens) == 2 && p.tokens[0].isNumber && !p.tokens[0].yearLike && isOldOrNew(p.tokens[1])):
		return errOldAndNew
	}
	whole := &reader{text: text}
	day, wholeErr := whole.parse(nil)
	if wholeErr == nil {
		if date := whole.calendars[0].Date(day); date.Calendar != convert.Uighur || whole.told || !looksHijri(date.Year) {
			c.Warnings = append(c.Warnings, whole.warnings...)
			if whole.weekday != nil {
				c.add(text, onWeekday(*whole.weekday))
			}
			return c.addDay(text, day, whole)
		}
	}
	if err := p.cutNames(); err != nil {
		return err
	}
	c.add(text, p.conditions...)
	pieces, ok := splitDates(p.tokens)
	if !ok {
		return errClue(p.tokens, wholeErr)
	}
	var faults []error
	for _, piece := range pieces {
		faults = append(faults, piece(c, text))
	}
	return errors.Join(faults...)
}

func errClue(rest []token, asADate error) error {
	if words := slices.DeleteFunc(slices.Clone(rest), func(t token) bool { return t.isNumber }); errors.Is(asADate, errForm) && len(words) > 0 {
		if err := errTwoMonths(monthKey(words), convert.Calendars()); err != nil {
			return err
		}
		if near := monthsLike(monthKey(words), []token{{value: 1273}}, convert.Calendars()); len(near) == 1 {
			return fmt.Errorf("%s is not understood; did you mean %s (%s)?", quote(words), near[0].month, near[0].calendar.Name)
		}
	} else if asADate != nil && !errors.Is(asADate, errForm) {
		return asADate
	}
	return fmt.Errorf("%s is no date, month, year, animal, weekday or sexagenary name; put each whole clue in quotes, as in \"8 Toquzinch\"", quote(rest))
}

func (c *Clues) addDay(clue string, day chrono.Day, r *reader) error {
	date := r.calendars[0].Date(day)
	if r.mayBeJulian {
		c.warnf("%s: %s", choice.Quote(clue), takenAsGregorian)
	}
	return c.addPart(clue, Part{Calendar: date.Calendar, Month: date.Month.Name, Day: date.Day, Year: date.Year, HasYear: true})
}
