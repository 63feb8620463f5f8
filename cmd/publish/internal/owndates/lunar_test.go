package owndates

import (
	"strings"
	"testing"
)

// By lunar-javascript, 15 August 1985 is the 29th of the sixth month.
func TestARowOfTheChineseCalendar(t *testing.T) {
	for text, want := range map[string]struct{ date, warning string }{
		"1985-08-15":      {"29 Sixth Month", ""},
		"公历1985年8月15日":    {"29 Sixth Month", ""},
		"1985年8月15日":      {"29 Sixth Month", "as a civil date"},
		"1985年八月十五日":      {"15 Eighth Month", "as a lunar date"},
		"1985年八月十五":       {"15 Eighth Month", ""},
		"农历1985年8月15日":    {"15 Eighth Month", ""},
		"8月15日":           {"15 Eighth Month", ""},
		"15 Eighth Month": {"15 Eighth Month", ""},
	} {
		list := parse("Name,Kind,Date,Calendar\nA,birthday,"+text+",农历\n", "")
		if len(list.Dates) != 1 || !strings.HasPrefix(list.Dates[0].Date.String(), want.date) {
			t.Errorf("%s: got %+v", text, list)
			continue
		}
		said := strings.Join(list.Warnings, "")
		if !strings.Contains(said, want.warning) || (said == "") != (want.warning == "") {
			t.Errorf("%s: it says %q", text, said)
		}
	}
}
