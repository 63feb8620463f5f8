package server

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"sync"

	"taqwim/cmd/publish/internal/site"
)

// A version is what is worth working out only once for one content of a file.
type version struct {
	info    os.FileInfo
	digest  string
	gzipped []byte
}

type cachedFile struct {
	mutex  sync.Mutex
	latest *version
}

func (c *cachedFile) versionOf(file *os.File, info os.FileInfo, compress bool) (*version, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if v := c.latest; v != nil && site.Unchanged(v.info, info) {
		return v, nil
	}
	var gzipped bytes.Buffer
	hash, zipper := sha256.New(), gzip.NewWriter(&gzipped)
	var sink io.Writer = hash
	if compress {
		sink = io.MultiWriter(hash, zipper)
	}
	if _, err := io.Copy(sink, io.NewSectionReader(file, 0, info.Size())); err != nil {
		return nil, err
	}
	if err := zipper.Close(); err != nil {
		return nil, err
	}
	c.latest = &version{info, hex.EncodeToString(hash.Sum(nil)[:16]), gzipped.Bytes()}
	return c.latest, nil
}
