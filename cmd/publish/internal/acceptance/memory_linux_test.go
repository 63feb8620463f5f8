package acceptance

import (
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// GNU time reads the peak, because a child of the test would inherit the test's own.
func TestRebuildingALongFeedTakesLittleMemory(t *testing.T) {
	need(t, "time")
	lean := filepath.Join(t.TempDir(), "publish") // the race detector would multiply the memory
	run(t, "", "go", "build", "-race=false", "-o", lean, "taqwim/cmd/publish")
	dir := t.TempDir()
	configure(t, dir, "feeds: {name: a, series: [hebrew-festivals, hebrew-months], years: {from: 1601, to: 4600}}")
	run(t, dir, lean)
	output := run(t, dir, "time", "--format=%M", "--output=peak", lean)
	kibibytes, err := strconv.Atoi(strings.TrimSpace(read(t, dir, "peak")))
	if t.Logf("%d KiB", kibibytes); err != nil || kibibytes > 64<<10 || !strings.Contains(output, "0 written") {
		t.Errorf("%d KiB, %v: %s", kibibytes, err, output)
	}
}
