package textfile

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestAStampNoticesEachKindOfChange(t *testing.T) {
	path := filepath.Join(t.TempDir(), "list.csv")
	saved := time.Date(2020, time.January, 1, 0, 0, 0, 0, time.UTC)
	write := func(path, text string, at time.Time) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if err := os.Chtimes(path, at, at); err != nil {
			t.Fatal(err)
		}
	}
	later := saved.Add(time.Hour)
	for _, step := range []struct {
		what   string
		change func()
	}{
		{"made", func() { write(path, "a", saved) }},
		{"longer, with the same time", func() { write(path, "ab", saved) }},
		{"later, with the same size", func() { write(path, "cd", later) }},
		{"replaced by its like", func() {
			write(path+".new", "ef", later)
			_ = os.Rename(path+".new", path)
		}},
		{"removed", func() { _ = os.Remove(path) }},
	} {
		before := StampOf(path)
		if !before.Equal(StampOf(path)) {
			t.Errorf("a change is seen before the file is %s", step.what)
		}
		step.change()
		if before.Equal(StampOf(path)) {
			t.Errorf("no change is seen when the file is %s", step.what)
		}
	}
}
