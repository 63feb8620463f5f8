package acceptance

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"taqwim"
)

const inspectPage = `({
	heading: document.querySelector("h1").textContent,
	text: document.body.innerText,
	overflow: document.documentElement.scrollWidth - innerWidth,
	loaded: performance.getEntriesByType("resource").map(entry => entry.name),
	links: [...document.links].map(link => link.href),
	lostAnchors: [...document.querySelectorAll("a[href^='#']")].filter(link => !document.querySelector(link.hash)).length,
	scripts: document.scripts.length,
})`

type inspection struct {
	Heading, Text                  string
	Overflow, LostAnchors, Scripts int
	Loaded, Links                  []string
}

func browser(t *testing.T) context.Context {
	t.Helper()
	need(t, "chromium")
	// chromedp drops the sandbox by itself only when it runs as root.
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath("chromium"), chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	ctx, cancel := context.WithTimeout(context.WithoutCancel(t.Context()), 10*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	return ctx
}

func TestThePageInChromium(t *testing.T) {
	ctx := browser(t)
	const title = `<script>alert(1)</script> & "שלום" {{.Title}} Averyveryveryveryveryverylongword`
	hosted := strings.NewReplacer("title: Taqwim", "title: '"+title+"'", "# base_url", "base_url").Replace(taqwim.DefaultConfig)
	for config, want := range map[string]struct {
		heading         string
		scripts, google int
	}{taqwim.DefaultConfig: {"Taqwim", 1, 0}, hosted: {title, 0, 14}} {
		server := httptest.NewServer(http.FileServerFS(os.DirFS(filepath.Join(buildSite(t, config), "public"))))
		t.Cleanup(server.Close)
		for _, width := range []int64{320, 1280} {
			must(t, chromedp.Do(ctx, chromedp.EmulateViewport(width, 800), chromedp.Navigate(server.URL)))
			page, err := chromedp.Run(ctx, chromedp.Evaluate[inspection](inspectPage))
			must(t, err)
			if page.Heading != want.heading || page.Scripts != want.scripts || page.Overflow > 0 || page.LostAnchors > 0 || len(page.Loaded) > 0 {
				t.Errorf("at %d px: %+v", width, page)
			}
			if !strings.Contains(page.Text, "2026–2037") || !strings.Contains(page.Text, "Coming next") {
				t.Errorf("no years covered, or nothing coming next:\n%s", page.Text)
			}
			if !regexp.MustCompile(`(?s)Coming next.*8 January 2027.*Čaqšapat.*22 April 2027.*Passover.*25 April 2027.*Easter.*2 October 2027.*Lo ADU`).MatchString(page.Text) {
				t.Errorf("it does not open with the four dates:\n%.900s", page.Text)
			}
			links := strings.Join(page.Links, " ")
			if strings.Count(links, "webcal://") != 14 || strings.Count(links, "calendar.google.com") != want.google ||
				strings.Count(links, "outlook.office.com") != want.google || strings.Count(links, ".pdf") != 4 {
				t.Errorf("links: %s", links)
			}
			for _, link := range page.Links {
				if strings.HasPrefix(link, server.URL) {
					if status, _, err := fetch(t.Context(), server.Client(), link); status != http.StatusOK {
						t.Errorf("%s: %d, %v", link, status, err)
					}
				}
			}
		}
	}
}
