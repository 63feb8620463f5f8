// Package church is the feasts and fasts of the Western and Orthodox church years.
package church

import (
	"cmp"
	"slices"

	"taqwim/engine/chrono"
)

// An ID names a feast or a fast for good. The churches share one where they keep the same thing.
type ID string

// An Observance is a day, or a fast of many.
type Observance struct {
	chrono.Span
	ID      ID
	Movable bool // it hangs on Easter alone
}

// A movable is a day that is counted from Easter.
type movable struct {
	id   ID
	days int
}

// sharedMovables are kept in both East and West.
var sharedMovables = []movable{
	{"palm-sunday", -7},
	{"maundy-thursday", -3},
	{"good-friday", -2},
	{"holy-saturday", -1},
	{"easter", 0},
	{"easter-monday", 1},
	{Ascension, 39},
	{"pentecost", 49},
	{"whit-monday", 50},
}

// calendar gathers the observances of one year.
type calendar []Observance

func (c *calendar) add(id ID, first, last chrono.Day) {
	*c = append(*c, Observance{Span: chrono.Span{First: first, Last: last}, ID: id})
}

func (c *calendar) addDay(id ID, day chrono.Day) { c.add(id, day, day) }

func (c *calendar) addMovable(id ID, first, last chrono.Day) {
	*c = append(*c, Observance{Span: chrono.Span{First: first, Last: last}, ID: id, Movable: true})
}

func (c calendar) inOrder() []Observance {
	slices.SortStableFunc(c, func(a, b Observance) int { return cmp.Compare(a.First, b.First) })
	return c
}
