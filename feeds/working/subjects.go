package working

import (
	"slices"

	"taqwim/engine/convert"
	"taqwim/feeds"
)

// Subjects are what a reader has chosen to hear of.
type Subjects struct{ Hebrew, NewYear, Passover, Easter, Qaini, Uighur bool }

// SubjectsOf returns those that a selection covers.
func SubjectsOf(s feeds.Selection) Subjects {
	isQainis := func(series *feeds.Series) bool { return series.Tradition == feeds.QainiTradition }
	return Subjects{
		Hebrew:   slices.ContainsFunc(s.Calendars(), (*convert.Calendar).IsHebrew),
		NewYear:  s.Covers(feeds.NewYear),
		Passover: s.Covers(feeds.Passover),
		Easter:   s.Covers(feeds.Easter),
		Qaini:    slices.ContainsFunc(s.Series, isQainis),
		Uighur:   s.Covers(feeds.UighurYear),
	}
}

// In returns the subjects of an almanac in a calendar, which is always explained.
// Calendars that were chosen to stand beside it, unless they are nil, take the place of the series' own.
func (s Subjects) In(own *convert.Calendar, chosen []*convert.Calendar) Subjects {
	if chosen != nil {
		s.Hebrew, s.NewYear, s.Uighur = false, false, false
	}
	shown := append([]*convert.Calendar{own}, chosen...)
	isPresentHebrew := func(c *convert.Calendar) bool { return c.IsHebrew() && c.VariantOf() == nil }
	s.NewYear = s.NewYear || slices.ContainsFunc(shown, isPresentHebrew)
	s.Uighur = s.Uighur || slices.ContainsFunc(shown, (*convert.Calendar).IsChinese)
	s.Hebrew = s.Hebrew || s.NewYear
	return s
}
