// Bench measures publish beside Hebcal's two programs, and prints the tables of docs/performance.md.
// Run it from the repository's root. It needs git, hebcal, GNU time, nginx, wrk, node and npm.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

const firstYear = 2000

func main() {
	rounds := flag.Int("rounds", 5, "timed runs of each command")
	flag.Parse()
	if err := run(max(1, *rounds)); err != nil {
		log.Fatal(err)
	}
}

func run(rounds int) error {
	dir, err := os.MkdirTemp("", "taqwim-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if err := install(dir); err != nil {
		return err
	}
	publish := filepath.Join(dir, "publish")
	markers := map[string]string{"ics": "BEGIN:VEVENT", "text": "\n", "json": "@taqwim", "csv": "@taqwim"}
	list := func(format string, years int, flags ...string) *job {
		return &job{name: strings.Join(append([]string{fmt.Sprintf("Taqwim %s, %d years", format, years)}, flags...), " "), marker: markers[format], command: append([]string{
			publish, "list", "--series", "hebrew-festivals,hebrew-months", "--format", format,
			"--from", fmt.Sprint(firstYear, "-01-01"), "--to", fmt.Sprint(firstYear+years-1, "-12-31"),
		}, flags...)}
	}
	node := func(years int, mode ...string) *job {
		return &job{name: strings.Join(append([]string{fmt.Sprintf("@hebcal/icalendar, %d years", years)}, mode...), ", "), marker: markers["ics"],
			command: append([]string{"node", "feed.js", strconv.Itoa(firstYear), strconv.Itoa(years)}, mode...)}
	}
	ics, peerICS, text, peerFeed := list("ics", 300), node(300), list("text", 1000), node(10)
	hebrew, peerHebrew := list("ics", 200, "--language=he"), node(200, "hebrew")
	times, peerTimes := list("ics", 200, "--series=hebrew-times", "--place=Jerusalem"), node(200, "times")
	peerText := &job{name: "hebcal, 1000 years", marker: "\n", command: []string{"hebcal", "--years", "1000", strconv.Itoa(firstYear)}}
	site := &job{name: "Taqwim, the default site", command: []string{publish}, prepare: func() error { return os.RemoveAll(filepath.Join(dir, "public")) }}
	rebuild := &job{name: "Taqwim, rebuilding 3000 years", command: []string{publish, "--config", "long.yaml"}}
	plain := &job{name: "Taqwim, `list` alone", command: []string{publish, "list"}, repeats: 40}
	released := &job{name: "The first release, `list` alone", command: []string{filepath.Join(dir, "released"), "list"}, repeats: 40}
	if _, err := rebuild.execute(dir, rebuild.command); err != nil {
		return err
	}
	text.repeats, peerText.repeats = 4, 4
	jobs := []*job{peerICS, hebrew, peerHebrew, times, peerTimes, text, peerText, site, peerFeed, rebuild, plain, released}
	scaling := []*job{ics, list("ics", 3000)}
	for _, format := range []string{"text", "json", "csv"} {
		scaling = append(scaling, list(format, 300), list(format, 3000))
	}
	if err := measure(dir, slices.Concat(jobs, scaling), rounds); err != nil {
		return err
	}
	http, err := measureServers(dir, rounds)
	if err != nil {
		return err
	}

	fmt.Printf("%s, %s/%s, %d cores, median of %d\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), rounds)
	printJobs(slices.Concat(scaling[:2], jobs))
	fmt.Printf("\n`serve` answered %.0f requests a second, and nginx %.0f. A custom feed of %d events took %.1f ms, and the warm peer's, of %d, took %.0f ms.\n",
		http.ours, http.nginx, http.customEvents, 1000*http.customSeconds, http.peerEvents, 1000*http.peerSeconds)
	var peak, memoryGrowth, timeGrowth float64
	for pair := range slices.Chunk(scaling, 2) {
		short, long := pair[0], pair[1]
		peak, memoryGrowth, timeGrowth = max(peak, long.peakMiB), max(memoryGrowth, long.peakMiB/short.peakMiB), max(timeGrowth, long.seconds()/short.seconds())
	}
	fmt.Println("\n| Measure | Target | Measured |\n|---|---|--:|")
	fmt.Printf("| ics events a second over 300 years, against @hebcal/icalendar | at least 30× | %.1f× |\n", ics.rate()/peerICS.rate())
	fmt.Printf("| The same in Hebrew, over 200 years | at least 25× | %.1f× |\n", hebrew.rate()/peerHebrew.rate())
	fmt.Printf("| The same with Jerusalem's times | at least 25× | %.1f× |\n", times.rate()/peerTimes.rate())
	fmt.Printf("| Text events a second, against hebcal | at least 1× | %.1f× |\n", text.rate()/peerText.rate())
	fmt.Printf("| Peak memory for 3,000 years, worst format | at most 64 MiB | %.0f MiB |\n", peak)
	fmt.Printf("| The same, against 300 years | at most 2× | %.2f× |\n", memoryGrowth)
	fmt.Printf("| Peak memory for a rebuild of 3,000 years | at most 64 MiB | %.0f MiB |\n", rebuild.peakMiB)
	fmt.Printf("| Time for ten times the years, worst format | at most 12× | %.1f× |\n", timeGrowth)
	fmt.Printf("| Time for the default site, against one 10-year Hebcal feed | at most 1× | %.2f× |\n", site.seconds()/peerFeed.seconds())
	fmt.Printf("| Time for `list` alone, against the first release | at most 2× | %.2f× |\n", plain.seconds()/released.seconds())
	fmt.Printf("| Requests a second for a published feed, against nginx | at least 0.6× | %.2f× |\n", http.ours/http.nginx)
	fmt.Printf("| Speed of an uncached `/custom.ics` with times, against the warm peer | at least 20× | %.1f× |\n", http.peerSeconds/http.customSeconds)
	return nil
}

func printJobs(jobs []*job) {
	fmt.Println("| Process | Events | Seconds | Events a second | MB a second | Peak MiB |\n|---|--:|--:|--:|--:|--:|")
	for _, j := range jobs {
		if j.events == 0 {
			fmt.Printf("| %s | | %.3f | | | %.0f |\n", j.name, j.seconds(), j.peakMiB)
		} else {
			fmt.Printf("| %s | %d | %.3f | %.0f | %.1f | %.0f |\n", j.name, j.events, j.seconds(), j.rate(), float64(j.size)/1e6/j.seconds(), j.peakMiB)
		}
	}
}

// install builds publish, its first release and the Node.js peer in a scratch folder.
func install(dir string) error {
	if err := os.CopyFS(dir, os.DirFS("cmd/publish/internal/bench/peer")); err != nil {
		return err
	}
	const long = "output: long\nfeeds: {name: a, series: [hebrew-festivals, hebrew-months], years: 1601-4600}"
	if err := os.WriteFile(filepath.Join(dir, "long.yaml"), []byte(long), 0o600); err != nil {
		return err
	}
	node, err := exec.LookPath("node")
	if err != nil {
		return err
	}
	// The peer has a native addon, which is built against the headers beside node.
	headers := "npm_config_nodedir=" + filepath.Dir(filepath.Dir(node))
	for _, command := range [][]string{
		{"go", "build", "-o", dir, "./cmd/publish"},
		{"sh", "-c", `mkdir "$0/source" && git archive "$(grep -v '^#' .ci/releases | head -1)" | tar -xC "$0/source" && go build -C "$0/source" -o ../released ./cmd/publish`, dir},
		{"npm", "install", "--prefix", dir, "--silent", "--ignore-scripts"},
		{"npm", "rebuild", "--prefix", dir, "--silent"},
	} {
		process := exec.CommandContext(context.Background(), command[0], command[1:]...)
		process.Env, process.Stderr = append(os.Environ(), headers), os.Stderr
		if err := process.Run(); err != nil {
			return fmt.Errorf("%v: %w", command, err)
		}
	}
	return nil
}
