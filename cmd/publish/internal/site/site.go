// Package site writes the output folder so that every published file is whole at every moment.
//
// Changed files are first written under hidden names. Only when all of them are
// on disk are they renamed into place, so a failure leaves the old site as it was.
package site

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"taqwim/cmd/publish/internal/cause"
	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
)

// Options are what a build needs beside the configuration.
type Options struct {
	Today    chrono.Day
	Now      time.Time             // stamps new and changed events
	DryRun   bool                  // only find out what would be written and removed
	Fallback bool                  // the configuration is only the last good one
	Served   bool                  // by this program, so the page may link to the interactive routes
	Waiting  func()                // optional: another run holds the folder
	Progress func(done, total int) // optional, and called from several goroutines
}

// ErrOvertaken stops a fallback build from undoing a later one.
var ErrOvertaken = errors.New("another run has since published a newer configuration, so the site is left as it is")

// A Result says what a build did. Its paths are within the output folder.
type Result struct {
	Feeds, Almanacs  int // files of each kind in the configuration
	Written, Removed []string
	Unchanged        int
	Warnings         []string
}

// Build brings the output folder up to date. It can fail with a [Refusal].
func Build(ctx context.Context, c *config.Config, options Options) (Result, error) {
	return publish(ctx, c.Output, options, func(f *folder) (*plan, error) { return f.plan(c, options) })
}

// Check returns what would stop a build before it renders anything, and the warnings known by then.
func Check(c *config.Config, today chrono.Day) ([]string, error) {
	if err := checkWritable(c.Output, probe); err != nil {
		return Warnings(c, today), err
	}
	f, err := peek(c.Output)
	if err != nil {
		return Warnings(c, today), err
	}
	defer f.close()
	_, err = f.plan(c, Options{Today: today})
	return f.warnings, err
}

// peek opens a folder for a dry run. It need not exist.
func peek(dir string) (*folder, error) {
	f, err := openFolder(dir)
	if errors.Is(err, fs.ErrNotExist) {
		f, err = &folder{dir: dir}, nil
	}
	if err == nil {
		f.dryRun = true
	}
	return f, err
}

func publish(ctx context.Context, dir string, options Options, planFor func(*folder) (*plan, error)) (Result, error) {
	open := peek
	if options.DryRun {
		if err := checkWritable(dir, mayWriteIn); err != nil {
			return Result{}, err
		}
	} else {
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return Result{}, cause.Cannot("make the output folder", dir, err)
		}
		lock, err := acquire(ctx, dir, options.Waiting)
		if err != nil {
			return Result{}, cause.Cannot("lock the output folder", dir, err)
		}
		defer func() { _ = lock.Close() }()
		open = openFolder
	}
	f, err := open(dir)
	if err != nil {
		return Result{}, err
	}
	defer f.close()
	p, err := planFor(f)
	if err != nil {
		return Result{}, err
	}
	if !f.dryRun {
		f.sweep()
		defer f.sweep()
	}
	drafts, err := f.stage(ctx, p.files, options.Progress)
	if err != nil {
		return Result{}, err
	}
	result := Result{Feeds: len(p.windows), Almanacs: p.almanacs, Warnings: slices.Concat(f.warnings, windowWarnings(p.windows, p.record.Year))}
	for _, d := range drafts {
		if warning := sizeWarning(d.path, d.size); warning != "" {
			result.Warnings = append(result.Warnings, warning)
		}
		if d.changed {
			result.Written = append(result.Written, d.path)
		} else {
			result.Unchanged++
		}
	}
	if f.dryRun {
		result.Removed = f.stale(p)
		if p.withdrawn != nil {
			result.Warnings = append(result.Warnings, withdrawalNotice(p.withdrawn, "would move", f.name(withdrawnDir)))
		}
		return result, nil
	}
	// This comes before the record forgets them. After a kill, the next run finds them gone.
	if p.withdrawn != nil {
		dir, err := f.withdraw(p.withdrawn)
		if err != nil {
			return result, err
		}
		result.Warnings = append(result.Warnings, withdrawalNotice(p.withdrawn, "moved", dir))
	}
	result.Removed, err = f.commit(p, result.Written)
	return result, err
}

// checkRoom finds whatever stands where the site must go.
func (f *folder) checkRoom(p *plan) error {
	for _, name := range []string{feedsDir, almanacsDir} {
		if info, err := f.stat(name); err == nil && !info.IsDir() {
			return fmt.Errorf("%s must be a plain folder, not a link or a file", f.name(name))
		}
	}
	for _, file := range p.files {
		if !f.mayWrite(file.path) {
			return fmt.Errorf("%s is in the way and Taqwim did not write it; move it, or choose another name or output folder", f.name(file.path))
		}
	}
	return nil
}

// stage renders the files side by side, and changes nothing that is published.
func (f *folder) stage(ctx context.Context, files []file, progress func(done, total int)) ([]*draft, error) {
	const mostAtOnce = 4 // each takes some megabytes
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.GOMAXPROCS(0)+1, mostAtOnce)) // one more, to work while another waits for the disk
	drafts := make([]*draft, len(files))
	var done atomic.Int64
	if progress == nil {
		progress = func(int, int) {}
	}
	progress(0, len(files))
	for i, file := range files {
		group.Go(func() (err error) {
			if drafts[i], err = f.draft(ctx, file); err != nil {
				return cause.Cannot("write", f.name(file.path), err)
			}
			progress(int(done.Add(1)), len(files))
			return nil
		})
	}
	return drafts, group.Wait()
}

// stale returns our files that the plan has no place for. Someone may have put a file of their own in the place of one.
func (f *folder) stale(p *plan) []string {
	wanted := slices.Concat(p.paths(), p.withdrawn)
	return slices.DeleteFunc(slices.Clone(f.record.Files), func(path string) bool { return slices.Contains(wanted, path) || !f.signed(path) })
}

func (f *folder) commit(p *plan, changed []string) (removed []string, err error) {
	stale := f.stale(p)
	// The record goes first, so that a kill cannot leave a file of ours out of it.
	meanwhile := p.record
	meanwhile.Unlisted = slices.Compact(slices.Sorted(slices.Values(slices.Concat(p.record.Unlisted, f.record.Unlisted))))
	if err := f.writeRecord(meanwhile, slices.Concat(p.paths(), stale)); err != nil {
		return nil, err
	}
	for _, path := range changed {
		if err := f.root.Rename(draftPath(path), path); err != nil {
			return nil, cause.Cannot("replace", f.name(path), err)
		}
	}
	for i, path := range stale {
		if err := f.root.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return stale[:i], cause.Cannot("remove", f.name(path), err)
		}
	}
	return stale, f.writeRecord(p.record, p.paths())
}
