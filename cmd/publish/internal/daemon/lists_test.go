package daemon

import (
	"log/slog"
	"os"
	"path/filepath"
	"testing"
	"testing/synctest"
	"time"

	"taqwim/cmd/publish/internal/textfile"
)

func TestAnEditedListIsPublishedOnceItRests(t *testing.T) {
	path := filepath.Join(t.TempDir(), "list.csv")
	synctest.Test(t, func(t *testing.T) {
		d := &Daemon{Environment: Environment{Log: slog.New(slog.DiscardHandler)}}
		d.lists.Store(&[]textfile.Stamp{textfile.StampOf(path)})
		run := make(chan struct{})
		go d.watchLists(t.Context(), run)
		runsWithin := func(wait time.Duration) bool {
			select {
			case <-run:
				return true
			case <-time.After(wait):
				return false
			}
		}
		if runsWithin(time.Minute) {
			t.Fatal("a run is asked for, though nothing has changed")
		}
		for size := range 5 {
			if err := os.WriteFile(path, make([]byte, size), 0o600); err != nil {
				t.Fatal(err)
			}
			if runsWithin(2 * time.Second) {
				t.Fatal("a run is asked for while the list is being saved")
			}
		}
		if !runsWithin(5 * time.Second) {
			t.Error("no run is asked for")
		}
	})
}
