package pick

import (
	"testing"

	"taqwim/engine/chrono"
	"taqwim/feeds"
)

func TestOneDayInTheSpanIsEnough(t *testing.T) {
	all := []feeds.Event{
		{Span: chrono.Span{First: 1, Last: 9}, Title: "before"},
		{Span: chrono.Span{First: 1, Last: 10}, Title: "into"},
		{Span: chrono.Span{First: 20, Last: 30}, Title: "out of"},
		{Span: chrono.Span{First: 21, Last: 30}, Title: "after"},
	}
	got := Touching(chrono.Span{First: 10, Last: 20}, all)
	if len(got) != 2 || got[0].Title != "into" || got[1].Title != "out of" {
		t.Errorf("got %v", got)
	}
}
