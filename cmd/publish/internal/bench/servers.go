package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"time"
)

const ourHost, nginxHost = "127.0.0.1:18480", "127.0.0.1:18481"

const nginxConfig = `daemon off; worker_processes auto; pid nginx.pid; error_log stderr; events {}
http { access_log off; sendfile on; tcp_nopush on; server { listen ` + nginxHost + `; root public; } }`

// served is what was measured over HTTP.
type served struct {
	ours, nginx                float64 // requests a second
	customSeconds, peerSeconds float64
	customEvents, peerEvents   int
}

func median(all []float64) float64 { return slices.Sorted(slices.Values(all))[len(all)/2] }

func get(ctx context.Context, address string) ([]byte, error) {
	request, _ := http.NewRequestWithContext(ctx, http.MethodGet, "http://"+address, nil)
	request.Header.Set("Accept-Encoding", "identity")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s: %s", address, response.Status)
	}
	return io.ReadAll(response.Body)
}

// start runs a server until the context ends, and waits for it to answer.
func start(ctx context.Context, dir, address string, command ...string) (wait func() error, err error) {
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Dir, process.Cancel = dir, func() error { return process.Process.Signal(os.Interrupt) }
	if err := process.Start(); err != nil {
		return nil, err
	}
	for range 100 {
		if _, err = get(ctx, address); err == nil {
			break
		}
		time.Sleep(100 * time.Millisecond)
	}
	return process.Wait, err
}

func requestsASecond(ctx context.Context, host string) (float64, error) {
	output, err := exec.CommandContext(ctx, "wrk", "--threads=1", "--connections=32", "--duration=3s", "http://"+host+"/feeds/all.ics").Output()
	rate := regexp.MustCompile(`Requests/sec: *([0-9.]+)`).FindSubmatch(output)
	if err != nil || rate == nil || bytes.Contains(output, []byte("Non-2xx")) {
		return 0, errors.Join(err, fmt.Errorf("wrk: %s", output))
	}
	return strconv.ParseFloat(string(rate[1]), 64)
}

func measureServers(dir string, rounds int) (s served, err error) {
	if err := errors.Join(os.WriteFile(filepath.Join(dir, "nginx.conf"), []byte(nginxConfig), 0o600), os.Chmod(dir, 0o755)); err != nil { // nginx's workers must read it
		return s, err
	}
	ctx, stop := context.WithTimeout(context.Background(), 5*time.Minute)
	defer stop()
	for _, server := range [][]string{
		{ourHost + "/healthz", filepath.Join(dir, "publish"), "serve", "--listen", ourHost},
		{nginxHost + "/feeds/all.ics", "nginx", "-p", dir, "-c", "nginx.conf"},
	} {
		wait, err := start(ctx, dir, server[0], server[1:]...)
		if err != nil {
			return s, err
		}
		defer func() { stop(); _ = wait() }()
	}
	var ours, theirs, custom []float64
	for range rounds {
		a, errA := requestsASecond(ctx, ourHost)
		b, errB := requestsASecond(ctx, nginxHost)
		if err := errors.Join(errA, errB); err != nil {
			return s, err
		}
		ours, theirs = append(ours, a), append(theirs, b)
	}
	for i := range 40 { // other minutes make another address, which no cache has
		began := time.Now()
		feed, err := get(ctx, fmt.Sprint(ourHost, "/custom.ics?series=hebrew-festivals,hebrew-times&place=Jerusalem&candles_minutes=", 10+i))
		if err != nil {
			return s, err
		}
		custom, s.customEvents = append(custom, time.Since(began).Seconds()), bytes.Count(feed, []byte("BEGIN:VEVENT"))
	}
	s.ours, s.nginx, s.customSeconds = median(ours), median(theirs), median(custom[10:])
	peer := exec.CommandContext(ctx, "node", "feed.js", strconv.Itoa(time.Now().Year()-1), "7", "warm")
	peer.Dir = dir
	output, err := peer.Output()
	if err == nil {
		_, err = fmt.Sscan(string(output), &s.peerEvents, &s.peerSeconds)
	}
	return s, err
}
