package cli

import (
	"os"
	"path/filepath"
	"testing"
)

// A second link to the old file shows whether that was written into, which a failure would leave broken.
func TestSavingLeavesTheOldFileWhole(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "a.pdf"), filepath.Join(dir, "old.pdf")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Link(path, link); err != nil {
		t.Fatal(err)
	}
	if err := save(path, []byte("newer")); err != nil {
		t.Fatal(err)
	}
	for file, want := range map[string]string{path: "newer", link: "old"} {
		if got, _ := os.ReadFile(file); string(got) != want {
			t.Errorf("%s holds %q, not %q", file, got, want)
		}
	}
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the file is no longer private: %v, %v", info, err)
	}
	if files, _ := os.ReadDir(dir); len(files) != 2 {
		t.Errorf("a draft is left among %v", files)
	}
}
