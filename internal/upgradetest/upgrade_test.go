package upgradetest

import (
	"bytes"
	"compress/gzip"
	"database/sql"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/backup"
)

// line is what these tests read of a backup's.
type line struct {
	Header *struct{ Version int }
	Fact   *struct {
		Sort string
		Body map[string]any
	}
	Document *struct {
		Collection, Key string
		Body            json.RawMessage
	}
	Audit *struct{ Body string }
}

func linesOf(t *testing.T, file []byte) (lines []line) {
	text, err := gzip.NewReader(bytes.NewReader(file))
	must(t, err)
	for decoder := json.NewDecoder(text); decoder.More(); {
		lines = append(lines, line{})
		must(t, decoder.Decode(&lines[len(lines)-1]))
	}
	return lines
}

func restored(t *testing.T, file []byte) graph.Store {
	store := Store(t, t.TempDir())
	_, err := backup.Restore(t.Context(), store, bytes.NewReader(file), Released(t).At)
	must(t, err)
	return store
}

func backedUp(t *testing.T, store graph.Store) []byte {
	var file bytes.Buffer
	_, err := backup.Write(t.Context(), store, &file)
	must(t, err)
	return file.Bytes()
}

// contents has every version of every fact, every document and every audit entry of a backup.
func contents(t *testing.T, file []byte) (facts []map[string]any, documents map[string]string, trail []string) {
	documents = map[string]string{}
	for _, l := range linesOf(t, file) {
		switch {
		case l.Fact != nil:
			facts = append(facts, map[string]any{l.Fact.Sort: l.Fact.Body})
		case l.Document != nil:
			documents[l.Document.Collection+" "+l.Document.Key] = string(l.Document.Body)
		case l.Audit != nil && !strings.Contains(l.Audit.Body, `"act":"restore"`):
			trail = append(trail, l.Audit.Body)
		}
	}
	return facts, documents, trail
}

func TestTheReleasesSiteOpensWhole(t *testing.T) {
	released, file := Released(t), File(t, "backup.ndjson.gz")
	for name, open := range map[string]func(*testing.T) graph.Store{
		"its store":                 func(t *testing.T) graph.Store { return Store(t, Folder(t)) },
		"its backup":                func(t *testing.T) graph.Store { return restored(t, file) },
		"a new backup of its store": func(t *testing.T) graph.Store { return restored(t, backedUp(t, Store(t, Folder(t)))) },
	} {
		t.Run(name, func(t *testing.T) {
			ctx, store := t.Context(), open(t)
			wantFacts, wantDocuments, wantTrail := contents(t, file)
			facts, documents, trail := contents(t, backedUp(t, store))
			if diff := cmp.Diff([]any{wantFacts, wantDocuments, wantTrail}, []any{facts, documents, trail}); diff != "" || !strings.Contains(fmt.Sprint(documents), "Café at 8") {
				t.Errorf("the contents differ (-release +now):\n%s", diff)
			}

			s := Load(t, store)
			if diff := cmp.Diff(released.Readers, Readers(t, s)); diff != "" {
				t.Errorf("the readers differ (-release +now):\n%s", diff)
			}
			accounts := auth.New(s, func() time.Time { return released.At })
			if caller, err := accounts.Recognize(ctx, auth.Token, released.Token); err != nil || caller.Actor.Person != "Practitioner/physician" {
				t.Errorf("the token gives %+v, %v", caller, err)
			}
			_, err := accounts.SignIn(ctx, auth.Proof{Username: "noor", Password: "a fictional pass phrase"})
			must(t, err)
			if end, err := audit.Verify(ctx, store); err != nil || int(end.Entries) <= len(wantTrail) {
				t.Errorf("the trail, with that sign-in, ends at %+v: %v", end, err)
			}
		})
	}
}

// The release reads stores up to format 2 and backups up to format 1.
func TestTheReleaseCannotUseWhatIsWrittenNow(t *testing.T) {
	dir := Folder(t)
	running, err := sql.Open("sqlite", filepath.Join(dir, "wardmesh.db"))
	must(t, err)
	defer func() { _ = running.Close() }()
	// A server of the release asks this before each answer.
	locate, err := running.PrepareContext(t.Context(), "SELECT coalesce(max(id), ''), max(at) FROM changes WHERE revision = 1")
	must(t, err)
	defer func() { _ = locate.Close() }()
	must(t, locate.QueryRowContext(t.Context()).Scan(new(string), new(int64)))

	store, format := Store(t, dir), 0
	must(t, running.QueryRowContext(t.Context(), "PRAGMA user_version").Scan(&format))
	if version := linesOf(t, backedUp(t, store))[0].Header.Version; format <= 2 || version <= 1 {
		t.Errorf("the store has format %d, and its backup %d", format, version)
	}
	if err := locate.QueryRowContext(t.Context()).Scan(new(string), new(int64)); err == nil {
		t.Error("a server of the release that is still running goes on answering")
	}
}
