// Package upgradetest gives tests a site that an earlier release wrote. testdata/README.md says what is in it.
package upgradetest

import (
	"bytes"
	"compress/gzip"
	"embed"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/site"
)

//go:embed testdata
var files embed.FS

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// File returns a file of testdata, such as export.ndjson.
func File(t testing.TB, name string) []byte {
	content, err := files.ReadFile("testdata/" + name)
	must(t, err)
	return content
}

// Answers is what the release said about its site.
type Answers struct {
	// At is just after the last change. Set a test's clock by it.
	At time.Time
	// Token is that of Practitioner/physician.
	Token string
	// Readers has the sorted ids of those who read each record.
	Readers map[string][]string
}

// Released returns the release's answers.
func Released(t testing.TB) (answers Answers) {
	must(t, json.Unmarshal(File(t, "answers.json"), &answers))
	return answers
}

// Folder returns a new data folder with the site's wardmesh.db, as the release left it.
func Folder(t testing.TB) string {
	unzipped, err := gzip.NewReader(bytes.NewReader(File(t, "wardmesh.db.gz")))
	must(t, err)
	content, err := io.ReadAll(unzipped)
	must(t, err)
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, "wardmesh.db"), content, 0o600))
	return dir
}

// Store opens the store in a data folder until the test ends.
func Store(t testing.TB, dir string) graph.Store {
	store, err := sqlite.Open(t.Context(), filepath.Join(dir, "wardmesh.db"))
	must(t, err)
	t.Cleanup(func() { _ = store.Close() })
	return store
}

// Load returns the site in a store, with a clock that stands at the time of the release's answers.
func Load(t testing.TB, store graph.Store) *site.Site {
	at := Released(t).At
	s, err := site.Load(t.Context(), store, func() time.Time { return at })
	must(t, err)
	return s
}

// Readers returns who reads each record, in the form of Answers.Readers.
func Readers(t testing.TB, s *site.Site) map[string][]string {
	state, err := s.Current(t.Context())
	must(t, err)
	readers := map[string][]string{}
	for record := range state.Graph.Records() {
		readers[record.ID] = []string{}
		for person := range state.Graph.Vertices() {
			if decision, _ := state.Check(graph.Actor{Person: person.ID}, access.Read, record.ID); decision.Allowed() {
				readers[record.ID] = append(readers[record.ID], person.ID)
			}
		}
		slices.Sort(readers[record.ID])
	}
	return readers
}
