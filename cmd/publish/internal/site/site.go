// Package site writes the output folder so that every published file is whole at every moment.
//
// Changed files are first written under hidden names. Only when all of them are
// on disk are they renamed into place, so a failure leaves the old site as it was.
package site

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync/atomic"
	"time"

	"github.com/gofrs/flock"
	"golang.org/x/sync/errgroup"

	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
)

const lockName = ".taqwim.lock"

// Options are what a build needs beside the configuration.
type Options struct {
	Today    chrono.Day
	Now      time.Time             // stamps new and changed events
	Waiting  func()                // optional: another run holds the folder
	Progress func(done, total int) // optional, and called from several goroutines
}

// A Result says what a build did.
type Result struct {
	Feeds, Almanacs             int // files of each kind in the configuration
	Written, Unchanged, Removed int
	Warnings                    []string
}

// Build brings the output folder up to date.
func Build(ctx context.Context, c *config.Config, options Options) (Result, error) {
	return publish(ctx, c.Output, options, func(f *folder) plan { return makePlan(c, options, f) })
}

func publish(ctx context.Context, dir string, options Options, planFor func(*folder) plan) (Result, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return Result{}, fmt.Errorf("cannot make the output folder: %w", err)
	}
	lock, err := acquire(ctx, dir, options.Waiting)
	if err != nil {
		return Result{}, fmt.Errorf("cannot lock the output folder: %w", err)
	}
	defer func() { _ = lock.Close() }()

	f, err := openFolder(dir)
	if err != nil {
		return Result{}, err
	}
	defer f.close()
	f.sweep()
	defer f.sweep()

	for _, name := range []string{feedsDir, almanacsDir} {
		if info, err := f.root.Lstat(name); err == nil && !info.IsDir() {
			return Result{}, fmt.Errorf("%s must be a plain folder, not a link or a file", filepath.Join(dir, name))
		}
	}
	p := planFor(f)
	for _, file := range p.files {
		if !f.mayWrite(file.path) {
			return Result{}, fmt.Errorf("%s is in the way and Taqwim did not write it; move it, or choose another name or output folder",
				filepath.Join(dir, file.path))
		}
	}
	drafts, err := f.stage(ctx, p.files, options.Progress)
	if err != nil {
		return Result{}, err
	}
	result := Result{Feeds: p.feeds, Almanacs: p.almanacs, Warnings: slices.Concat(f.warnings, p.warnings)}
	for _, d := range drafts {
		if warning := sizeWarning(d.path, d.size); warning != "" {
			result.Warnings = append(result.Warnings, warning)
		}
	}
	err = f.commit(drafts, p.kept, &result)
	return result, err
}

func acquire(ctx context.Context, dir string, waiting func()) (*flock.Flock, error) {
	lock := flock.New(filepath.Join(dir, lockName), flock.SetPermissions(0o666))
	if held, err := lock.TryLock(); held || err != nil {
		return lock, err
	}
	if waiting != nil {
		waiting()
	}
	_, err := lock.TryLockContext(ctx, 25*time.Millisecond)
	return lock, err
}

// stage renders the files side by side, and changes nothing that is published.
func (f *folder) stage(ctx context.Context, files []file, progress func(done, total int)) ([]*draft, error) {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0) + 1) // one more, to work while another waits for the disk
	drafts := make([]*draft, len(files))
	var done atomic.Int64
	if progress == nil {
		progress = func(int, int) {}
	}
	progress(0, len(files))
	for i, file := range files {
		group.Go(func() (err error) {
			if drafts[i], err = f.draft(ctx, file); err != nil {
				return fmt.Errorf("cannot write %s: %w", filepath.Join(f.root.Name(), file.path), err)
			}
			progress(int(done.Add(1)), len(files))
			return nil
		})
	}
	return drafts, group.Wait()
}

func (f *folder) commit(drafts []*draft, kept []string, result *Result) error {
	wanted := slices.Clone(kept)
	for _, d := range drafts {
		wanted = append(wanted, d.path)
	}
	stale := slices.DeleteFunc(slices.Clone(f.recorded), func(path string) bool { return slices.Contains(wanted, path) })
	// The record goes first, so that a kill cannot leave a file of ours out of it.
	if err := f.record(slices.Concat(wanted, stale)); err != nil {
		return err
	}
	for _, d := range drafts {
		if !d.changed() {
			result.Unchanged++
			continue
		}
		if err := f.root.Rename(draftPath(d.path), d.path); err != nil {
			return err
		}
		result.Written++
	}
	for _, path := range stale {
		if !f.signed(path) {
			continue // someone has put a file of their own there
		}
		if err := f.root.Remove(path); err != nil && !errors.Is(err, os.ErrNotExist) {
			return err
		}
		result.Removed++
	}
	return f.record(wanted)
}
