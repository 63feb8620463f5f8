package dates

import (
	"errors"
	"fmt"

	"taqwim/engine/convert"
	"taqwim/engine/search"
	"taqwim/feeds/phrase"
)

const mostClues, mostClueWords = 20, 24

// Clues are what a source says of one day.
type Clues struct {
	Warnings   []string
	conditions []condition
	lunar      *convert.Calendar // nil unless a date is of today's Chinese calendar
}

// A clueReader gathers the conditions of some clues.
type clueReader struct {
	remarks
	conditions []condition
	parts      []search.Part // of dates that have a month
	bareYears  []bareYear
}

// A bareYear waits for the other clues to say which calendar it belongs to.
type bareYear struct {
	clue string
	year int
}

// ParseClues reads whole and partial dates, animal years, years of a yuan, sexagenary names and weekdays.
// One clue can hold several.
func ParseClues(texts ...string) (*Clues, error) {
	if len(texts) > mostClues {
		return nil, fmt.Errorf("give at most %d clues", mostClues)
	}
	var r clueReader
	var faults []error
	note := func(clue string, err error) {
		if err != nil {
			faults = append(faults, fmt.Errorf("cannot read the clue %s: %w", phrase.Quote(clue), err))
		}
	}
	for _, text := range texts {
		note(text, r.read(text))
	}
	for _, bare := range r.bareYears {
		note(bare.clue, r.addBareYear(bare))
	}
	if len(faults) > 0 {
		return nil, errors.Join(faults...)
	}
	clues := &Clues{Warnings: r.warnings, conditions: r.conditions}
	for _, part := range r.parts {
		if part.Calendar.IsModernChinese() {
			clues.countYearsIn(part.Calendar)
		}
	}
	return clues, nil
}

// countYearsIn makes the animal years start with a calendar's own new year, which is not always the Zīj's.
func (c *Clues) countYearsIn(calendar *convert.Calendar) {
	c.lunar = calendar
	for i, each := range c.conditions {
		if each.countedIn != nil {
			c.conditions[i] = each.countedIn(calendar)
			c.conditions[i].clue = each.clue
		}
	}
}

var runOfYears = pattern(`[0-9]{3} *[-/] *[0-9]{3}`)

func (r *clueReader) read(text string) error {
	words := wordsOf(text)
	tokens := words.tokens
	isOldOrNewDay := len(tokens) == 2 && tokens[0].isNumber && !tokens[0].yearLike && isOldOrNew(tokens[1])
	switch {
	case len(text) > longestDate || len(tokens) > mostClueWords:
		return errors.New("it is too long; give each thing as a clue of its own")
	case len(tokens) == 0:
		return errors.New("it says nothing")
	case runOfYears().MatchString(words.folded):
		return errors.New(`a run of years is no clue; give its ends as in --from "672 AH" --to "675 AH"`)
	case countsOldAndNew(tokens) || isOldOrNewDay:
		return errOldAndNew
	}

	if part, isChinese := yearlessChinese(text, nil); isChinese {
		return r.addPart(text, part)
	}
	whole := &reader{text: text}
	day, wholeErr := whole.read(nil)
	if wholeErr == nil && !whole.hasChroniclersYear(whole.calendar, whole.calendar.YearOf(day)) {
		r.warnings = append(r.warnings, whole.warnings...)
		if whole.weekday != nil {
			r.add(text, onWeekday(*whole.weekday))
		}
		return r.addDay(text, day, whole)
	}

	if err := words.cutNames(); err != nil {
		return err
	}
	r.add(text, words.conditions...)
	pieces, ok := splitDates(words.tokens)
	if !ok {
		return errClue(words.tokens, wholeErr)
	}
	var faults []error
	for _, add := range pieces {
		faults = append(faults, add(r, text))
	}
	return errors.Join(faults...)
}

func (r *clueReader) add(clue string, conditions ...condition) {
	for _, c := range conditions {
		c.clue = clue
		r.conditions = append(r.conditions, c)
	}
}

func errClue(rest []token, asADate error) error {
	const yearOfTheZij = 1273
	words := withoutNumbers(rest)
	if asADate != nil && !errors.Is(asADate, errForm) {
		return asADate
	}
	if asADate != nil && len(words) > 0 {
		if err := errTwoMonths(monthKey(words), convert.Calendars()); err != nil {
			return err
		}
		if near := monthsLike(monthKey(words), yearOfTheZij, convert.Calendars()); len(near) == 1 {
			return fmt.Errorf("%s is not understood; %s", quote(words), near[0].suggestion())
		}
	}
	const format = `%s is no date, month, year, animal, weekday or sexagenary name; put each whole clue in quotes, as in "8 Toquzinch"`
	return fmt.Errorf(format, quote(rest))
}
