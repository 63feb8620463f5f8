package cli

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"taqwim/cmd/publish/internal/store"
)

// save writes a file so that a failure leaves the old one whole, or none.
func save(path string, content []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Lstat(path)
	if err != nil {
		return replace(path, content, nil)
	}
	if !old.Mode().IsRegular() { // a device, a pipe, or a link to a file that is yet to be made
		return os.WriteFile(path, content, 0o666) //nolint:gosec // the umask decides
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	// The folder may not be ours to write in, or the file may be mounted by itself.
	err = replace(path, content, old)
	if errors.Is(err, fs.ErrPermission) || errors.As(err, new(*os.LinkError)) {
		return overwrite(file, old.Size(), content)
	}
	return err
}

// replace writes under another name, and then renames.
func replace(path string, content []byte, old fs.FileInfo) error {
	draft := filepath.Join(filepath.Dir(path), ".taqwim-"+rand.Text()+".tmp")
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft) }()
	if old != nil {
		store.TakeAfter(file, old, old.Mode().Perm())
	}
	_, err = file.Write(content)
	if err = cmp.Or(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// overwrite first takes the room that it needs, so that a full disk is met while the old content is whole.
func overwrite(file *os.File, oldSize int64, content []byte) error {
	if _, err := file.WriteAt(content[min(oldSize, int64(len(content))):], oldSize); err != nil {
		return cmp.Or(file.Truncate(oldSize), err)
	}
	if _, err := file.WriteAt(content, 0); err != nil {
		return err
	}
	return cmp.Or(file.Truncate(int64(len(content))), file.Sync())
}
