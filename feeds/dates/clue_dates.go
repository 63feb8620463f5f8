package dates

import (
	"cmp"
	"fmt"
	"slices"

	"taqwim/engine/chrono"
	"taqwim/engine/convert"
	"taqwim/engine/search"
	"taqwim/feeds/phrase"
)

const longestPiece = 8 // tokens

// A piece adds one date, whole or in part.
type piece func(r *clueReader, clue string) error

// splitDates reads words as one date after another, each as long as it can be.
func splitDates(tokens []token) ([]piece, bool) {
	for length := min(len(tokens), longestPiece); length > 0; length-- {
		first := pieceOf(tokens[:length])
		if first == nil {
			continue
		}
		if rest, ok := splitDates(tokens[length:]); ok {
			return append([]piece{first}, rest...), true
		}
	}
	return nil, len(tokens) == 0
}

// pieceOf returns nil for tokens that are not one date.
func pieceOf(tokens []token) piece {
	tokens, c, err := cutMarks(tokens, nil)
	switch {
	case err != nil || len(tokens) == 0:
		return nil
	case len(tokens) == 1 && tokens[0].isNumber && c.isTold:
		return func(r *clueReader, clue string) error { return r.addPart(clue, c.markedYear(tokens[0])) }
	case len(tokens) == 1 && tokens[0].isNumber && tokens[0].yearLike:
		return func(r *clueReader, clue string) error {
			r.bareYears = append(r.bareYears, bareYear{clue, tokens[0].year()})
			return nil
		}
	case len(tokens) == partsOfADate && allDigits(tokens):
		return numbersPiece(tokens, c)
	}
	return monthPiece(tokens, c)
}

func numbersPiece(tokens []token, c context) piece {
	whole := &reader{context: c}
	day, err := whole.settle(whole.fromDigits(tokens))
	if err != nil {
		return nil
	}
	return func(r *clueReader, clue string) error { return r.addDay(clue, day, whole) }
}

func monthPiece(tokens []token, c context) piece {
	candidates := plainCandidates(tokens, slices.Concat(partialShapes, wholeShapes), c.calendars)
	if len(candidates) == 0 {
		return nil
	}
	ranked, _ := rank(candidates, asClue)
	part := ranked[0].part()
	if c.hasChroniclersYear(part.Calendar, part.Year) {
		return nil
	}
	return func(r *clueReader, clue string) error {
		if c.mayBeJulian(part.Calendar) && part.Year < firstGregorianYear {
			r.warnf("%s is taken as a Gregorian month; before 1583 the literature's dates are Julian, so add (Julian) for that", part.Month)
		}
		r.doubtOtherUse(tokens, ranked)
		return r.addPart(clue, part)
	}
}

// doubtOtherUse speaks up where a whole date with the same words would be read otherwise, or be refused.
func (r *clueReader) doubtOtherUse(tokens []token, ranked []candidate) {
	asWhole, isTied := rank(ranked, asWholeDate)
	chosen, other := ranked[0].calendar, asWhole[0].calendar
	if other == chosen && isTied {
		other = asWhole[1].calendar
	}
	if other != chosen {
		r.warnf("among clues, %s is taken in the %s calendar; for the %s one, add %s",
			quote(tokens), chosen.ShortTitle(), other.ShortTitle(), cmp.Or(other.Mark, "("+other.Title+")"))
	}
}

// hasChroniclersYear is true of an Uighur month beside a Hijri year, which is then a clue of its own.
func (c context) hasChroniclersYear(calendar *convert.Calendar, year int) bool {
	return calendar.IsOfTheZij() && !c.isTold && chronicleYears.has(year)
}

// markedYear takes a year CE before 1583 as a Julian one.
func (c context) markedYear(year token) search.Part {
	if i := slices.IndexFunc(c.calendars, (*convert.Calendar).IsOldStyle); i >= 0 && year.value < firstGregorianYear {
		return search.Part{Calendar: c.calendars[i], Year: year.value, HasYear: true}
	}
	return search.Part{Calendar: c.calendars[0], Year: year.year(), HasYear: true}
}

func (r *clueReader) addDay(clue string, day chrono.Day, whole *reader) error {
	if whole.isPreReform {
		r.warnf("%s: %s", phrase.Quote(clue), takenAsGregorian)
	}
	date := whole.calendar.Date(day)
	part := search.Part{Calendar: date.Calendar, Month: date.Month.Name, Day: date.Day, Year: date.Year, HasYear: true}
	return r.addPart(clue, part)
}

func (r *clueReader) addPart(clue string, part search.Part) error {
	if err := checkPart(part); err != nil {
		return err
	}
	if part.Calendar.IsLimited() && !part.HasYear {
		valid := yearsOf(part.Calendar)
		r.warnf("%s is taken in the %s calendar, so only its years %d to %d are searched",
			phrase.Quote(clue), part.Calendar.Title, valid.first, valid.last)
	}
	if part.Month != "" {
		r.parts = append(r.parts, part)
	}
	r.add(clue, partialDate(part))
	return nil
}

func checkPart(part search.Part) error {
	const longestLunation = 30 // days
	isLunisolar := part.Calendar.IsHebrew() || part.Calendar.IsChinese()
	switch {
	case part.HasYear && !yearsOf(part.Calendar).has(part.Year):
		return errYears(part.Calendar)
	case isLunisolar && part.Day > longestLunation:
		return fmt.Errorf("%s never has %d days", part.Month, part.Day)
	}
	return nil
}

func (r *clueReader) addBareYear(bare bareYear) error {
	calendar := r.calendarOf(bare.year)
	r.warnf("%d is taken as a year of the %s calendar; a mark such as AH, Y, AM or CE says which", bare.year, calendar.Name)
	return r.addPart(bare.clue, search.Part{Calendar: calendar, Year: bare.year, HasYear: true})
}

// calendarOf gives a bare year to the first month that lacks one and can take it, or else goes by its size.
func (r *clueReader) calendarOf(year int) *convert.Calendar {
	for _, part := range r.parts {
		takes := notationOf(part.Calendar).takesYear
		if !part.HasYear && (takes == nil || takes(year, len(r.parts) == 1)) {
			return part.Calendar
		}
	}
	for _, calendar := range convert.Calendars() {
		if notationOf(calendar).bareYears.has(year) {
			return calendar
		}
	}
	return civilCalendarOf(year)
}

// civilCalendarOf returns the one in which the literature gives a year.
func civilCalendarOf(year int) *convert.Calendar {
	if year < firstGregorianYear {
		return convert.Julian
	}
	return convert.Gregorian
}
