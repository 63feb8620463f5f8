package site

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"taqwim/cmd/publish/internal/cause"
	"taqwim/render/ics"
	"taqwim/render/page"
	"taqwim/render/pdf"
)

// A folder is an output folder and its record.
type folder struct {
	dir      string
	root     *os.Root // nil only in a dry run, where the folder is yet to be made
	dryRun   bool
	record   record
	warnings []string
}

// formats tells our files of each kind from other people's, and whole ones from those cut short.
var formats = map[string]struct{ signature, ending string }{
	".ics":  {ics.Signature, "END:VCALENDAR"},
	".pdf":  {pdf.Signature, "%%EOF"},
	".html": {page.Signature, "</html>"},
}

func openFolder(dir string) (*folder, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, cause.Cannot("open the output folder", dir, err)
	}
	f := &folder{dir: dir, root: root}
	if err := f.readRecord(); err != nil {
		f.close()
		return nil, err
	}
	return f, nil
}

func (f *folder) close() {
	if f.root != nil {
		_ = f.root.Close()
	}
}

// name returns a path of the site as the user knows it.
func (f *folder) name(path string) string { return filepath.Join(f.dir, path) }

func (f *folder) stat(name string) (fs.FileInfo, error) {
	if f.root == nil {
		return nil, fs.ErrNotExist
	}
	return f.root.Lstat(name)
}

// errNotPlain is for a link, which could lead to a file that was never published.
var errNotPlain = errors.New("it is not a plain file")

// open opens a file that is reached by no link.
func (f *folder) open(name string) (*os.File, fs.FileInfo, error) {
	if info, err := f.stat(path.Dir(name)); err == nil && !info.IsDir() {
		return nil, nil, errNotPlain
	}
	if info, err := f.stat(name); err != nil {
		return nil, nil, err
	} else if !info.Mode().IsRegular() {
		return nil, nil, errNotPlain
	}
	file, err := f.root.Open(name)
	if err != nil {
		return nil, nil, err
	}
	info, err := file.Stat()
	if err != nil {
		_ = file.Close()
		return nil, nil, err
	}
	return file, info, nil
}

// mostRead is more than a usual almanac.
const mostRead = 4 << 20

// read returns a file or its start, or nothing if it cannot be read.
func (f *folder) read(name string) []byte { return f.readPart(name, false) }

func (f *folder) readEnd(name string) []byte { return f.readPart(name, true) }

func (f *folder) readPart(name string, atEnd bool) []byte {
	file, info, err := f.open(name)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	content := make([]byte, min(info.Size(), mostRead))
	var offset int64
	if atEnd {
		offset = info.Size() - int64(len(content))
	}
	n, _ := file.ReadAt(content, offset)
	return content[:n]
}

// list returns the paths in one folder of the site, or none if it cannot be read.
func (f *folder) list(dir string) []string {
	if f.root == nil {
		return nil
	}
	entries, _ := fs.ReadDir(f.root.FS(), dir)
	paths := make([]string, len(entries))
	for i, entry := range entries {
		paths[i] = path.Join(dir, entry.Name())
	}
	return paths
}

func (f *folder) listAll() []string {
	return slices.Concat(f.list("."), f.list(feedsDir), f.list(almanacsDir), f.list(yearsDir))
}

// sweep removes drafts: this run's after a failure, and those of a run that was killed.
func (f *folder) sweep() {
	for _, name := range f.listAll() {
		if isDraft(path.Base(name)) {
			_ = f.root.Remove(name) // one that stays is reported when its name is next needed
		}
	}
}

func (f *folder) recorded(name string) bool { return slices.Contains(f.record.Files, name) }

// mayWrite reports whether a path is free or ours. Without the record, our files are known by their signatures.
func (f *folder) mayWrite(name string) bool {
	info, err := f.stat(name)
	return err != nil || (info.Mode().IsRegular() && f.recorded(name)) || f.signed(name)
}

// signed reports whether a path is a plain file that carries the mark of one of our renderers.
func (f *folder) signed(name string) bool {
	if !publishable().MatchString(name) {
		return false
	}
	signature := []byte(formats[path.Ext(name)].signature)
	start := f.read(name)
	// An almanac's is near its end, which a large logo puts far off.
	return bytes.Contains(start, signature) || (len(start) == mostRead && bytes.Contains(f.readEnd(name), signature))
}

var errCutShort = errors.New("it is empty or cut short")

// openWhole opens a published file, unless it is damaged.
func (f *folder) openWhole(name string) (*os.File, fs.FileInfo, error) {
	file, info, err := f.open(name)
	if err != nil {
		return nil, nil, err
	}
	var end [256]byte
	n, _ := file.ReadAt(end[:], max(0, info.Size()-int64(len(end))))
	if !bytes.Contains(end[:n], []byte(formats[path.Ext(name)].ending)) {
		_ = file.Close()
		return nil, nil, errCutShort
	}
	return file, info, nil
}

func (f *folder) checkWhole(name string) error {
	file, _, err := f.openWhole(name)
	if err != nil {
		return err
	}
	return file.Close()
}
