package places

import (
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"taqwim/feeds/internal/placekey"
	"taqwim/templates"
)

func TestNamesAsPeopleTypeThem(t *testing.T) {
	for name, want := range map[string]string{
		"Jerusalem": "Asia/Jerusalem 40m0s", "ירושלים": "Asia/Jerusalem 40m0s", "haifa": "Asia/Jerusalem 30m0s", "Zichron Yaakov": "Asia/Jerusalem 30m0s",
		"Petach Tikvah": "Asia/Jerusalem 20m0s", "Tel Aviv": "Asia/Jerusalem 20m0s", "Efrat, Israel": "Asia/Jerusalem 20m0s", "Lakewood, NJ": "America/New_York 18m0s", "lakewood new jersey": "America/New_York 18m0s",
		"sao paulo": "America/Sao_Paulo 18m0s", "New York": "America/New_York 18m0s", "London": "Europe/London 18m0s", "London, ON": "America/Toronto 18m0s",
		"Saint Louis, MO, USA": "America/Chicago 18m0s", "Kiritimati": "Pacific/Kiritimati 18m0s", "تهران": "Asia/Tehran 18m0s", "Paris": "Europe/Paris 18m0s",
		"Lakewood": "", "Springfield": "", "Lakewood, France": "", "Nowhere at all": "", ",": "",
	} {
		got, found := "", Find(name)
		if Settled(found) {
			place, _ := found[0].Place()
			got = place.Zone.String() + " " + place.Candles().String()
		}
		if got != want {
			t.Errorf("%s: got %q from %v", name, got, found)
		}
	}
}

func TestEveryEntryHasAZoneAndIsFoundByItsOwnText(t *testing.T) {
	zones, count := map[string]bool{}, 0
	for line := range strings.Lines(templates.Places) {
		e := Entry{columns: strings.Split(line, "\t")}
		zones[e.columns[placekey.Zone]] = true
		if count++; count%200 == 0 || strings.ContainsAny(e.columns[placekey.Name], ",") {
			if found := Find(e.String()); len(found) != 1 || found[0].String() != e.String() {
				t.Errorf("%v gives %v", e, found)
			}
		}
	}
	for zone := range zones {
		if _, err := time.LoadLocation(zone); err != nil {
			t.Error(err)
		}
	}
}
