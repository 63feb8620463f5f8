package server

import (
	"compress/gzip"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func setUp(t *testing.T) (*Handler, string) {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "public")
	if err := os.CopyFS(dir, fstest.MapFS{
		"index.html": {Data: []byte("page")}, "feeds/a.ics": {Data: []byte("feed")}, "almanacs/a-1.pdf": {Data: []byte("pdf")},
		"feeds/theirs.ics": {}, ".taqwim.json": {},
	}); err != nil {
		t.Fatal(err)
	}
	handler := &Handler{}
	handler.Publish(dir, []string{"index.html", "feeds/a.ics", "almanacs/a-1.pdf", "feeds/in.ics", "feeds/out.ics", "feeds/gone.ics"})
	return handler, dir
}

func ask(t *testing.T, handler *Handler, method, target string, headers ...string) *httptest.ResponseRecorder {
	t.Helper()
	request, response := httptest.NewRequestWithContext(t.Context(), method, target, nil), httptest.NewRecorder()
	for pair := range slices.Chunk(headers, 2) {
		request.Header.Set(pair[0], pair[1])
	}
	handler.ServeHTTP(response, request)
	return response
}

func TestPublishedFiles(t *testing.T) {
	handler, _ := setUp(t)
	for target, want := range map[string]string{
		"/": "text/html; charset=utf-8 page", "/feeds/a.ics?x=1": "text/calendar; charset=utf-8 feed", "/almanacs/a-1.pdf": "application/pdf pdf",
	} {
		get, head := ask(t, handler, "GET", target), ask(t, handler, "HEAD", target)
		if got := get.Header().Get("Content-Type") + " " + get.Body.String(); got != want || !strings.Contains(get.Header().Get("Cache-Control"), "max-age") {
			t.Errorf("%s: got %s, %v", target, got, get.Header())
		}
		if head.Body.Len() != 0 || !reflect.DeepEqual(head.Header(), get.Header()) {
			t.Errorf("HEAD %s: %v", target, head.Header())
		}
	}
}

func TestETagAndGzip(t *testing.T) {
	handler, dir := setUp(t)
	plain, zipped := ask(t, handler, "GET", "/feeds/a.ics", "Accept-Encoding", "gzip;q=0"), ask(t, handler, "GET", "/feeds/a.ics", "Accept-Encoding", "br, gzip")
	reader, err := gzip.NewReader(zipped.Body)
	if err != nil {
		t.Fatal(err)
	}
	tag := plain.Header().Get("ETag")
	if body, _ := io.ReadAll(reader); string(body) != "feed" || plain.Body.String() != "feed" || zipped.Header().Get("ETag") == tag || plain.Header().Get("Vary") == "" {
		t.Errorf("got %q with %v", body, zipped.Header())
	}
	if code := ask(t, handler, "GET", "/feeds/a.ics", "If-None-Match", tag).Code; code != http.StatusNotModified {
		t.Errorf("an unchanged file: %d", code)
	}
	if err := os.WriteFile(filepath.Join(dir, "feeds", "a.ics"), []byte("changed"), 0o600); err != nil {
		t.Fatal(err)
	}
	if body := ask(t, handler, "GET", "/feeds/a.ics", "If-None-Match", tag).Body.String(); body != "changed" {
		t.Errorf("a changed file: %q", body)
	}
}

func TestNothingElseIsServed(t *testing.T) {
	handler, dir := setUp(t)
	outside := filepath.Join(dir, "..", "private.txt")
	if err := errors.Join(
		os.WriteFile(outside, nil, 0o600),
		os.Symlink(outside, filepath.Join(dir, "feeds", "out.ics")),
		os.Symlink("../.taqwim.json", filepath.Join(dir, "feeds", "in.ics")),
	); err != nil {
		t.Skip("cannot make links here:", err)
	}
	for target := range strings.FieldsSeq("/feeds /feeds/ /feeds/theirs.ics /.taqwim.json /../private.txt /%2e%2e/private.txt /feeds/in.ics /feeds/out.ics /feeds/gone.ics") {
		if code := ask(t, handler, "GET", target).Code; code != http.StatusNotFound {
			t.Errorf("%s: %d", target, code)
		}
	}
	if code := ask(t, handler, "POST", "/").Code; code != http.StatusMethodNotAllowed {
		t.Errorf("POST: %d", code)
	}
}

func TestABrokenConfigurationAloneIsStillHealthy(t *testing.T) {
	handler := &Handler{}
	for status, want := range map[Status]int{OK: http.StatusOK, Degraded: http.StatusOK, Failing: http.StatusServiceUnavailable} {
		handler.SetHealth(Health{Status: status})
		if got := ask(t, handler, "GET", "/healthz"); got.Code != want || !strings.Contains(got.Body.String(), string(status)) {
			t.Errorf("%s: %d %s", status, got.Code, got.Body)
		}
	}
}

func TestHealthNoticesALostFile(t *testing.T) {
	handler, dir := setUp(t)
	handler.Publish(dir, []string{"index.html", "feeds/gone.ics"})
	handler.SetHealth(Health{Status: OK})
	if got := ask(t, handler, "GET", "/healthz"); got.Code != http.StatusServiceUnavailable || !strings.Contains(got.Body.String(), "gone.ics") {
		t.Errorf("%d %s", got.Code, got.Body)
	}
}
