package cli

import (
	"io"
	"testing"
)

// BenchmarkList is for profiling. The figures in the docs are of whole processes, from ../bench.
func BenchmarkList(b *testing.B) {
	for _, format := range listFormats {
		b.Run(format, func(b *testing.B) {
			args := []string{"list", "--series", "hebrew-festivals,hebrew-months", "--from", "2000-01-01", "--to", "2999-12-31", "--format", format}
			for b.Loop() {
				if status := Main(args, io.Discard, io.Discard); status != 0 {
					b.Fatalf("exit status %d", status)
				}
			}
		})
	}
}

func BenchmarkTimes(b *testing.B) {
	args := []string{"list", "--series", "hebrew-festivals,hebrew-months,hebrew-times", "--place", "Jerusalem", "--from", "2000", "--to", "2199", "--format", "ics"}
	for b.Loop() {
		if status := Main(args, io.Discard, io.Discard); status != 0 {
			b.Fatalf("exit status %d", status)
		}
	}
}

func BenchmarkDefaultSite(b *testing.B) {
	for b.Loop() {
		b.Chdir(b.TempDir())
		if status := Main(nil, io.Discard, io.Discard); status != 0 {
			b.Fatalf("exit status %d", status)
		}
	}
}
