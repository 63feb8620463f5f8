package site

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"taqwim/cmd/publish/internal/cause"
	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/chrono"
)

const (
	recordName    = ".taqwim.json"
	recordVersion = 1
)

// A record lists the files that Taqwim wrote: those it may replace, remove and serve.
// All but Version and Files can be absent.
type record struct {
	Version  int                   `json:"version"`
	Files    []string              `json:"files"`
	Retired  []string              `json:"retired,omitempty"` // files that outlived their almanac, and stay whatever the clock says
	Unlisted []string              `json:"unlisted,omitempty"`
	Ends     map[string]chrono.Day `json:"ends,omitempty"`      // the last day of each almanac that is not of a civil year
	Dates    map[string]int        `json:"dates"`               // how many of a list's each file was made from; 0 if that is not known
	Awaited  []string              `json:"awaited,omitempty"`   // files that cannot be made until their list is mended
	Year     int                   `json:"year,omitempty"`      // the one that was current
	Digest   string                `json:"digest,omitempty"`    // of the configuration
	BasePath string                `json:"base_path,omitempty"` // of its base_url
	origin
}

var publishable = lazy.Regexp(`^(index\.html|years/[1-9][0-9]{0,3}\.html|feeds/` + config.NamePattern + `\.ics|almanacs/(` + config.NamePattern + `)-([1-9][0-9]{0,3})\.pdf)$`)

// readRecord leaves the record empty if it is missing or damaged.
func (f *folder) readRecord() error {
	var saved record
	data, err := f.root.ReadFile(recordName)
	if err == nil {
		err = json.Unmarshal(data, &saved)
	}
	switch {
	case saved.Version > recordVersion:
		return fmt.Errorf("%s has format version %d, from a newer Taqwim; upgrade, or choose another output folder", f.name(recordName), saved.Version)
	case err == nil:
		saved.Files = slices.DeleteFunc(saved.Files, func(path string) bool { return !publishable().MatchString(path) })
		f.record = saved
	case !errors.Is(err, fs.ErrNotExist):
		f.warnings = append(f.warnings, f.name(recordName)+" could not be read, and is made anew")
	}
	return nil
}

func (f *folder) writeRecord(r record, paths []string) error {
	r.Version, r.Files = recordVersion, slices.Compact(slices.Sorted(slices.Values(paths)))
	d, err := f.draft(context.Background(), file{recordName, func(w io.Writer, _ io.Reader) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		return encoder.Encode(r)
	}})
	if err == nil && d.changed {
		err = f.root.Rename(draftPath(recordName), recordName)
	}
	return cause.Cannot("write", f.name(recordName), err)
}
