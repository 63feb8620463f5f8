//go:build unix

package store

import (
	"io/fs"
	"syscall"
)

func owners(info fs.FileInfo) (user, group int, known bool) {
	stat, known := info.Sys().(*syscall.Stat_t)
	if !known {
		return 0, 0, false
	}
	return int(stat.Uid), int(stat.Gid), true
}

func mayWriteIn(dir string) error {
	const write = 2
	return syscall.Access(dir, write)
}
