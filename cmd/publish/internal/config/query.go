package config

import (
	"errors"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
)

// ReadQuery reads a visitor's choices. They start from none of the site's, and no setting that names a file is known to them.
func ReadQuery(query url.Values, settings []Setting, usualSeries string) (*Choices, error) {
	c := Choices{isVisitors: true}.Inherit("")
	open := slices.DeleteFunc(slices.Clone(settings), func(s Setting) bool { return s.File })
	var faults []error
	for _, typed := range slices.Sorted(maps.Keys(query)) {
		if _, err := choice.Pick("parameter", typed, keysOf(settings)); err == nil {
			if _, err := choice.Pick("parameter", typed, keysOf(open)); err != nil {
				faults = append(faults, fmt.Errorf("%s is about files, which only the site's operator can give", choice.Quote(typed)))
				continue
			}
		}
		setting, err := choice.Of("parameter", typed, open, func(s Setting) string { return s.Key })
		values := slices.DeleteFunc(slices.Clone(query[typed]), func(text string) bool { return strings.TrimSpace(text) == "" })
		switch {
		case err != nil:
			faults = append(faults, err)
		case !setting.List && (len(values) > 1 || (len(values) == 1 && c.own[setting.Key])):
			faults = append(faults, fmt.Errorf("%s is given twice; keep one", setting.Key))
		default:
			for _, text := range values {
				faults = append(faults, c.Set(setting, text))
			}
		}
	}
	if !c.own["series"] {
		faults = append(faults, c.addSeries(usualSeries))
	}
	if private := firstThat(needsDates, c.series); private != nil {
		faults = append(faults, fmt.Errorf("%s is never served to visitors", private.Name))
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	if !c.HasSeries() {
		return nil, errors.New("choose at least one series")
	}
	return c, nil
}
