package visitor

import (
	"bytes"
	"compress/gzip"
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

func (d *Desk) serveFile(v visit, gzipped bool) error {
	query, err := parseQuery(v.request.URL.RawQuery)
	if err != nil {
		return refusal{err}
	}
	gate, write, contentType := d.others, v.writeFeed, "text/calendar; charset=utf-8"
	if v.route == "/custom.pdf" {
		gate, write, contentType = d.almanacs, v.writeAlmanac, "application/pdf"
	}
	key := fmt.Sprint(v.route, v.today, gzipped, query.Encode())
	file := d.cache.get(key)
	if file == nil {
		err = gate.pass(v.request.Context(), func() (err error) {
			if file = d.cache.get(key); file == nil { // another visitor may have had it made meanwhile
				if file, err = render(key, gzipped, func(w io.Writer) (string, error) { return write(w, query) }); err == nil {
					d.cache.put(file)
				}
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	header := v.Header()
	header.Set("Content-Type", contentType)
	header.Set("Content-Disposition", `inline; filename="`+file.name+`"`)
	header.Set("Cache-Control", "public, max-age=3600")
	header.Set("Vary", "Accept-Encoding")
	if header.Set("ETag", file.etag); gzipped {
		header.Set("Content-Encoding", "gzip")
	}
	http.ServeContent(v.ResponseWriter, v.request, "", time.Time{}, bytes.NewReader(file.body))
	return nil
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func render(key string, gzipped bool, write func(io.Writer) (name string, err error)) (*made, error) {
	body := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(body)
	var name string
	var err error
	if body.Reset(); gzipped {
		zipper, _ := gzip.NewWriterLevel(body, gzip.BestSpeed)
		name, err = write(zipper)
		err = errors.Join(err, zipper.Close())
	} else {
		name, err = write(body)
	}
	return &made{key, name, fmt.Sprintf(`"%.16x"`, sha256.Sum256(body.Bytes())), bytes.Clone(body.Bytes())}, err
}

func (v visit) writeAlmanac(w io.Writer, query url.Values) (name string, err error) {
	design, _, err := readAlmanac(query, v.today)
	if err != nil {
		return "", refusal{err}
	}
	return fmt.Sprintf("taqwim-%d.pdf", design.Year), pdf.Write(w, design)
}
