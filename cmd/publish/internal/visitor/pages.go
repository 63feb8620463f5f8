package visitor

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/config"
	"taqwim/cmd/publish/internal/explain"
	"taqwim/cmd/publish/internal/typed"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/feeds/language"
	"taqwim/render/listing"
	"taqwim/render/page"
)

// A sheet is a page being made. A fault of the visitor's goes into its form.
type sheet struct {
	visit
	form        page.Form
	contentType string
}

func (s *sheet) refuse(err error) bool {
	if err != nil && s.form.Fault == "" {
		s.form.Fault = err.Error()
	}
	return s.form.Fault != ""
}

func (d *Desk) servePage(v visit) error {
	query, err := parseQuery(v.request.URL.RawQuery)
	// The browser counts slashes as they were sent, and an escaped one is none.
	depth := strings.Count(v.route, "/") - 1 - strings.Count(strings.ToUpper(v.request.URL.EscapedPath()), "%2F")
	frame := page.Frame{Site: v.config.Title, Language: v.config.Language, Root: strings.Repeat("../", max(0, depth))}
	s := &sheet{v, page.Form{Frame: frame, Values: query}, "text/html; charset=utf-8"}
	s.refuse(err)
	write := s.explanation
	switch v.route {
	case "/convert":
		write = s.converter
	case "/custom":
		write = s.maker
	}
	var body bytes.Buffer
	if err := d.others.pass(v.request.Context(), func() error { return write(&body) }); err != nil {
		return err
	}
	v.Header().Set("Content-Type", s.contentType)
	if v.Header().Set("Cache-Control", "no-cache"); s.form.Fault != "" {
		v.WriteHeader(http.StatusBadRequest)
		_, _ = body.WriteTo(v) // the visitor has gone
		return nil
	}
	v.Header().Set("ETag", fmt.Sprintf(`"%.16x"`, sha256.Sum256(body.Bytes())))
	http.ServeContent(v.ResponseWriter, v.request, "", time.Time{}, bytes.NewReader(body.Bytes()))
	return nil
}

func (s *sheet) converter(w io.Writer) error {
	query := s.form.Values
	format, formatErr := choice.Pick("format", cmp.Or(query.Get("format"), "html"), []string{"html", "json"})
	date := cmp.Or(strings.TrimSpace(query.Get("date")), "today")
	reading, err := typed.Day(date, query.Get("calendar"), typed.Always(s.today))
	s.form.Warnings = reading.Warnings
	refused := s.refuse(errors.Join(allow(query, "date", "calendar", "format"), formatErr, err))
	switch {
	case format == "json" && refused:
		return refusal{errors.New(s.form.Fault)}
	case format == "json":
		s.contentType = "application/json"
		s.Header().Set("Access-Control-Allow-Origin", "*")
		return listing.Day(w, reading.First)
	case refused:
		return page.WriteConverter(w, s.form, nil)
	}
	return page.WriteConverter(w, s.form, &reading.First)
}

func (s *sheet) explanation(w io.Writer) error {
	query := s.form.Values
	if rest := strings.Trim(strings.TrimPrefix(s.route, "/explain"), "/"); len(rest) > longestQuery {
		s.refuse(fmt.Errorf("the address is longer than the limit of %d bytes", longestQuery))
	} else if name, value, _ := strings.Cut(strings.ToValidUTF8(rest, "\uFFFD"), "/"); rest != "" {
		query.Add("topic", name)
		query.Add("year", value)
	}
	if s.refuse(allow(query, "topic", "year", "calendar")) || query.Get("topic") == "" {
		return page.WriteExplanation(w, s.form, nil)
	}
	topic, err := explain.Find(query.Get("topic"))
	if s.refuse(err) {
		return page.WriteExplanation(w, s.form, nil)
	}
	document, warnings, err := topic.Answer(explain.Question{
		Value:    query.Get("year"),
		Calendar: query.Get("calendar"),
		Language: s.form.Language,
		Today:    typed.Always(s.today),
	})
	if s.form.Warnings = warnings; s.refuse(err) {
		return page.WriteExplanation(w, s.form, nil)
	}
	return page.WriteExplanation(w, s.form, &document)
}

func (s *sheet) maker(w io.Writer) error {
	var result *page.Made
	switch query := s.form.Values; {
	case s.form.Fault != "":
	case len(query) == 0:
		if query["series"] = []string{"hebrew-festivals", "torah-portions", "hebrew-times"}; slices.Contains(language.Names(), s.form.Language.Tag()) {
			query.Set("language", s.form.Language.Tag())
		}
	case strings.TrimSpace(strings.Join(query["series"], "")) == "":
		s.refuse(errors.New("choose at least one series"))
	default:
		result = s.make(query)
	}
	return page.WriteMaker(w, s.form, config.AlmanacCalendars(), result)
}

func (s *sheet) make(query url.Values) *page.Made {
	design, warnings, err := readAlmanac(query, s.today)
	if s.refuse(err) {
		return nil
	}
	selection, isFeeds := design.Selection, func(key string) bool {
		return slices.ContainsFunc(config.FlatSettings(), func(s config.Setting) bool { return s.Key == strings.ToLower(strings.ReplaceAll(key, "-", "_")) })
	}
	address := s.base().JoinPath("custom.ics")
	address.RawQuery, s.form.Warnings = encode(query, isFeeds), warnings
	result := &page.Made{
		Feed:    page.Feed{Title: titleOf(selection), Path: "custom.ics?" + address.RawQuery, URL: address},
		Almanac: "custom.pdf?" + encode(query, func(string) bool { return true }),
		NoTimes: selection.Place != nil && !selection.NeedsPlace(),
	}
	years, err := s.writeFitting(io.Discard, selection)
	if s.refuse(err) {
		return nil
	}
	result.Feed.FirstYear, result.Feed.LastYear = years.First, years.Last
	const shown = 12
	for event := range selection.Events(chrono.Span{First: s.today, Last: civil.Gregorian.Years(result.Feed.FirstYear, result.Feed.LastYear).Last}) {
		if result.Upcoming = append(result.Upcoming, event); len(result.Upcoming) == shown {
			break
		}
	}
	return result
}

// base is base_url, or else the address at which the visitor found the form.
func (v visit) base() *url.URL {
	if v.config.BaseURL != nil {
		return v.config.BaseURL
	}
	address := &url.URL{Scheme: "http", Host: v.request.Host, Path: "/"}
	if v.request.Header.Get("X-Forwarded-Proto") == "https" {
		address.Scheme = "https"
	}
	return address
}
