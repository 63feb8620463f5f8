package working

import (
	"slices"

	"taqwim/engine/convert"
	"taqwim/feeds"
)

// Subjects are what a reader has chosen to hear of.
type Subjects struct{ Hebrew, NewYear, Passover, Easter, Qaini, Uighur, Chinese, Sky bool }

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
		Chinese:  slices.ContainsFunc(s.Calendars(), (*convert.Calendar).IsModernChinese),
		Sky:      s.Covers(feeds.Sky),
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
	s.Uighur = s.Uighur || slices.ContainsFunc(shown, (*convert.Calendar).IsOfTheZij)
	s.Chinese = s.Chinese || slices.ContainsFunc(shown, (*convert.Calendar).IsModernChinese)
	s.Hebrew = s.Hebrew || s.NewYear
	return s
}
