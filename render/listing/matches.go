package listing

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds/dates"
	"taqwim/feeds/phrase"
)

// mostNearMisses keeps a text readable. JSON has them all.
const mostNearMisses = 200

func isNearMiss(m dates.Match) bool {
	clue, _ := m.Miss()
	return clue != ""
}

// Matches writes how the clues of a search were read, the days that fit them, and then the near misses.
func Matches(w io.Writer, meanings []string, matches []dates.Match) error {
	fitting := slices.IndexFunc(matches, isNearMiss)
	if fitting < 0 {
		fitting = len(matches)
	}
	shown := min(len(matches), fitting+mostNearMisses)
	out := bufio.NewWriter(w) // Flush repeats its first error
	printf := func(format string, args ...any) { _, _ = fmt.Fprintf(out, format, args...) }
	printf("Read as: %s\n\n%s\n", strings.Join(meanings, "; "), countOf(fitting))
	for i, m := range matches[:shown] {
		if i == fitting {
			printf("\nNear misses:\n")
		}
		printf("  %v\n", m)
		if clue, why := m.Miss(); clue != "" {
			printf("    fails %s: %s\n", phrase.Quote(clue), why)
		}
		if manuscript := inManuscripts(m.Day); manuscript != nil {
			printf("    the Zīj's own table has %s\n", manuscript.Text)
		}
	}
	if shown < len(matches) {
		printf("  and %d more, which --format json lists\n", len(matches)-shown)
	}
	return out.Flush()
}

func countOf(fitting int) string {
	switch fitting {
	case 0:
		return "No day fits."
	case 1:
		return "1 day fits:"
	}
	return fmt.Sprintf("%d days fit:", fitting)
}

type matchJSON struct {
	JDN        chrono.Day      `json:"jdn"`
	Date       string          `json:"date"`
	Exact      bool            `json:"exact"`
	Misses     []string        `json:"misses"`
	Why        string          `json:"why,omitempty"`
	Manuscript *manuscriptJSON `json:"manuscript,omitempty"`
}

func matchOf(m dates.Match) matchJSON {
	clue, why := m.Miss()
	misses := []string{}
	if clue != "" {
		misses = append(misses, clue)
	}
	return matchJSON{
		JDN:        m.Day,
		Date:       civil.ISO(m.Day),
		Exact:      clue == "",
		Misses:     misses,
		Why:        why,
		Manuscript: inManuscripts(m.Day),
	}
}

// MatchesJSON writes an array with one day of a search on each line.
func MatchesJSON(w io.Writer, matches []dates.Match) error {
	return writeArray(w, slices.Values(matches), matchOf)
}
