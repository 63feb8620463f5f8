package places

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"taqwim/engine/sun"
	"taqwim/feeds/internal/placekey"
	"taqwim/templates"
)

// lately spares a server the search of the whole list for a name that is asked for again.
var lately = struct {
	sync.Mutex
	rows map[string][]string
}{rows: map[string][]string{}}

func rowsWith(key string) []string {
	const mostRemembered = 2000
	lately.Lock()
	defer lately.Unlock()
	rows, known := lately.rows[key]
	for rest := templates.Places; !known; {
		at := strings.Index(rest, key)
		if at < 0 {
			break
		}
		start, end := strings.LastIndexByte(rest[:at], '\n')+1, at+strings.IndexByte(rest[at:], '\n')
		rows, rest = append(rows, rest[start:end]), rest[end+1:]
	}
	if len(lately.rows) >= mostRemembered {
		clear(lately.rows)
	}
	lately.rows[key] = rows
	return rows
}

// An Entry is a place as the list has it.
type Entry struct {
	columns []string
	isMain  bool   // it was found by its main name
	typed   string // the name by which it was found
}

func (e Entry) number(column int) float64 {
	n, _ := strconv.ParseFloat(e.columns[column], 64)
	return n
}

func (e Entry) people() float64 { return e.number(placekey.Population) }

func (e Entry) point() string {
	return fmt.Sprintf("%.3f, %.3f", e.number(placekey.Latitude), e.number(placekey.Longitude))
}

// String names the place in a way that [Find] takes for it and no other.
func (e Entry) String() string {
	c, region := e.columns, e.columns[placekey.RegionCode]
	if region == "" && c[placekey.Region] != c[placekey.Name] {
		region = c[placekey.Region]
	}
	parts := slices.DeleteFunc([]string{c[placekey.Name], region, c[placekey.Country]}, func(part string) bool { return part == "" })
	for i := range parts {
		parts[i] = strings.ReplaceAll(parts[i], ",", "")
	}
	return fmt.Sprintf("%s (%s, %s)", strings.Join(parts, ", "), e.point(), c[placekey.Zone])
}

var isHebrew = regexp.MustCompile(`\p{Hebrew}`)

// Place returns the entry's place. It fails if the program does not know its time zone.
func (e Entry) Place() (*Place, error) {
	zone, err := time.LoadLocation(e.columns[placekey.Zone])
	p := &Place{
		Observer: sun.Observer{Latitude: sun.Degrees(e.number(placekey.Latitude)), Longitude: sun.Degrees(e.number(placekey.Longitude)), Zone: zone},
		Name:     e.columns[placekey.Name], HebrewName: e.columns[placekey.HebrewName], Elevation: e.number(placekey.Elevation), Listed: true,
	}
	if code := e.columns[placekey.RegionCode]; code != "" {
		p.Name += ", " + code
	}
	if p.HebrewName == "" && isHebrew.MatchString(e.typed) {
		p.HebrewName = e.typed
	}
	return p, err
}

var otherCountryNames = map[string]string{
	"usa": "US", "america": "US", "unitedstatesofamerica": "US", "ארהב": "US", "uk": "GB", "britain": "GB", "greatbritain": "GB",
	"ישראל": "IL", "holland": "NL", "thenetherlands": "NL", "turkiye": "TR", "czechrepublic": "CZ", "uae": "AE",
}

// isIn reports whether a key names the entry's region or country.
func (e Entry) isIn(key string) bool {
	c := e.columns
	return otherCountryNames[key] == c[placekey.CountryCode] || (c[placekey.Zone] == "Asia/Jerusalem" && (key == "israel" || key == "ישראל")) ||
		slices.ContainsFunc(c[placekey.RegionCode:placekey.Country+1], func(name string) bool { return placekey.Of(name) == key })
}

var endsInPoint = regexp.MustCompile(`\s*\((-?[0-9.]+, -?[0-9.]+)(,[^()]*)?\)$`)

// Find returns the places of a name, the likeliest first. A region or country can follow, as in "Lakewood, NJ".
func Find(text string) []Entry {
	text, point := strings.TrimSpace(text), ""
	if match := endsInPoint.FindStringSubmatch(text); match != nil {
		text, point = strings.TrimSuffix(text, match[0]), match[1]
	}
	parts := strings.Split(text, ",")
	found := slices.DeleteFunc(named(parts[0], parts[1:]), func(e Entry) bool { return point != "" && e.point() != point })
	if point != "" {
		return found[:min(1, len(found))]
	}
	// The comma is often left out, as in Lakewood NJ.
	words := strings.Fields(parts[0])
	for last := 1; len(found) == 0 && last <= 2 && last < len(words); last++ {
		found = named(strings.Join(words[:len(words)-last], " "), append([]string{strings.Join(words[len(words)-last:], " ")}, parts[1:]...))
	}
	return found
}

func named(name string, within []string) []Entry {
	if placekey.Of(name) == "" {
		return nil
	}
	key := "|" + placekey.Of(name) + "|"
	rows := rowsWith(key)
	if len(rows) == 0 {
		key = "|" + placekey.OfHebrew(name) + "|"
		rows = rowsWith(key)
	}
	var found []Entry
	for _, row := range rows {
		e := Entry{columns: strings.Split(row, "\t"), typed: strings.TrimSpace(name)}
		e.isMain = strings.Contains(e.columns[placekey.MainKeys], key)
		if !slices.ContainsFunc(within, func(area string) bool { return placekey.Of(area) != "" && !e.isIn(placekey.Of(area)) }) {
			found = append(found, e)
		}
	}
	slices.SortStableFunc(found, func(a, b Entry) int { return int(b.weight() - a.weight()) })
	return found
}

// weight ranks a main name above another name of a place ten times as large.
func (e Entry) weight() float64 {
	if e.isMain {
		return 10 * (e.people() + 1)
	}
	return e.people() + 1
}

// Settled reports whether the first of what Find returned can be taken without asking: it has ten times the weight of the next.
func Settled(found []Entry) bool {
	return len(found) == 1 || (len(found) > 1 && found[0].weight() >= 10*found[1].weight())
}
