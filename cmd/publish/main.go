// Publish computes historical and living calendars, and publishes them as
// iCalendar feeds and printable almanacs. Run "publish --help" to begin.
package main

import (
	"os"
	"runtime/debug"
	_ "time/tzdata" // so that time zones work on a machine without them

	"taqwim/cmd/publish/internal/cli"
)

func main() {
	// Events are streamed, so the live heap is tiny and by default would be collected every few milliseconds.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(300)
	}
	os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr))
}
