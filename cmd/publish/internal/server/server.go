// Package server serves a published site, and nothing else that is in its folder.
package server

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"log/slog"
	"net/http"
	"os"
	"path"
	"strconv"
	"strings"
	"sync/atomic"
	"time"
)

// A Handler serves the files last given to Publish, and /healthz.
type Handler struct {
	site   atomic.Pointer[site]
	health atomic.Pointer[Health]
}

type site struct {
	dir   string
	files map[string]*cachedFile
}

// New returns a server for the handler, with timeouts so that a slow client cannot hold on.
func New(handler *Handler, log *slog.Logger) *http.Server {
	return &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       30 * time.Second,
		WriteTimeout:      5 * time.Minute,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
		ErrorLog:          slog.NewLogLogger(log.Handler(), slog.LevelWarn),
	}
}

// Publish sets the folder, and the paths in it that may be served.
func (h *Handler) Publish(dir string, paths []string) {
	next, last := &site{dir, map[string]*cachedFile{}}, h.site.Load()
	for _, name := range paths {
		if next.files[name] = last.file(name); next.files[name] == nil {
			next.files[name] = &cachedFile{}
		}
	}
	h.site.Store(next)
}

func (s *site) file(name string) *cachedFile {
	if s == nil {
		return nil
	}
	return s.files[name]
}

var kinds = map[string]struct {
	contentType, cacheControl string
	compress                  bool
}{
	".html": {"text/html; charset=utf-8", "public, max-age=300", true},
	".ics":  {"text/calendar; charset=utf-8", "public, max-age=3600", true},
	".pdf":  {"application/pdf", "public, max-age=3600", false},
}

func (h *Handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("X-Content-Type-Options", "nosniff")
	switch {
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "only GET and HEAD are allowed", http.StatusMethodNotAllowed)
	case r.URL.Path == "/healthz":
		h.serveHealth(w)
	case r.URL.Path == "/":
		h.serveFile(w, r, "index.html")
	default:
		h.serveFile(w, r, strings.TrimPrefix(r.URL.Path, "/"))
	}
}

func (h *Handler) serveFile(w http.ResponseWriter, r *http.Request, name string) {
	current := h.site.Load()
	cached := current.file(name)
	if cached == nil {
		http.NotFound(w, r)
		return
	}
	// A build replaces a file by renaming, so what is opened here stays whole to the end.
	file, info, err := openPlain(current.dir, name)
	if errors.Is(err, fs.ErrNotExist) {
		http.NotFound(w, r)
		return
	}
	kind := kinds[path.Ext(name)]
	var version *version
	if err == nil {
		defer func() { _ = file.Close() }()
		version, err = cached.versionOf(file, info, kind.compress)
	}
	if err != nil {
		// Not 404, which some apps take to mean that the subscription has ended.
		http.Error(w, "the file cannot be read just now", http.StatusServiceUnavailable)
		return
	}
	header := w.Header()
	header.Set("Content-Type", kind.contentType)
	header.Set("Cache-Control", kind.cacheControl)
	var body io.ReadSeeker = io.NewSectionReader(file, 0, info.Size())
	tag := version.digest
	if kind.compress {
		header.Set("Vary", "Accept-Encoding")
		if acceptsGzip(r) && r.Header.Get("Range") == "" {
			header.Set("Content-Encoding", "gzip")
			body, tag = bytes.NewReader(version.gzipped), tag+"-gzip"
		}
	}
	header.Set("ETag", strconv.Quote(tag))
	http.ServeContent(w, r, name, info.ModTime(), body)
}

// openPlain opens a file that is reached by no link, since a link could lead to one that was never published.
func openPlain(dir, name string) (*os.File, os.FileInfo, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = root.Close() }()
	if info, err := root.Lstat(path.Dir(name)); err != nil || !info.IsDir() {
		return nil, nil, fs.ErrNotExist
	}
	if info, err := root.Lstat(name); err != nil || !info.Mode().IsRegular() {
		return nil, nil, fs.ErrNotExist
	}
	file, err := root.Open(name)
	if err != nil {
		return nil, nil, err
	}
	info, err := file.Stat()
	if err != nil {
		return nil, nil, errors.Join(err, file.Close())
	}
	return file, info, nil
}

func acceptsGzip(r *http.Request) bool {
	for item := range strings.SplitSeq(strings.Join(r.Header.Values("Accept-Encoding"), ","), ",") {
		coding, weight, weighted := strings.Cut(strings.ToLower(strings.ReplaceAll(item, " ", "")), ";q=")
		if coding == "gzip" {
			quality, _ := strconv.ParseFloat(weight, 64)
			return !weighted || quality > 0
		}
	}
	return false
}
