package feeds

import (
	"strings"
	"testing"
	"time"

	"taqwim/engine/convert"
)

func TestALabelTakesThePlaceOfTheKind(t *testing.T) {
	date := OwnDate{Kind: Anniversary, Name: "Dina", Label: "Graduation", Date: convert.Gregorian.Date(on(2010, time.June, 3).First)}
	selection := Selection{Series: []*Series{&ownDates}, Dates: []OwnDate{date}}
	var titles []string
	for event := range selection.Events(on(2027, time.June, 3)) {
		titles = append(titles, event.Title)
	}
	if len(titles) != 1 || !strings.HasPrefix(titles[0], "Graduation: Dina") {
		t.Errorf("got %q", titles)
	}
}
