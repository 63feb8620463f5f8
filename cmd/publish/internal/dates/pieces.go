package dates

import (
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
)

// A piece adds one date, whole or in part.
type piece func(c *Clues, clue string) error

// splitDates reads words as one date after another, each as long as it can be.
func splitDates(tokens []token) ([]piece, bool) {
	for length := min(len(tokens), 8); length > 0; length-- {
		if first := pieceOf(tokens[:length]); first != nil {
			if rest, ok := splitDates(tokens[length:]); ok {
				return append([]piece{first}, rest...), true
			}
		}
	}
	return nil, len(tokens) == 0
}

func pieceOf(tokens []token) piece {
	r := &reader{}
	rest, err := r.cutContext(tokens, nil, len(tokens))
	switch {
	case err != nil || len(rest) == 0:
		return nil
	case len(rest) == 1 && rest[0].isNumber && r.told:
		return func(c *Clues, clue string) error {
			return c.addPart(clue, r.markedYear(rest[0]))
		}
	case len(rest) == 1 && rest[0].isNumber && rest[0].yearLike:
		return func(c *Clues, clue string) error {
			c.bareYears = append(c.bareYears, bareYear{clue, rest[0].year()})
			return nil
		}
	case len(rest) == 3 && !slices.ContainsFunc(rest, func(t token) bool { return t.text[0] > '9' }):
		if day, err := r.fromNumbers(rest); err == nil {
			return func(c *Clues, clue string) error { return c.addDay(clue, day, r) }
		}
		return nil
	}
	parts := partsOf(rest, r.calendars, true)
	if len(parts) == 0 {
		return nil
	}
	part := likeliest(parts)
	if part.Calendar == convert.Uighur && part.HasYear && looksHijri(part.Year) && !r.told {
		return nil // the year is a clue of its own
	}
	return func(c *Clues, clue string) error {
		if part.Calendar == convert.Gregorian && slices.Contains(r.calendars, convert.Julian) && (!part.HasYear || part.Year < 1583) {
			c.warnf("%s is taken as a Gregorian month; before 1583 the literature's dates are Julian, so add (Julian) for that", part.Month)
		}
		return c.addPart(clue, part)
	}
}

// markedYear takes a year CE before 1583 as a Julian one.
func (r *reader) markedYear(year token) Part {
	if year.value < 1583 && slices.Contains(r.calendars, convert.Julian) {
		return Part{Calendar: convert.Julian, Year: year.value, HasYear: true}
	}
	return Part{Calendar: r.calendars[0], Year: year.year(), HasYear: true}
}

// MarkedYear returns the days of a year that has its calendar's mark, as in "672 AH".
func MarkedYear(text string) (chrono.Span, bool) {
	r := &reader{}
	rest, err := r.cutContext(tokenize(text), nil, mostClueWords)
	if err != nil || !r.told || len(rest) != 1 || !rest[0].isNumber {
		return chrono.Span{}, false
	}
	part := r.markedYear(rest[0])
	if (&Clues{}).addPart(text, part) != nil {
		return chrono.Span{}, false
	}
	span := part.Calendar.Year(part.Year)
	return chrono.Span{First: max(span.First, civil.Supported().First), Last: min(span.Last, civil.Supported().Last)}, true
}

// likeliest chooses among the calendars that share a month's name, as a whole date would.
func likeliest(parts []Part) Part {
	first, last := parts[0], parts[len(parts)-1]
	switch {
	case len(parts) > 1 && first.Calendar == convert.Gregorian && !modern(first.Year):
		return parts[1]
	case last.Calendar == convert.Persian && last.Year >= firstIranianYear:
		return last
	}
	return first
}
