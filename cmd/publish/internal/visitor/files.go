package visitor

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"sync"
	"time"

	"taqwim/render/pdf"
)

func (h *Handler) serveFile(v visit, gzipped bool) error {
	query, err := parseQuery(v.request.URL.RawQuery)
	if err != nil {
		return refusal{err}
	}
	isAlmanac := v.route == "/custom.pdf"
	gate, write := h.others, v.writeFeed
	contentType := "text/calendar; charset=utf-8"
	if isAlmanac {
		gate, write = h.almanacs, v.writeAlmanac
		contentType = "application/pdf"
	}
	key := fmt.Sprint(v.route, v.today, gzipped, query.Encode())
	file, err := h.cachedOrMade(v.request.Context(), gate, key, func() (*cachedFile, error) {
		return render(key, gzipped, func(w io.Writer) (string, error) { return write(w, query) })
	})
	if err != nil {
		return err
	}
	header := v.Header()
	header.Set("Content-Type", contentType)
	header.Set("Content-Disposition", `inline; filename="`+file.name+`"`)
	header.Set("Cache-Control", "public, max-age=3600")
	header.Set("Vary", "Accept-Encoding")
	header.Set("ETag", file.etag)
	if gzipped {
		header.Set("Content-Encoding", "gzip")
	}
	http.ServeContent(v.ResponseWriter, v.request, "", time.Time{}, bytes.NewReader(file.body))
	return nil
}

func (h *Handler) cachedOrMade(ctx context.Context, g *gate, key string, build func() (*cachedFile, error)) (*cachedFile, error) {
	file := h.cache.get(key)
	if file != nil {
		return file, nil
	}
	err := g.pass(ctx, func() (err error) {
		file = h.cache.get(key) // another visitor may have had it made meanwhile
		if file != nil {
			return nil
		}
		file, err = build()
		if err == nil {
			h.cache.put(file)
		}
		return err
	})
	return file, err
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func render(key string, gzipped bool, write func(io.Writer) (name string, err error)) (*cachedFile, error) {
	body := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(body)
	var name string
	var err error
	body.Reset()
	if gzipped {
		zipper, _ := gzip.NewWriterLevel(body, gzip.BestSpeed)
		name, err = write(zipper)
		err = errors.Join(err, zipper.Close())
	} else {
		name, err = write(body)
	}
	return &cachedFile{key: key, name: name, etag: etagOf(body.Bytes()), body: bytes.Clone(body.Bytes())}, err
}

func etagOf(body []byte) string { return fmt.Sprintf(`"%.16x"`, sha256.Sum256(body)) }

func (v visit) writeAlmanac(w io.Writer, query url.Values) (name string, err error) {
	design, _, err := readAlmanac(query, v.today)
	if err != nil {
		return "", refusal{err}
	}
	return fmt.Sprintf("taqwim-%d.pdf", design.Year), pdf.Write(w, design)
}
