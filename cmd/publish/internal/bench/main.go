// Bench measures publish beside Hebcal's two programs, and prints the tables of docs/performance.md.
// Run it from the repository's root. It needs hebcal, GNU time, node and npm.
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
	"strconv"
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
	list := func(format string, years int) *job {
		return &job{name: fmt.Sprintf("Taqwim %s, %d years", format, years), marker: markers[format], command: []string{
			publish, "list", "--series", "hebrew-festivals,hebrew-months", "--format", format,
			"--from", fmt.Sprint(firstYear, "-01-01"), "--to", fmt.Sprint(firstYear+years-1, "-12-31"),
		}}
	}
	node := func(years int) *job {
		return &job{name: fmt.Sprintf("@hebcal/icalendar, %d years", years), marker: markers["ics"],
			command: []string{"node", "feed.js", strconv.Itoa(firstYear), strconv.Itoa(years)}}
	}
	ics, peerICS, text, peerFeed := list("ics", 1000), node(1000), list("text", 1000), node(10)
	peerText := &job{name: "hebcal, 1000 years", marker: "\n", command: []string{"hebcal", "--years", "1000", strconv.Itoa(firstYear)}}
	site := &job{name: "Taqwim, the default site", command: []string{publish}, prepare: func() error { return os.RemoveAll(filepath.Join(dir, "public")) }}
	jobs := []*job{ics, peerICS, text, peerText, site, peerFeed}
	headline := len(jobs)
	for _, format := range []string{"ics", "text", "json", "csv"} {
		jobs = append(jobs, list(format, 300), list(format, 3000))
	}
	if err := measure(dir, jobs, rounds); err != nil {
		return err
	}

	fmt.Printf("%s, %s/%s, %d cores, median of %d\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), rounds)
	fmt.Println("| Process | Events | Seconds | Events a second | MB a second | Peak MiB |\n|---|--:|--:|--:|--:|--:|")
	for _, j := range jobs {
		if j.events == 0 {
			fmt.Printf("| %s | | %.3f | | | %.0f |\n", j.name, j.seconds(), j.peakMiB)
			continue
		}
		fmt.Printf("| %s | %d | %.3f | %.0f | %.1f | %.0f |\n", j.name, j.events, j.seconds(), j.rate(), float64(j.size)/1e6/j.seconds(), j.peakMiB)
	}
	var peak, memoryGrowth, timeGrowth float64
	for i := headline; i < len(jobs); i += 2 {
		short, long := jobs[i], jobs[i+1]
		peak, memoryGrowth, timeGrowth = max(peak, long.peakMiB), max(memoryGrowth, long.peakMiB/short.peakMiB), max(timeGrowth, long.seconds()/short.seconds())
	}
	fmt.Println("\n| Measure | Target | Measured |\n|---|---|--:|")
	fmt.Printf("| ics events a second, against @hebcal/icalendar | at least 20× | %.1f× |\n", ics.rate()/peerICS.rate())
	fmt.Printf("| Text events a second, against hebcal | at least 1× | %.1f× |\n", text.rate()/peerText.rate())
	fmt.Printf("| Peak memory for 3,000 years, worst format | at most 64 MiB | %.0f MiB |\n", peak)
	fmt.Printf("| The same, against 300 years | at most 2× | %.2f× |\n", memoryGrowth)
	fmt.Printf("| Time for ten times the years, worst format | at most 12× | %.1f× |\n", timeGrowth)
	fmt.Printf("| Time for the default site, against one 10-year Hebcal feed | at most 1× | %.2f× |\n", site.seconds()/peerFeed.seconds())
	return nil
}

// install builds publish and the Node.js peer in a scratch folder.
func install(dir string) error {
	if err := os.CopyFS(dir, os.DirFS("cmd/publish/internal/bench/peer")); err != nil {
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
