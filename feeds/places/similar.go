package places

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"taqwim/feeds/internal/placekey"
	"taqwim/feeds/phrase"
	"taqwim/templates"
)

// Similar returns the few places whose names are a slip of the finger away, the likeliest first.
// It is for a name that [Find] does not know.
func Similar(text string) []Entry {
	const mostReturned = 5
	name, rest, _ := strings.Cut(text, ",")
	typed := placekey.Of(name)
	areas := strings.FieldsFunc(rest, func(r rune) bool { return r == ',' })
	var found []Entry
	fewest := math.MaxInt
	for row := range strings.Lines(templates.Places) {
		slips, isNear := fewestSlips(typed, row)
		if !isNear || slips > fewest {
			continue
		}
		e := Entry{columns: strings.Split(strings.TrimSuffix(row, "\n"), "\t")}
		if slices.ContainsFunc(areas, func(area string) bool { return !e.isIn(placekey.Of(area)) }) {
			continue
		}
		if slips < fewest {
			found, fewest = nil, slips
		}
		found = append(found, e)
	}
	slices.SortStableFunc(found, func(a, b Entry) int { return cmp.Compare(b.people(), a.people()) })
	return found[:min(len(found), mostReturned)]
}

// fewestSlips tries a row's main names, and those in other scripts. Its other Latin names would often seem a wrong hint.
func fewestSlips(typed, row string) (fewest int, isNear bool) {
	const widestSlips = 4 // bytes
	_, keys, _ := strings.Cut(row, "|")
	if isLatin := typed < "\u0250"; isLatin {
		keys, _, _ = strings.Cut(keys, "\t")
	}
	for key := range strings.SplitSeq(keys, "|") {
		if key == "" || len(key) < len(typed)-widestSlips || len(key) > len(typed)+widestSlips {
			continue
		}
		if slips, areFew := phrase.Slips(typed, key); areFew && (!isNear || slips < fewest) {
			fewest, isNear = slips, true
		}
	}
	return fewest, isNear
}
