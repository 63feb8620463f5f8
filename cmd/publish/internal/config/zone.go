package config

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"time"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/cmd/publish/internal/zones"
)

// abbreviations gives the zones that a clock's name can mean, without its "ST", "DT" or "T".
var abbreviations = map[string]string{
	"p": "America/Los_Angeles America/Vancouver Asia/Manila", "pacific": "America/Los_Angeles America/Vancouver",
	"m": "America/Denver America/Phoenix America/Edmonton", "mountain": "America/Denver America/Phoenix America/Edmonton",
	"c": "America/Chicago America/Mexico_City Asia/Shanghai America/Havana", "central": "America/Chicago America/Winnipeg",
	"e": "America/New_York America/Toronto", "eastern": "America/New_York America/Toronto",
	"a": "America/Halifax America/Puerto_Rico Asia/Riyadh", "ak": "America/Anchorage", "n": "America/St_Johns",
	"i": "Asia/Jerusalem Asia/Kolkata Europe/Dublin", "ir": "Asia/Tehran", "tr": "Europe/Istanbul", "g": "Asia/Dubai",
	"b": "Europe/London Asia/Dhaka", "ce": "Europe/Paris Europe/Berlin", "ee": "Europe/Athens Europe/Kyiv Africa/Cairo", "we": "Europe/Lisbon",
	"msk": "Europe/Moscow", "sa": "Africa/Johannesburg", "j": "Asia/Tokyo", "k": "Asia/Seoul", "hk": "Asia/Hong_Kong", "sg": "Asia/Singapore",
	"my": "Asia/Kuala_Lumpur", "pk": "Asia/Karachi", "br": "America/Sao_Paulo", "ar": "America/Argentina/Buenos_Aires",
	"ae": "Australia/Sydney Australia/Brisbane", "ac": "Australia/Adelaide Australia/Darwin", "aw": "Australia/Perth", "nz": "Pacific/Auckland",
}

var abbreviation = lazy.Regexp(`^(msk|pacific|mountain|central|eastern)(_standard|_daylight)?(_time)?$|^([a-z]{1,2}?)[sd]?t$`)

var underscores = strings.NewReplacer(" ", "_", "-", "_")

func foldZone(name string) string { return strings.ToLower(underscores.Replace(name)) }

func zoneNames() []string { return slices.Concat(zones.Names(), []string{"Local"}) }

func parseZone(text string) (zones.Zone, error) {
	if text == "UTC" { // the default needs no rules
		return zones.Zone{Location: time.UTC}, nil
	}
	name := text // it may be newer than the list
	typed := foldZone(text)
	for _, known := range zoneNames() {
		if foldZone(known) == typed {
			name = known
			break
		}
	}
	zone, err := zones.Current().Load(name)
	if err != nil || text == "" {
		return zones.Zone{}, whyNoZone(text)
	}
	return zone, nil
}

func whyNoZone(text string) error {
	typed := foldZone(text)
	if meant := zonesCalled(typed); meant != nil {
		return fmt.Errorf("%s names a clock and not a zone; give the place that you mean, such as %s", choice.Quote(text), choice.Either(meant))
	}
	// A city that is merely like another is no hint: Ireland is not Iceland.
	likely := slices.DeleteFunc(zoneNames(), func(name string) bool {
		name = foldZone(name)
		misspelt := strings.Contains(typed, "/") && choice.Close(path.Dir(typed), path.Dir(name)) &&
			len(path.Base(typed)) > 4 && choice.Close(path.Base(typed), path.Base(name))
		// Nor is London, Canada in Europe. Jerusalem and Istanbul are often placed there.
		region := path.Dir(typed)
		sameCity := path.Base(typed) == path.Base(name) && strings.Contains(name, "/") &&
			(region == "." || strings.HasPrefix(name, region) || (region == "europe" && path.Dir(name) == "asia"))
		return !misspelt && !sameCity
	})
	if len(likely) > 0 && !strings.ContainsAny(text, "0123456789") {
		return fmt.Errorf("unknown time zone %s; did you mean %s?", choice.Quote(text), choice.Either(likely))
	}
	return fmt.Errorf("%s is not a time zone's name; give a place in the form Continent/City from the IANA list, so that summer time is followed", choice.Quote(text))
}

func zonesCalled(typed string) []string {
	if match := abbreviation().FindStringSubmatch(typed); match != nil && abbreviations[match[1]+match[4]] != "" {
		return strings.Fields(abbreviations[match[1]+match[4]])
	}
	return nil
}

// zoneWarning catches the names that are valid but seldom meant.
func zoneWarning(zone *time.Location) string {
	switch name := zone.String(); {
	case name == "EST" || name == "MST":
		return fmt.Sprintf("%s has no summer time; for a place's own clock, give the place, such as %s", name, choice.Either(zonesCalled(strings.ToLower(name))))
	case strings.HasPrefix(name, "Etc/GMT") && !strings.HasSuffix(name, "GMT") && name[len("Etc/GMT")+1:] != "0" && name != "Etc/GMT0":
		return fmt.Sprintf("%s is UTC%s, with the opposite sign, and has no summer time", name, time.Unix(0, 0).In(zone).Format("-07:00"))
	}
	return ""
}

// UsesZoneRules reports whether anything depends on them.
func (c *Config) UsesZoneRules() bool {
	return c.Schedule.Zone != time.UTC ||
		slices.ContainsFunc(c.Feeds, func(f Feed) bool { return f.Selection.Place != nil }) ||
		slices.ContainsFunc(c.Almanacs, func(a Almanac) bool { return a.Design.Selection.Place != nil })
}
