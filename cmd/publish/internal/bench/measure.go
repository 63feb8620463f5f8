package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A job is a whole process to measure.
type job struct {
	name    string
	command []string
	marker  string // occurs once for each event in the output
	prepare func() error
	repeats int // more runs in each round, for a job so short that it varies

	times        []time.Duration
	peakMiB      float64
	events, size int
}

func median[T cmp.Ordered](all []T) T { return slices.Sorted(slices.Values(all))[len(all)/2] }

func (j *job) seconds() float64 { return median(j.times).Seconds() }
func (j *job) rate() float64    { return float64(j.events) / j.seconds() }

func (j *job) execute(dir string, command []string) (time.Duration, error) {
	if j.prepare != nil {
		if err := j.prepare(); err != nil {
			return 0, err
		}
	}
	out, err := os.Create(filepath.Join(dir, "output"))
	if err != nil {
		return 0, err
	}
	defer func() { _ = out.Close() }()
	process := exec.CommandContext(context.Background(), command[0], command[1:]...)
	var messages strings.Builder
	process.Dir = dir
	process.Stdout = out
	process.Stderr = &messages
	start := time.Now()
	if err := process.Run(); err != nil {
		return 0, fmt.Errorf("%s: %w: %s", j.name, err, &messages)
	}
	return time.Since(start), nil
}

// survey warms the caches, counts the output and reads the peak memory. GNU time
// reads it, because a child of this process would inherit this one's peak.
func (j *job) survey(dir string) error {
	underTime := append([]string{"time", "--format=%M", "--output=peak"}, j.command...)
	if _, err := j.execute(dir, underTime); err != nil {
		return err
	}
	output, err := os.ReadFile(filepath.Join(dir, "output"))
	if err != nil {
		return err
	}
	if j.marker != "" {
		j.events = bytes.Count(output, []byte(j.marker))
		j.size = len(output)
	}
	peak, err := os.ReadFile(filepath.Join(dir, "peak"))
	if err != nil {
		return err
	}
	kibibytes, err := strconv.Atoi(strings.TrimSpace(string(peak)))
	j.peakMiB = float64(kibibytes) / 1024
	return err
}

// measure takes the jobs in turn in each round, so that a busy spell slows all alike.
func measure(dir string, jobs []*job, rounds int) error {
	for _, j := range jobs {
		if err := j.survey(dir); err != nil {
			return err
		}
	}
	for range rounds {
		for _, j := range jobs {
			for range 1 + j.repeats {
				elapsed, err := j.execute(dir, j.command)
				if err != nil {
					return err
				}
				j.times = append(j.times, elapsed)
			}
		}
	}
	return nil
}
