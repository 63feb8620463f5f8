package site

import (
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"
)

func TestTheUmaskDoesNotCloseASite(t *testing.T) {
	dir, group := t.TempDir(), os.Getgid()
	if os.Getuid() == 0 {
		group = 33
	}
	build(t, dir, oneFeed, 2026)
	modes := map[string]fs.FileMode{".": 0o751, pagePath: 0o644, "feeds/a.ics": 0o664}
	for name, mode := range modes {
		must(t, os.Chmod(filepath.Join(dir, name), mode))
		must(t, os.Chown(filepath.Join(dir, name), -1, group))
	}
	defer syscall.Umask(syscall.Umask(0o077))
	build(t, dir, oneFeed+wall, 2027)
	modes[almanacsDir], modes["almanacs/wall-2027.pdf"] = modes["."], modes[pagePath]
	for name, mode := range modes {
		info, err := os.Stat(filepath.Join(dir, name))
		must(t, err)
		if _, got, _ := owners(info); info.Mode().Perm() != mode || got != group {
			t.Errorf("%s: %v, group %d", name, info.Mode(), got)
		}
	}
}

// NFS turns flock into this kind of lock, which needs a file open for writing.
func TestTheLockWouldHoldOnNFS(t *testing.T) {
	dir := t.TempDir()
	lock, err := acquire(t.Context(), dir, nil)
	must(t, err)
	defer func() { _ = lock.Close() }()
	for descriptor := range 1024 {
		if target, _ := os.Readlink("/proc/self/fd/" + strconv.Itoa(descriptor)); target == filepath.Join(dir, lockName) {
			must(t, syscall.FcntlFlock(uintptr(descriptor), syscall.F_SETLK, &syscall.Flock_t{Type: syscall.F_WRLCK}))
			return
		}
	}
	t.Error("the lock is not open")
}
