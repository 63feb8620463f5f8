package cli

import (
	"cmp"
	"errors"
	"fmt"

	"taqwim/cmd/publish/internal/typed"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/convert"
	"taqwim/feeds/dates"
	"taqwim/feeds/language"
	"taqwim/feeds/phrase"
)

// ends are the flags --from and --to, as they were typed.
type ends struct{ from, to string }

// readEnd reads one flag. A year with no mark counts in a civil calendar, or else as the literature counts it.
func (a *app) readEnd(flag, text string, today chrono.Day, yearsIn *convert.Calendar) (dates.Reading, error) {
	options := dates.Options{Today: typed.Always(today), Clues: true}
	reading, err := dates.ParsePeriod(text, yearsIn, options)
	a.warn(reading.Warnings)
	if err != nil {
		return reading, fmt.Errorf("--%s: %w", flag, err)
	}
	return reading, nil
}

// listSpan is by default the twelve months from today.
func (a *app) listSpan(given ends, today chrono.Day, shown *convert.Calendar) (chrono.Span, error) {
	yearsIn := convert.Gregorian
	if shown.IsCivil() {
		yearsIn = shown
	}
	from, err := a.readEnd("from", cmp.Or(given.from, "today"), today, yearsIn)
	if err != nil {
		return chrono.Span{}, err
	}
	a.warn(nonEmpty(from.DoubtFor(shown)))
	first := civil.Gregorian.Date(from.First)
	yearOn := civil.Gregorian.Day(first.Year+1, first.Month, first.Day-1)
	span := chrono.Span{First: from.First, Last: min(yearOn, civil.Supported().Last)}
	if given.to != "" {
		to, err := a.readEnd("to", given.to, today, yearsIn)
		if err != nil {
			return span, err
		}
		span.Last = to.Last
	}
	return span, checkOrder(span)
}

// searchSpan is the days between the flags, if they or the clues bound the search.
func (a *app) searchSpan(clues *dates.Clues, given ends) (chrono.Span, error) {
	from := dates.Reading{Span: civil.Supported()}
	to := from
	var fromErr, toErr error
	if given.from != "" {
		from, fromErr = a.readEnd("from", given.from, a.localToday(), nil)
	}
	if given.to != "" {
		to, toErr = a.readEnd("to", given.to, a.localToday(), nil)
	}
	span := chrono.Span{First: from.First, Last: to.Last}
	if err := errors.Join(fromErr, toErr); err != nil {
		return span, err
	}
	_, hasYear := clues.Years()
	if !hasYear && (given.from == "" || given.to == "") {
		return a.usualSearch(span, given), nil
	}
	a.warn(nonEmpty(from.DoubtFor(convert.Hijri))) // the chronicles count by it
	if given != (ends{}) {
		a.sayf("the search is limited to the days from %s to %s", phrase.Day(span.First), phrase.Day(span.Last))
	}
	return span, checkOrder(span)
}

// usualSearch closes the open ends of a span with the years of the Mongol chronicles, or with as many from its other end.
func (a *app) usualSearch(span chrono.Span, given ends) chrono.Span {
	const usualFirst, usualLast = 1200, 1500
	const length = usualLast - usualFirst
	first := civil.Gregorian.YearOf(span.First)
	last := civil.Gregorian.YearOf(span.Last)
	if given.to == "" {
		last = usualLast
		if first > usualLast {
			last = min(first+length, civil.MaxYear)
		}
		span.Last = civilYear(last).Last
	}
	if given.from == "" {
		first = usualFirst
		if last < usualFirst {
			first = max(last-length, civil.MinYear)
		}
		span.First = civilYear(first).First
	}
	a.sayf("no clue gives a year by number, so the search covers %s; --from and --to change that", phrase.Years(first, last))
	return span.Within(civil.Supported())
}

// civilYear is a Julian year before 1583, as in the results.
func civilYear(year int) chrono.Span {
	span := civil.Gregorian.Years(year, year)
	if language.IsMedieval(span.First) {
		return civil.Julian.Years(year, year)
	}
	return span
}

func checkOrder(span chrono.Span) error {
	iso := func(day chrono.Day) string {
		if language.IsMedieval(day) {
			return civil.ISO(day) + " (Gregorian)"
		}
		return civil.ISO(day)
	}
	if span.Last < span.First {
		return fmt.Errorf("--to %s is before the first day, %s; give an earlier --from or a later --to", iso(span.Last), iso(span.First))
	}
	return nil
}
