package zones

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"taqwim/engine/civil"
	"taqwim/templates"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// folderOf makes rules of some version, in which Vancouver keeps Tokyo's clock so that their use shows.
func folderOf(t *testing.T, version string) string {
	t.Helper()
	folder := t.TempDir()
	tokyo, err := fs.ReadFile(templates.Zones(), "Asia/Tokyo")
	must(t, err)
	must(t, os.Mkdir(filepath.Join(folder, "America"), 0o750))
	must(t, os.WriteFile(filepath.Join(folder, "America", "Vancouver"), tokyo, 0o600))
	if version != "" {
		must(t, os.WriteFile(filepath.Join(folder, "tzdata.zi"), []byte("# version "+version+"\n# ddeps\n"), 0o600))
	}
	return folder
}

func setHost(t *testing.T, folder, zoneinfo string) {
	t.Helper()
	usual := hostFolders
	t.Cleanup(func() { hostFolders = usual })
	hostFolders = []string{folder}
	t.Setenv("ZONEINFO", zoneinfo)
}

func offsetAtChristmas(t *testing.T, name string) string {
	t.Helper()
	zone, err := Current().Load(name)
	must(t, err)
	return time.Date(2026, time.December, 25, 12, 0, 0, 0, zone.Location).Format("-07")
}

// By IANA's news of 2026b and 2026c, Vancouver stays on -07 and Morocco on +00.
func TestWhichRulesAreUsed(t *testing.T) {
	const builtInOffset, folderOffset = "-07", "+09"
	for _, c := range []struct{ what, host, zoneinfo, offset, warning string }{
		{"no host's", "absent", "", builtInOffset, ""},
		{"an older host's", folderOf(t, "2025b"), "", builtInOffset, ""},
		{"a host's of no version", folderOf(t, ""), "", builtInOffset, ""},
		{"a host's of the same version", folderOf(t, string(builtIn().Version)), "", builtInOffset, ""},
		{"a newer host's", folderOf(t, "2099a"), "", folderOffset, ""},
		{"an older ZONEINFO", "absent", folderOf(t, "2025b"), folderOffset, "older than"},
		{"a ZONEINFO of no version", "absent", folderOf(t, ""), folderOffset, "no known version"},
		{"a missing ZONEINFO", "absent", "absent", builtInOffset, "not followed"},
		{"a zip as ZONEINFO", folderOf(t, "2099a"), "../../../../templates/zones/zoneinfo.zip", builtInOffset, ""},
	} {
		t.Run(c.what, func(t *testing.T) {
			setHost(t, c.host, c.zoneinfo)
			if got := offsetAtChristmas(t, "America/Vancouver"); got != c.offset {
				t.Errorf("Vancouver is at %s", got)
			}
			if got := offsetAtChristmas(t, "Africa/Casablanca"); got != "+00" {
				t.Errorf("Casablanca is at %s", got)
			}
			warnings := strings.Join(Current().Warnings(builtIn().made), "\n")
			if !strings.Contains(warnings, c.warning) || (c.warning == "" && warnings != "") {
				t.Errorf("got the warnings %q", warnings)
			}
		})
	}
}

func TestLocalFollowsTheSameRules(t *testing.T) {
	setHost(t, "absent", "")
	for _, tz := range []string{"America/Vancouver", ":America/Vancouver", "/absent/zoneinfo/posix/America/Vancouver"} {
		t.Setenv("TZ", tz)
		if got := offsetAtChristmas(t, "Local"); got != "-07" {
			t.Errorf("TZ=%s is at %s", tz, got)
		}
	}
}

func TestRulesAgeAfterAYear(t *testing.T) {
	copied := folderOf(t, "2099c")
	packaged := folderOf(t, "2099a")
	march := time.Date(2099, time.March, 1, 12, 0, 0, 0, time.UTC)
	must(t, os.Chtimes(filepath.Join(packaged, "tzdata.zi"), march, march))
	for _, c := range []struct {
		folder string
		year   int
		month  time.Month
		aged   bool
	}{
		{packaged, 2100, time.February, false},
		{packaged, 2100, time.April, true},
		{copied, 2100, time.December, false},
		{copied, 2101, time.February, true},
	} {
		setHost(t, c.folder, "")
		if got := Current().Warnings(civil.Gregorian.Day(c.year, c.month, 1)); (got != nil) != c.aged {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestEveryZoneEqualsZdump(t *testing.T) {
	if _, err := exec.LookPath("zdump"); err != nil && os.Getenv("CI") == "" {
		t.Skip("needs zdump on the PATH")
	}
	// zdump reads the host's own files where they are of our version.
	folder := hostFolders[0]
	if rulesIn(os.DirFS(folder), "").Version != builtIn().Version {
		folder = t.TempDir()
		must(t, os.CopyFS(folder, templates.Zones()))
	}
	zdump := exec.CommandContext(t.Context(), "zdump", append([]string{"-V", "-c", "2025,2040"}, Names()...)...)
	zdump.Env = append(os.Environ(), "TZDIR="+folder, "LC_ALL=C")
	output, err := zdump.Output()
	must(t, err)
	changes := regexp.MustCompile(`(?m)^(\S+) +(.*) UTC? = .* gmtoff=(-?\d+)$`).FindAllStringSubmatch(string(output), -1)
	if len(changes) < 1000 {
		t.Fatalf("zdump gave only %d lines", len(changes))
	}
	for _, change := range changes {
		zone, err := builtIn().Load(change[1])
		must(t, err)
		instant, err := time.Parse(time.ANSIC, change[2])
		must(t, err)
		if _, offset := instant.In(zone.Location).Zone(); strconv.Itoa(offset) != change[3] {
			t.Errorf("we have %d for %s", offset, change[0])
		}
	}
}
