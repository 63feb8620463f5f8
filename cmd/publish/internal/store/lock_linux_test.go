package store

import (
	"os"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"
)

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
