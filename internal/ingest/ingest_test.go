package ingest_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

func TestFindTakesEachWantedFileOnce(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"x/a.json", "x/B.JSON.GZ", "x/c.gz", "x/deep/d.json", "x/.e.json", "x/.git/f.json", "x/g.pdf", "x/h.tar.gz", "named.txt"} {
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.Symlink("..", "x/deep/loop"); err != nil {
		t.Skip(err)
	}
	var warnings ingest.Warnings
	files, err := ingest.Find([]string{"x/a.json", "x", "named.txt"}, []string{".json"}, &warnings)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, file := range files {
		got = append(got, filepath.ToSlash(file.Path))
	}
	if diff := cmp.Diff([]string{"named.txt", "x/B.JSON.GZ", "x/a.json", "x/c.gz", "x/deep/d.json"}, got); diff != "" {
		t.Error(diff)
	}
	if skipped := warnings.List(); len(skipped) != 1 || skipped[0].Count != 2 || filepath.Base(skipped[0].First.File) != "g.pdf" {
		t.Errorf("warnings: %+v", skipped)
	}
	if _, err := ingest.Find([]string{"absent"}, nil, &warnings); err == nil {
		t.Error("a missing path passed")
	}
}

func TestTidy(t *testing.T) {
	for text, want := range map[string]string{
		" Chest\r\n X-ray\x00\x1b ": "Chest X-ray",
		"Zoe\u0308 \u202eevil":      "Zoë evil",
		strings.Repeat("é", 500):    strings.Repeat("é", 199) + "…",
	} {
		if got := ingest.Tidy(text); got != want {
			t.Errorf("Tidy(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestProblemsAreListedUpToALimit(t *testing.T) {
	var problems ingest.Problems
	if problems.Err() != nil {
		t.Fatal("no problems make an error")
	}
	for line := 1; line <= 103; line++ {
		problems.Add(ingest.Place{File: "a", Line: line}, "wrong")
	}
	if text := problems.Error(); !strings.Contains(text, "103 problems:\n  a:1: wrong") || !strings.HasSuffix(text, "a:100: wrong\n  and 3 more") {
		t.Error(text)
	}
}
