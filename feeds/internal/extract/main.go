// Extract gathers every message into templates/locales/taqwim.pot, and brings each catalogue
// into line with that: new messages are added untranslated, and those that are gone are dropped.
package main

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"taqwim/feeds/internal/po"
)

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	root, err := moduleRoot()
	if err != nil {
		return err
	}
	files, err := catalogues(root)
	if err != nil {
		return err
	}
	for path, entries := range files {
		if err := os.WriteFile(path, []byte(po.Format(entries)), 0o666); err != nil { //nolint:gosec // source files
			return err
		}
		untranslated := slices.DeleteFunc(entries, (*po.Entry).Translated)
		if len(untranslated) > 0 && filepath.Ext(path) == ".po" {
			fmt.Printf("%s: %d to translate\n", filepath.Base(path), len(untranslated))
		}
	}
	return nil
}

func moduleRoot() (string, error) {
	output, err := exec.CommandContext(context.Background(), "go", "list", "-m", "-f", "{{.Dir}}").Output()
	return strings.TrimSpace(string(output)), err
}

const templateHeader = `Project-Id-Version: Taqwim
Language: 
MIME-Version: 1.0
Content-Type: text/plain; charset=UTF-8
Content-Transfer-Encoding: 8bit
Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;
`

// catalogues returns what each file in templates/locales should hold.
func catalogues(root string) (map[string][]*po.Entry, error) {
	messages, err := gather(root)
	if err != nil {
		return nil, err
	}
	dir := filepath.Join(root, "templates", "locales")
	header := &po.Entry{
		Comments:     []string{"# Every message of Taqwim. Made by `go generate ./feeds/language`."},
		Translations: []string{templateHeader},
	}
	files := map[string][]*po.Entry{filepath.Join(dir, "taqwim.pot"): append([]*po.Entry{header}, messages...)}
	paths, _ := filepath.Glob(filepath.Join(dir, "*.po"))
	for _, path := range paths {
		entries, err := read(path)
		if err != nil {
			return nil, err
		}
		files[path] = merge(messages, entries)
	}
	return files, nil
}

func read(path string) ([]*po.Entry, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	entries, faults := po.Parse(string(data))
	if len(faults) > 0 {
		return nil, fmt.Errorf("%s:%d: %s", path, faults[0].Line, faults[0].Message)
	}
	if len(entries) == 0 || entries[0].ID != "" {
		return nil, fmt.Errorf("%s has no header", path)
	}
	return entries, nil
}

// isVariant reports whether a catalogue is a kind of English, which holds only what differs.
func isVariant(header *po.Entry) bool { return header.Header("Language") == "en" }

func merge(messages, old []*po.Entry) []*po.Entry {
	header := old[0]
	known := map[po.Key]*po.Entry{}
	for _, e := range old {
		known[e.Key] = e
	}
	plurals, _ := po.ParsePlurals(header.Header("Plural-Forms"))
	merged := []*po.Entry{header}
	for _, message := range messages {
		e := *message
		if e.Plural != "" {
			e.Translations = make([]string, cmp.Or(plurals.Forms, 2))
		}
		if before := known[e.Key]; before != nil && before.Plural == e.Plural {
			e.Translations = before.Translations
			e.Comments = append(translatorsNotes(before), e.Comments...)
			if before.Fuzzy() {
				e.Comments = append(e.Comments, "#, fuzzy")
			}
		}
		if e.Translated() || !isVariant(header) {
			merged = append(merged, &e)
		}
	}
	return merged
}

func translatorsNotes(e *po.Entry) (notes []string) {
	for _, comment := range e.Comments {
		if strings.HasPrefix(comment, "# ") {
			notes = append(notes, comment)
		}
	}
	return notes
}
