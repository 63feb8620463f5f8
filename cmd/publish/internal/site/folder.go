package site

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"

	"taqwim/cmd/publish/internal/config"
	"taqwim/render/ics"
	"taqwim/render/page"
	"taqwim/render/pdf"
)

const (
	recordName    = ".taqwim.json"
	recordVersion = 1
)

// A record lists the files that Taqwim wrote: those it may replace, remove and serve.
type record struct {
	Version int      `json:"version"`
	Files   []string `json:"files"`
}

var publishable = regexp.MustCompile(`^(index\.html|feeds/` + config.NamePattern + `\.ics|almanacs/(` + config.NamePattern + `)-([1-9][0-9]{0,3})\.pdf)$`)

// A folder is an output folder and its record.
type folder struct {
	root     *os.Root
	recorded []string
	warnings []string
}

// Published returns the paths, with forward slashes, of the files published in a folder.
func Published(dir string) ([]string, error) {
	f, err := openFolder(dir)
	if err != nil {
		return nil, err
	}
	defer f.close()
	return f.recorded, nil
}

func openFolder(dir string) (*folder, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	f := &folder{root: root}
	var saved record
	data, err := root.ReadFile(recordName)
	if err == nil {
		err = json.Unmarshal(data, &saved)
	}
	switch name := filepath.Join(dir, recordName); {
	case saved.Version > recordVersion:
		f.close()
		return nil, fmt.Errorf("%s has format version %d, from a newer Taqwim; upgrade, or delete that file", name, saved.Version)
	case err == nil:
		f.recorded = slices.DeleteFunc(saved.Files, func(path string) bool { return !publishable.MatchString(path) })
	case !errors.Is(err, fs.ErrNotExist):
		f.warnings = append(f.warnings, name+" could not be read and has been made anew")
	}
	return f, nil
}

func (f *folder) close() { _ = f.root.Close() }

func (f *folder) record(paths []string) error {
	d, err := f.draft(context.Background(), file{recordName, func(w io.Writer, _ io.Reader) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		return encoder.Encode(record{recordVersion, slices.Compact(slices.Sorted(slices.Values(paths)))})
	}})
	if err != nil || !d.changed() {
		return err
	}
	return f.root.Rename(draftPath(recordName), recordName)
}

// list returns the paths in one folder of the site, or none if it cannot be read.
func (f *folder) list(dir string) []string {
	entries, _ := fs.ReadDir(f.root.FS(), dir)
	paths := make([]string, len(entries))
	for i, entry := range entries {
		paths[i] = path.Join(dir, entry.Name())
	}
	return paths
}

// sweep removes drafts: this run's after a failure, and those of a run that was killed.
func (f *folder) sweep() {
	for _, name := range slices.Concat(f.list("."), f.list(feedsDir), f.list(almanacsDir)) {
		if isDraft(path.Base(name)) {
			_ = f.root.Remove(name) // one that stays is reported when its name is next needed
		}
	}
}

// mayWrite reports whether a path is free or ours. Without the record, our files are known by their signatures.
func (f *folder) mayWrite(name string) bool {
	info, err := f.root.Lstat(name)
	return err != nil || (info.Mode().IsRegular() && slices.Contains(f.recorded, name)) || f.signed(name)
}

// signed reports whether a path is a plain file that carries the mark of one of our renderers.
func (f *folder) signed(name string) bool {
	const largestAlmanac = 4 << 20
	if info, err := f.root.Lstat(name); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := f.root.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	content, _ := io.ReadAll(io.LimitReader(file, largestAlmanac))
	signatures := map[string]string{".ics": ics.Signature, ".pdf": pdf.Signature, ".html": page.Signature}
	return bytes.Contains(content, []byte(signatures[path.Ext(name)]))
}
