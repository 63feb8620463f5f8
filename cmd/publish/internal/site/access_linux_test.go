package site

import (
	"io/fs"
	"os"
	"path/filepath"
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
		got := int(info.Sys().(*syscall.Stat_t).Gid)
		if info.Mode().Perm() != mode || got != group {
			t.Errorf("%s: %v, group %d", name, info.Mode(), got)
		}
	}
}
