package site

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/cause"
	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
)

// withdrawnDir keeps almanacs that hold people's names and may no longer be online. They may not be possible to remake.
const withdrawnDir = ".taqwim-withdrawn"

// holdsNames reports whether a published almanac was made from a list of dates. Its owner is nil if that is no longer configured.
func (f *folder) holdsNames(file string, owner *config.Almanac) bool {
	if _, counted := f.record.Dates[file]; counted {
		return true
	}
	if f.record.Dates != nil && f.recorded(file) {
		return false
	}
	// The record is lost, or is from before it counted dates.
	if owner != nil && (owner.HasDates || owner.Unlisted) {
		return owner.HasDates
	}
	return slices.Contains(f.record.Unlisted, file)
}

// mustWithdraw reports whether an almanac that is not being rebuilt shows names that its owner no longer publishes there.
func (f *folder) mustWithdraw(file string, owner *config.Almanac, today chrono.Day) bool {
	if info, err := f.stat(file); err != nil || !info.Mode().IsRegular() || !f.holdsNames(file, owner) {
		return false
	}
	if !f.recorded(file) {
		_, year := splitAlmanacPath(file)
		return owner != nil && year >= owner.Design.YearOf(today) && f.signed(file)
	}
	if owner == nil || !owner.HasDates {
		return true
	}
	wasPublic := !slices.Contains(f.record.Unlisted, file)
	return (wasPublic && owner.Unlisted) || !f.isPast(file, today)
}

// withdraw moves files to a new hidden folder, and returns its name. That is random, since some web servers serve hidden files.
func (f *folder) withdraw(files []string) (string, error) {
	dir := path.Join(withdrawnDir, strings.ToLower(rand.Text()))
	if err := f.root.MkdirAll(dir, 0o700); err != nil {
		return "", cause.Cannot("make", f.name(dir), err)
	}
	// A run as root must not lock the usual user out.
	if site, err := f.stat("."); err == nil {
		f.setAccess(withdrawnDir, site, 0o700)
		f.setAccess(dir, site, 0o700)
	}
	for _, file := range files {
		if err := f.move(file, path.Join(dir, path.Base(file))); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return "", cause.Cannot("withdraw", f.name(file), err)
		}
	}
	return f.name(dir), nil
}

// move copies a file if the two folders are on different disks.
func (f *folder) move(from, to string) error {
	if f.root.Rename(from, to) == nil {
		return nil
	}
	content, err := f.root.ReadFile(from)
	if err != nil {
		return err
	}
	if err := f.root.WriteFile(to, content, 0o600); err != nil {
		return err
	}
	return f.root.Remove(from)
}

// orphanWarnings names the files that may hold names, but of which the record cannot tell.
func (f *folder) orphanWarnings(c *config.Config, p *plan) []string {
	if len(f.record.Files) == 0 {
		wanted := slices.Concat(p.paths(), p.withdrawn, p.record.Awaited)
		orphans := slices.DeleteFunc(slices.Concat(f.list(feedsDir), f.list(almanacsDir)), func(file string) bool {
			return slices.Contains(wanted, file) || !f.signed(file)
		})
		if len(orphans) > 0 {
			return []string{fmt.Sprintf("the record is lost, and no feed or almanac claims %s in %s; delete any that holds people's names", some(orphans), f.dir)}
		}
		return nil
	}
	// Only a release that recorded its configuration's digest could print names.
	if f.record.Dates != nil || f.record.Digest == "" || c.Path == "" {
		return nil
	}
	unknown := slices.DeleteFunc(slices.Clone(p.kept), func(file string) bool { return path.Dir(file) != almanacsDir })
	if len(unknown) == 0 {
		return nil
	}
	return []string{fmt.Sprintf("an earlier release wrote %s, which stay online; delete any that shows names at an address that you have given up", some(unknown))}
}

func withdrawalNotice(files []string, verb, dir string) string {
	return fmt.Sprintf("%s %s to %s, since they may show names at an address that is given up or outdated; delete any copy on another host",
		verb, some(files), dir)
}
