package site

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"taqwim/cmd/publish/internal/cause"
	"taqwim/cmd/publish/internal/config"
	"taqwim/engine/chrono"
)

// ErrNotPublished is the error for a path that is no part of the site.
var ErrNotPublished = errors.New("not published")

// IsSitePath reports whether a path has the form of one that a site can hold.
func IsSitePath(name string) bool { return publishable().MatchString(name) }

// A Shelf gives out the files of an output folder. It follows the record, whichever run writes it.
type Shelf struct {
	dir string

	mutex    sync.Mutex
	seen     fs.FileInfo // the record, as last read
	recorded []string    // it outlasts a record that is lost
	planned  []string
	awaited  []string // they will be published once their list is mended
	unlisted []string
	basePath string
}

// NewShelf returns the shelf of a configuration. Until it is told to [Shelf.Settle],
// it also expects the files that the configuration is about to publish.
func NewShelf(c *config.Config, today chrono.Day) *Shelf {
	p := (&folder{dir: c.Output}).layOut(c, Options{Today: today})
	return &Shelf{dir: c.Output, basePath: c.BasePath(), planned: p.paths(), awaited: p.record.Awaited, unlisted: p.record.Unlisted}
}

// Settle says that a build is done, and the record alone now tells what is published.
func (s *Shelf) Settle() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.recorded == nil {
		s.recorded = s.planned
	}
	s.planned, s.seen = nil, nil
}

// contents returns the recorded and the expected paths, and whether the record could be read.
func (s *Shelf) contents() (recorded, planned []string, readable bool) {
	info, err := os.Stat(filepath.Join(s.dir, recordName))
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if err != nil || !Unchanged(s.seen, info) {
		s.seen = nil
		if f, err := openFolder(s.dir); err == nil {
			if f.close(); len(f.record.Files) > 0 {
				if s.planned == nil {
					s.unlisted, s.awaited = nil, f.record.Awaited
				}
				s.unlisted = slices.Concat(s.unlisted, f.record.Unlisted)
				if s.seen, s.recorded = info, f.record.Files; f.record.Digest != "" && s.planned == nil {
					s.basePath = f.record.BasePath
				}
			}
		}
	}
	return s.recorded, slices.Concat(s.planned, s.awaited), s.seen != nil
}

// BasePath returns the path of the base_url for which the site was built, such as "/cal".
func (s *Shelf) BasePath() string {
	s.contents()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.basePath
}

// IsUnlisted reports whether a path is one that only those who were given it should know.
func (s *Shelf) IsUnlisted(name string) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return slices.Contains(s.unlisted, name)
}

// HasUnlisted reports whether any path is.
func (s *Shelf) HasUnlisted() bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return len(s.unlisted) > 0
}

// Unchanged reports whether two looks at a file saw the same content. The first can be nil.
func Unchanged(before, now fs.FileInfo) bool {
	return before != nil && os.SameFile(before, now) && before.ModTime().Equal(now.ModTime()) && before.Size() == now.Size()
}

// StillHas reports whether a file that was opened is unchanged, and published by the record as it was last read.
func (s *Shelf) StillHas(name string, opened fs.FileInfo) bool {
	now, err := os.Lstat(filepath.Join(s.dir, name))
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return err == nil && Unchanged(opened, now) && slices.Contains(s.recorded, name)
}

// Open opens a published file. Any error but ErrNotPublished means that it should be there, and is not whole.
// A build replaces a file by renaming, so what is opened stays whole to the end.
func (s *Shelf) Open(name string) (*os.File, fs.FileInfo, error) {
	recorded, planned, _ := s.contents()
	isRecorded := slices.Contains(recorded, name)
	if !isRecorded && !slices.Contains(planned, name) {
		return nil, nil, ErrNotPublished
	}
	root, err := os.OpenRoot(s.dir)
	if err != nil {
		return nil, nil, err
	}
	f := &folder{dir: s.dir, root: root}
	defer f.close()
	if !isRecorded && !f.signed(name) {
		return nil, nil, fs.ErrNotExist
	}
	file, info, err := f.openWhole(name)
	if errors.Is(err, errNotPlain) {
		err = ErrNotPublished
	}
	return file, info, err
}

// Damage names the first thing that a build would have to mend, or returns nil.
func (s *Shelf) Damage() error {
	recorded, _, readable := s.contents()
	root, err := os.OpenRoot(s.dir)
	if err != nil {
		return cause.Cannot("open the output folder", s.dir, err)
	}
	f := &folder{dir: s.dir, root: root}
	defer f.close()
	for _, name := range recorded {
		if err := f.checkWhole(name); err != nil && s.IsUnlisted(name) {
			return errors.New("an unlisted file is missing from the output folder, or damaged")
		} else if errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("%s is missing from the output folder", name)
		} else if err != nil {
			return cause.Cannot("serve", name, err)
		}
	}
	if !readable {
		return fmt.Errorf("%s is missing from the output folder, or damaged", recordName)
	}
	return nil
}
