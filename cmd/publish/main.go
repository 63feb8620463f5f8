// Publish computes historical and living calendars, and publishes them as
// iCalendar feeds and printable almanacs. Run "publish --help" to begin.
package main

import (
	"os"

	"taqwim/cmd/publish/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr))
}
