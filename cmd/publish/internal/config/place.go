package config

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/cmd/publish/internal/zones"
	"taqwim/engine/sun"
	"taqwim/feeds/places"
)

// placeParts are the keys of a place that were given.
type placeParts struct {
	name                           string
	latitude, longitude, elevation *float64
	zone                           zones.Zone
}

func placeSettings() []Setting {
	return []Setting{
		{Key: "name", set: func(c *Choices, text string) error {
			c.parts.name = strings.Join(strings.Fields(text), " ")
			return nil
		}},
		{Key: "latitude", set: func(c *Choices, text string) error { return c.parts.setLatitude(text) }},
		{Key: "longitude", set: func(c *Choices, text string) error { return c.parts.setLongitude(text) }},
		{Key: "timezone", set: func(c *Choices, text string) (err error) { c.parts.zone, err = parseZone(text); return err }},
		{Key: "elevation", set: func(c *Choices, text string) (err error) {
			c.parts.elevation, err = parseDecimal("elevation in metres", strings.TrimSuffix(text, "m"), -450, 9000)
			return err
		}},
	}
}

func parseDecimal(what, text string, least, most float64) (*float64, error) {
	n, err := strconv.ParseFloat(strings.NewReplacer("−", "-", "–", "-", "°", "", " ", "", ",", ".").Replace(text), 64)
	if err != nil || !(least <= n && n <= most) {
		return nil, fmt.Errorf("the %s must be a number from %g to %g, not %s", what, least, most, choice.Quote(text))
	}
	return &n, nil
}

// parseAngle also reads a letter for the side, as in 74.2 W.
func parseAngle(what, text, sides string, most float64) (*float64, error) {
	number := strings.TrimRight(strings.ToUpper(text), sides)
	if len(number) == len(text) || !strings.ContainsAny(text, "0123456789") {
		return parseDecimal(what, text, -most, most)
	}
	angle, err := parseDecimal(what, number, 0, most)
	if err == nil && strings.HasSuffix(strings.ToUpper(text), sides[1:]) {
		*angle = -*angle
	}
	return angle, err
}

func (p *placeParts) setLatitude(text string) (err error) {
	p.latitude, err = parseAngle("latitude", text, "NS", 90)
	return err
}

func (p *placeParts) setLongitude(text string) (err error) {
	p.longitude, err = parseAngle("longitude", text, "EW", 180)
	return err
}

var startsWithNumber = lazy.Regexp(`^[-+−–]?[0-9.]+ *°? *[NSns]? *([, ]|$)`)

func (c *Choices) setPlace(text string) error {
	if !startsWithNumber().MatchString(text) || !strings.ContainsAny(strings.TrimLeft(text, "-+−–0123456789."), "0123456789") || strings.HasSuffix(text, ")") {
		c.parts = placeParts{name: text}
		return c.finishPlace()
	}
	c.placeFailed = true
	fields := strings.Split(text, ",")
	if len(fields) != 3 {
		return errors.New("give coordinates with their time zone, as in 40.1,-74.2,America/New_York")
	}
	var zoneErr error
	zone := strings.TrimSpace(fields[2])
	isThatZone := func(name string) bool { return strings.EqualFold(name, zone) }
	if c.isVisitors && !slices.ContainsFunc(zones.Names(), isThatZone) {
		// Any other name would be looked for among the server's files.
		zoneErr = fmt.Errorf("unknown time zone %s; give an IANA name, such as America/New_York", choice.Quote(zone))
	} else {
		c.parts.zone, zoneErr = parseZone(zone)
	}
	latitudeErr := c.parts.setLatitude(strings.TrimSpace(fields[0]))
	longitudeErr := c.parts.setLongitude(strings.TrimSpace(fields[1]))
	if err := errors.Join(latitudeErr, longitudeErr, zoneErr); err != nil {
		return err
	}
	return c.finishPlace()
}

// ErrNoPlace says what to do about a name that the list lacks.
func ErrNoPlace(name string) error {
	advice := "it has the towns of 5,000 people or more and the seats of provinces, so try a near one, or give latitude, longitude and timezone"
	if town, _, narrowed := strings.Cut(name, ","); narrowed && len(places.Find(town)) > 0 {
		advice = fmt.Sprintf("`publish places %s` shows the places of that name", strings.TrimSpace(town))
	}
	return fmt.Errorf("the list of places has no %s; %s", choice.Quote(name), advice)
}

func (c *Choices) lookUp(name string) (*places.Place, error) {
	found := places.Find(name)
	if len(found) == 0 {
		return nil, ErrNoPlace(name)
	}
	if !places.Settled(found) {
		return nil, errSeveralPlaces(name, found)
	}
	if rival, exists := places.Rival(found); exists {
		c.Warnings = append(c.Warnings, fmt.Sprintf("%s is taken as %q, and not as %q; to be sure, write one of those in full", choice.Quote(name), found[0], rival))
	}
	place, err := found[0].Place()
	if err != nil {
		return nil, err
	}
	zone, err := zones.Current().Load(place.Zone.String())
	setZone(place, zone)
	return place, err
}

func setZone(place *places.Place, zone zones.Zone) {
	place.Zone = zone.Location
	place.ZoneRules = string(zone.Version)
}

func errSeveralPlaces(name string, found []places.Entry) error {
	const mostShown = 12
	lines := []string{choice.Quote(name) + " can be several places; choose one:"}
	for _, entry := range found[:min(len(found), mostShown)] {
		lines = append(lines, entry.String())
	}
	if len(found) > mostShown {
		lines = append(lines, fmt.Sprintf("and %d more, which `publish places` lists", len(found)-mostShown))
	}
	return errors.New(strings.Join(lines, "\n"))
}

func (c *Choices) finishPlace() (err error) {
	parts, place := c.parts, &places.Place{Name: c.parts.name}
	c.parts, c.place, c.placeFailed = placeParts{}, nil, true
	hasZone := parts.zone.Location != nil
	switch located := parts.latitude != nil && parts.longitude != nil; {
	case located && hasZone:
	case parts.name == "":
		return errors.New("a place needs a name, or its latitude, longitude and timezone")
	default:
		if place, err = c.lookUp(parts.name); err != nil && located {
			return errors.New("a place that is not in the list, or shares its name, needs its timezone too")
		} else if err != nil {
			return err
		}
	}
	if parts.latitude != nil {
		place.Latitude = sun.Degrees(*parts.latitude)
	}
	if parts.longitude != nil {
		place.Longitude = sun.Degrees(*parts.longitude)
	}
	place.Elevation, place.Listed = *cmp.Or(parts.elevation, &place.Elevation), parts.latitude == nil && parts.longitude == nil
	if hasZone {
		setZone(place, parts.zone)
	}
	if !place.Listed || hasZone {
		if err := c.checkZone(place); err != nil {
			return err
		}
	} else if place.SecondZone != "" {
		c.Warnings = append(c.Warnings, fmt.Sprintf("%s is listed in %v, though some there keep %s; give its timezone to be sure", place.Name, place.Zone, place.SecondZone))
	}
	c.place, c.placeFailed = place, false
	return nil
}

var (
	southern = lazy.Regexp(`^(Australia|Antarctica|America/Argentina)/` +
		`|/(Sao_Paulo|Buenos_Aires|Santiago|Montevideo|Asuncion|Lima|La_Paz|Johannesburg|Harare|Auckland|Fiji|Apia)$`)
	northern = lazy.Regexp(`^(Europe|US|Canada)/` +
		`|/(New_York|Chicago|Denver|Los_Angeles|Toronto|Vancouver|Mexico_City|Jerusalem|Tehran|Tokyo|Shanghai)$`)
)

// checkZone catches a lost minus sign, by how far the clocks are from the sun.
func (c *Choices) checkZone(place *places.Place) error {
	const furthest = 3.25 // hours; western China, on Beijing's time, is 3 out
	_, january := time.Date(2020, time.January, 1, 0, 0, 0, 0, place.Zone).Zone()
	_, july := time.Date(2020, time.July, 1, 0, 0, 0, 0, place.Zone).Zone()
	hoursOff := func(longitude sun.Degrees) float64 {
		return math.Abs(math.Remainder(float64(min(january, july))/3600-float64(longitude)/15, 24))
	}
	switch off, mirrored, zone := hoursOff(place.Longitude), hoursOff(-place.Longitude), place.Zone.String(); {
	case off > furthest && mirrored < 2:
		return fmt.Errorf("the longitude %g is %.0f hours from the clocks of %s; did you mean %g? West is negative", place.Longitude, off, zone, -place.Longitude)
	case off > furthest:
		c.Warnings = append(c.Warnings, fmt.Sprintf("the longitude %g is %.0f hours from the clocks of %s; check both, and that the latitude comes first", place.Longitude, off, zone))
	case (place.Latitude > 6 && southern().MatchString(zone)) || (place.Latitude < 0 && northern().MatchString(zone)):
		return fmt.Errorf("the latitude %g is across the equator from %s; did you mean %g? South is negative", place.Latitude, zone, -place.Latitude)
	}
	if place.ZoneRules == "" && place.Zone != time.UTC {
		c.Warnings = append(c.Warnings, fmt.Sprintf("%v follows rules of no known version, which may be out of date", place.Zone))
	}
	if warning := zoneWarning(place.Zone); warning != "" {
		c.Warnings = append(c.Warnings, warning)
	}
	return nil
}
