package acceptance

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/easter"
	"taqwim/engine/hebrew"
)

// sameLines fails unless two lists hold the same lines, as often, in any order.
func sameLines(t *testing.T, ours, theirs []string) {
	t.Helper()
	balance := map[string]int{}
	for _, line := range ours {
		balance[line]++
	}
	for _, line := range theirs {
		balance[line]--
	}
	var differences []string
	for line, count := range balance {
		if count != 0 {
			differences = append(differences, fmt.Sprintf("%s (%+d)", line, count))
		}
	}
	if slices.Sort(differences); len(differences) > 0 || len(theirs) == 0 {
		t.Errorf("%d of %d differ (+ is ours): %q", len(differences), len(theirs), differences[:min(10, len(differences))])
	}
}

// hebcal runs Debian's program. It misplaces three minor days, so it is the reference only for the calendar itself.
func hebcal(t *testing.T, args ...string) []string {
	t.Helper()
	need(t, "hebcal")
	return strings.Split(strings.TrimSpace(run(t, "", "hebcal", append([]string{"-g"}, args...)...)), "\n")
}

// peer runs a script of testdata/peers and returns its lines.
func peer(t *testing.T, script string, args ...string) []string {
	t.Helper()
	const dir = "testdata/peers"
	need(t, "node")
	if _, err := os.Stat(dir + "/node_modules"); err != nil {
		missing(t, "npm install in "+dir)
	}
	return strings.Split(strings.TrimSpace(run(t, dir, "env", append([]string{"TZ=UTC", "node", script}, args...)...)), "\n")
}

func TestPassoverAndRoshHashanahEqualHebcal(t *testing.T) {
	var ours, theirs []string
	for _, line := range hebcal(t, "--years", "1000", "1800") {
		if date, name, _ := strings.Cut(line, " "); name == "Pesach I" {
			theirs = append(theirs, date+" Passover")
		} else if regexp.MustCompile(`^Rosh Hashana \d`).MatchString(name) {
			theirs = append(theirs, date+" Rosh")
		}
	}
	for _, e := range list(t, "passover,rosh-hashanah", "1800-01-01", "2799-12-31") {
		if e.Kind != "passover-eve" {
			ours = append(ours, e.Date+" "+strings.Fields(e.Title)[0])
		}
	}
	if sameLines(t, ours, theirs); len(ours) != 2000 {
		t.Errorf("compared %d days", len(ours))
	}
}

// respell turns our wording into hebcal's. Both are then compared by their consonants.
var respell = strings.NewReplacer(
	"Passover eve", "Erev Pesach", "Sukkot eve", "Erev Sukkot", "Shavuot eve", "Erev Shavuot", "Purim eve", "Erev Purim",
	"Yom Kippur eve", "Erev Yom Kippur", "Tisha B'Av eve", "Erev Tisha B'Av", "Rosh Hashanah eve", "Erev Rosh Hashanah",
	"in schools", "School Observance", "Passover", "Pesach", "Hoshana Rabbah", "Sukkot VII (Hoshana Raba)", " and Simchat Torah", "", "intermediate", "CH''M",
	"Fast of Tevet ", "", "Fast of Esther", "Ta'anit Esther", "Fast of the Firstborn", "Ta'anit Bechorot", "Fast of", "Tzom",
	", day 2", " II", ", day 3", " III", ", day 4", " IV", ", day 5", " V", ", day 6", " VI", ", day 7", " VII", ", day 8", " VIII",
)

var (
	romanNumeral = regexp.MustCompile(`\b[IV]+\b`)
	unsounded    = regexp.MustCompile(`[aeiouh'() -]`)
	yearOnward   = regexp.MustCompile(` \d{4}.*`)
)

func consonants(name string) string {
	name = yearOnward.ReplaceAllString(name, "")
	numeral := romanNumeral.FindString(name)
	if numeral == "I" && !strings.Contains(name, "Adar") {
		numeral = ""
	}
	letters := []rune(unsounded.ReplaceAllString(strings.ToLower(romanNumeral.ReplaceAllString(name, "")), ""))
	return string(slices.Compact(letters)) + numeral
}

func TestTheJewishYearEqualsHebcal(t *testing.T) {
	for _, region := range []string{"diaspora", "israel"} {
		var ours, theirs []string
		for _, line := range peer(t, "days.js", region, "1950", "300") {
			date, name, _ := strings.Cut(line, " ")
			theirs = append(theirs, date+" "+consonants(name))
		}
		for _, e := range list(t, "hebrew-festivals,hebrew-months,torah-portions", "1950-01-01", "2249-12-31", "--region", region) {
			name := consonants(respell.Replace(e.Title))
			first, err := time.Parse(time.DateOnly, e.Date)
			must(t, err)
			// Hebcal has a line for each day. Passover's later days are events of their own.
			secondName := map[string]string{"rosh-chodesh": name, "rosh-hashanah": name + "II"}[e.Kind]
			if e.Kind != "molad" && e.Kind != "shabbat-mevarchim" && first.Year() >= 1950 {
				ours = append(ours, e.Date+" "+name)
			}
			if second := first.AddDate(0, 0, 1); e.Days == 2 && second.Year() <= 2249 {
				ours = append(ours, second.Format(time.DateOnly)+" "+secondName)
			}
		}
		sameLines(t, ours, theirs)
		t.Logf("%s: %d days", region, len(theirs))
	}
}

func TestMoladotEqualHebcal(t *testing.T) {
	var ours, theirs []string
	pattern := regexp.MustCompile(`Molad .*: (\w{3}), (\d+) minutes and (\d+) chalakim after (\d+) ([AP])M`)
	for _, line := range hebcal(t, "-M", "-h", "-H", "--years", "300", "5710") {
		if match := pattern.FindStringSubmatch(line); match != nil {
			theirs = append(theirs, strings.Join(match[1:], " "))
		}
	}
	for year := 5710; year < 6010; year++ {
		for _, month := range hebrew.Present.Year(year).Months[1:] { // hebcal leaves out Tishri
			day, clock := month.Molad.Clock()
			hour, half := clock/hebrew.Hour, 'A'
			if hour > 12 { // hebcal's morning runs from 0 to 12
				hour, half = hour-12, 'P'
			}
			ours = append(ours, fmt.Sprintf("%.3s %d %d %d %c", day.Weekday(), clock%hebrew.Hour/hebrew.Minute, clock%hebrew.Minute, hour, half))
		}
	}
	sameLines(t, ours, theirs)
}

func TestEastersEqualNcal(t *testing.T) {
	slow(t)
	need(t, "ncal")
	for year := easter.FirstWestern; year <= civil.MaxYear; year += 1 + year/2300*10 {
		for flag, season := range map[string]easter.Season{"-e": easter.Western(year), "-o": easter.Orthodox(year)} {
			date := civil.Gregorian.Date(season.Easter)
			if flag == "-o" && year < 1753 {
				continue // ncal would answer in the calendar that its locale then kept
			}
			if want := strings.TrimSpace(run(t, "", "ncal", flag, fmt.Sprint(year))); want != fmt.Sprintf("%02d/%02d/%02d", date.Month, date.Day, year%100) {
				t.Errorf("ncal %s %d: got %v, want %s", flag, year, date, want)
			}
		}
	}
}
