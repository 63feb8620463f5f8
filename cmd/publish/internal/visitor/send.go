package visitor

import (
	"bytes"
	"net/http"
	"slices"
	"strconv"
	"time"
)

// Send is [http.ServeContent] for a body in memory, which that would copy in many small writes.
func Send(w http.ResponseWriter, r *http.Request, modified time.Time, body []byte) {
	if r.Method != http.MethodGet || isConditional(r) {
		http.ServeContent(w, r, "", modified, bytes.NewReader(body))
		return
	}
	header := w.Header()
	header.Set("Accept-Ranges", "bytes")
	header.Set("Content-Length", strconv.Itoa(len(body)))
	if !modified.IsZero() {
		header.Set("Last-Modified", modified.UTC().Format(http.TimeFormat))
	}
	_, _ = w.Write(body) // it fails only if the client has gone
}

var conditions = []string{"Range", "If-None-Match", "If-Modified-Since", "If-Match", "If-Unmodified-Since"}

func isConditional(r *http.Request) bool {
	return slices.ContainsFunc(conditions, func(key string) bool { return r.Header[key] != nil })
}
