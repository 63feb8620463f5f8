package pdf

import (
	"slices"
	"testing"
)

func TestAPageOfTimesNamesItsZoneRules(t *testing.T) {
	almanac := fullAlmanac(2027)
	almanac.Selection.Place.ZoneRules = "2031c"
	d, err := newDocument(almanac)
	if err != nil {
		t.Fatal(err)
	}
	if got := d.remarks(); !slices.Contains(got, "Time zone rules: 2031c.") {
		t.Errorf("got %q", got)
	}
}
