package server

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"strconv"
	"sync"
	"sync/atomic"

	"taqwim/cmd/publish/internal/store"
)

// Files are also held in memory, each up to a size and all up to another.
const largestHeld, allHeld = 2 << 20, 24 << 20

// A version is what is worth working out only once for one content of a file.
type version struct {
	info           os.FileInfo
	plain, gzipped body
}

// A body is one encoding of a file. The data of the plain one is nil if it is not held.
type body struct {
	data []byte
	etag string
}

type cachedFile struct {
	mutex  sync.Mutex
	latest atomic.Pointer[version]
}

func (c *cachedFile) held() int64 {
	if v := c.latest.Load(); v != nil {
		return int64(len(v.plain.data))
	}
	return 0
}

func (c *cachedFile) versionOf(file *os.File, info os.FileInfo, compress bool, held *atomic.Int64) (*version, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if v := c.latest.Load(); v != nil && store.Unchanged(v.info, info) {
		return v, nil
	}
	var plain, gzipped bytes.Buffer
	hash := sha256.New()
	zipper := gzip.NewWriter(&gzipped)
	sinks := []io.Writer{hash}
	if compress {
		sinks = append(sinks, zipper)
	}
	if info.Size() <= largestHeld && held.Load()-c.held()+info.Size() <= allHeld {
		plain.Grow(int(info.Size()))
		sinks = append(sinks, &plain)
	}
	_, err := io.Copy(io.MultiWriter(sinks...), io.NewSectionReader(file, 0, info.Size()))
	if err != nil {
		return nil, err
	}
	if err := zipper.Close(); err != nil {
		return nil, err
	}
	digest := fmt.Sprintf("%.16x", hash.Sum(nil))
	held.Add(int64(plain.Len()) - c.held())
	c.latest.Store(&version{
		info:    info,
		plain:   body{plain.Bytes(), strconv.Quote(digest)},
		gzipped: body{gzipped.Bytes(), strconv.Quote(digest + "-gzip")},
	})
	return c.latest.Load(), nil
}
