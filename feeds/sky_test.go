package feeds

import (
	"slices"
	"testing"
	"time"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/sun"
	"taqwim/feeds/places"
)

func skyOn(t *testing.T, s Selection, span chrono.Span) Event {
	t.Helper()
	s.Series = []*Series{&skyEvents}
	events := slices.Collect(s.Events(span))
	if len(events) != 1 {
		t.Fatalf("got %+v", events)
	}
	return events[0]
}

// By astronomy-engine, the moon is new at 23:51 UTC on 6 April 2027.
func TestAPhaseIsDatedByThePlaceOrElseTheZone(t *testing.T) {
	east := time.FixedZone("east", 3600)
	west := &places.Place{Observer: sun.Observer{Zone: time.FixedZone("west", -3600)}}
	inUTC := skyOn(t, Selection{}, on(2027, time.April, 6))
	for _, other := range []Event{
		skyOn(t, Selection{Zone: east}, on(2027, time.April, 7)),
		skyOn(t, Selection{Zone: east, Place: west}, on(2027, time.April, 6)),
	} {
		if other.UID() != inUTC.UID() || other.Instant.Format("15:04") != "23:51" || !other.Time.IsZero() {
			t.Errorf("got %+v", other)
		}
	}
}

func TestTheWaxingMoonIsLitOnTheLeftInTheSouth(t *testing.T) {
	for latitude, want := range map[sun.Degrees]Moon{50: LitOnTheRight, -30: LitOnTheLeft} {
		place := &places.Place{Observer: sun.Observer{Latitude: latitude, Zone: time.UTC}}
		if got := skyOn(t, Selection{Place: place}, on(2027, time.April, 13)); got.Moon != want || got.Kind != "first-quarter" {
			t.Errorf("at %v: got %+v", latitude, got)
		}
	}
}

func TestNoPhaseIsLostBetweenYears(t *testing.T) {
	phasesOnly := func(e Event) bool { return e.Moon == NoMoon }
	events := slices.DeleteFunc(collect(civil.Gregorian.Years(2000, 2040), hebrew.Diaspora, &skyEvents), phasesOnly)
	for i := 1; i < len(events); i++ {
		if days := events[i].First.Sub(events[i-1].First); days < 6 || days > 9 {
			t.Errorf("%s is %d days after the last", events[i].UID(), days)
		}
	}
}

func TestASeriesHasNoEventsBeyondItsYears(t *testing.T) {
	for series, year := range map[*Series]int{&skyEvents: 3000, &chineseMonths: 1899, &solarTerms: 2200} {
		if got := collect(civil.Gregorian.Years(year, year), hebrew.Diaspora, series); len(got) > 0 {
			t.Errorf("got %+v", got[0])
		}
	}
}
