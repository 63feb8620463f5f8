//go:build unix

package acceptance

import (
	"net/http"
	"strings"
	"testing"
)

func TestTheReleasedRoutesAnswer(t *testing.T) {
	forEachReleaseWith(t, "--place", func(t *testing.T, released string) {
		t.Helper()
		start := func(program string) string {
			dir := t.TempDir()
			configure(t, dir, "interactive: true\nfeeds: {name: a, series: passover}")
			url, _ := serveWith(t, program, dir)
			waitFor(t, url+"healthz", `"status":"ok"`)
			return url
		}
		then, now := start(released), start(program)
		get := func(url string) string {
			status, body, err := fetch(t.Context(), http.DefaultClient, url)
			if status != http.StatusOK {
				t.Errorf("%s: %d, %v: %.200s", url, status, err, body)
			}
			return body
		}
		for route, ending := range map[string]string{
			"": "</html>", "custom": "</html>", "custom?series=passover": "</html>", "convert?date=15+Nisan+5787": "</html>",
			"explain": "</html>", "explain/rosh-hashanah/5790": "</html>", "explain?topic=day&year=17+Dai+642": "</html>",
			"custom.pdf?year=2027&layout=sheet&paper=letter&series=hebrew-times&place=Paris": "%%EOF",
		} {
			if !strings.Contains(get(then+route), ending) || !strings.Contains(get(now+route), ending) {
				t.Errorf("/%s does not end in %s", route, ending)
			}
		}
		for _, route := range []string{"healthz", "convert?date=1273-10-20&calendar=julian&format=json"} {
			wantAllKept(t, route, leaves(t, get(then+route)), leaves(t, get(now+route)))
		}
		for _, route := range []string{
			"feeds/a.ics", "custom.ics",
			"custom.ics?series=hebrew-times,hebrew-festivals&place=Haifa&language=he&custom=sephardi&except=modern&candles_minutes=25",
		} {
			const uid = `UID:(\S+)`
			wantAllKept(t, route, matches(uid, get(then+route)), matches(uid, get(now+route)))
		}
	})
}
