package backup_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/backup"
	"github.com/wardmesh/wardmesh/internal/site"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func emptyStore(t *testing.T) graph.Store {
	store, err := sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "site.db"))
	must(t, err)
	t.Cleanup(func() { _ = store.Close() })
	return store
}

const counters site.Collection[uint64] = "counters"

// count commits the next revision, with its number in a fact, a document and an audit entry.
func count(t *testing.T, store graph.Store) {
	head, err := store.Head(t.Context())
	must(t, err)
	next := head + 1
	must(t, store.Commit(t.Context(), &graph.Change{
		Revision: next, ID: site.NewID(), At: time.Now(),
		Facts:     []graph.Fact{&graph.Node{ID: "w", Kind: "Ward", Name: fmt.Sprint(next)}},
		Documents: []graph.Document{counters.Put("latest", fmt.Sprint(next), next), counters.Put(fmt.Sprint(next), "", next), counters.Delete(fmt.Sprint(head))},
		Audit:     []graph.AuditEntry{{Revision: next}},
	}))
}

// busy has another process commit just before some of its reads.
type busy struct {
	graph.Store
	t    *testing.T
	skip []bool
}

func (b *busy) interfere() {
	if len(b.skip) > 0 {
		if !b.skip[0] {
			count(b.t, b.Store)
		}
		b.skip = b.skip[1:]
	}
}

func (b *busy) Head(ctx context.Context) (uint64, error) {
	b.interfere()
	return b.Store.Head(ctx)
}

func (b *busy) Document(ctx context.Context, collection, key string) (*graph.Document, error) {
	b.interfere()
	return b.Store.Document(ctx, collection, key)
}

func (b *busy) Documents(ctx context.Context, collection, owner string) ([]graph.Document, error) {
	b.interfere()
	return b.Store.Documents(ctx, collection, owner)
}

func (b *busy) Audit(ctx context.Context, query graph.AuditQuery) ([]graph.SealedEntry, error) {
	count(b.t, b.Store)
	return b.Store.Audit(ctx, query)
}

func TestABackupIsOfOneRevisionWhateverHappensMeanwhile(t *testing.T) {
	for quiet := range 10 {
		source, target := emptyStore(t), emptyStore(t)
		count(t, source)
		var file bytes.Buffer
		counts, err := backup.Write(t.Context(), &busy{source, t, append(slices.Repeat([]bool{true}, quiet%5), slices.Repeat([]bool{false, quiet < 5}, 4)...)}, &file)
		must(t, err)
		_, err = backup.Restore(t.Context(), target, bytes.NewReader(file.Bytes()), time.Now())
		must(t, err)

		latest, latestErr := counters.Get(t.Context(), target, "latest")
		numbered, err := counters.Owned(t.Context(), target, "")
		must(t, errors.Join(latestErr, err))
		if latest == nil || *latest != counts.Changes || len(numbered) != 1 || numbered[fmt.Sprint(counts.Changes)] == nil || counts.Audit != counts.Changes {
			t.Errorf("case %d: %+v has the documents %v and %v", quiet, counts, latest, numbered)
		}
	}
}

// version1 must restore in every later release.
const version1 = `{"header":{"format":"wardmesh-backup","version":1}}
{"change":{"revision":1,"id":"c1","at":"2031-03-03T09:00:00Z","actor":{"operator":true},"documents":[{"collection":"counters","key":"k"}]}}
{"fact":{"sort":"node","body":{"id":"h","kind":"Institution","name":"Hôpital"}}}
{"document":{"collection":"counters","key":"k","body":7}}
{"end":{"changes":1,"facts":1,"documents":1,"audit":0}}
`

func TestFormatOne(t *testing.T) {
	store := emptyStore(t)
	_, err := backup.Restore(t.Context(), store, strings.NewReader("\ufeff"+strings.ReplaceAll(version1, "\n", "\r\n")), time.Now())
	must(t, err)
	s, err := site.Load(t.Context(), store, time.Now)
	must(t, err)
	state, err := s.Current(t.Context())
	must(t, err)
	if value, _ := counters.Get(t.Context(), store, "k"); state.Graph.Vertex("h").Name != "Hôpital" || value == nil || *value != 7 {
		t.Errorf("got %v and %v", state.Graph.Vertex("h").Node, value)
	}
}

func TestADamagedFileRestoresNothing(t *testing.T) {
	var zipped bytes.Buffer
	zipper := gzip.NewWriter(&zipped)
	_, err := zipper.Write([]byte(version1))
	must(t, errors.Join(err, zipper.Close()))
	flipped := bytes.Clone(zipped.Bytes())
	flipped[len(flipped)-6] ^= 1
	lines := strings.SplitAfter(version1, "\n")
	for file, want := range map[string]string{
		"": "not a Wardmesh backup",
		strings.Replace(version1, ":1}", ":3}", 1):                   "use a newer release",
		strings.Join(lines[:4], ""):                                  "line 5: the file is cut short",
		zipped.String()[:zipped.Len()-3]:                             "cut short",
		string(flipped):                                              "checksum",
		strings.Replace(version1, lines[2], "", 1):                   "should have",
		strings.Replace(version1, `"node"`, `"nod"`, 1):              "line 3",
		strings.Replace(version1, `"revision":1`, `"revision":2`, 1): "out of order",
	} {
		store := emptyStore(t)
		_, err := backup.Restore(t.Context(), store, strings.NewReader(file), time.Now())
		if head, _ := store.Head(t.Context()); err == nil || !strings.Contains(err.Error(), want) || head != 0 {
			t.Errorf("got %v at revision %d, want %q", err, head, want)
		}
	}
}

type failsLate struct{ graph.Store }

func (f failsLate) Commit(ctx context.Context, change *graph.Change) error {
	if change.Revision > 1 {
		return errors.New("the disk is full")
	}
	return f.Store.Commit(ctx, change)
}

func TestAnUnfinishedRestoreIsNeverServed(t *testing.T) {
	store := emptyStore(t)
	_, restoreErr := backup.Restore(t.Context(), failsLate{store}, strings.NewReader(version1), time.Now())
	if _, err := site.Load(t.Context(), store, time.Now); restoreErr == nil || err == nil || !strings.Contains(err.Error(), "has not finished") {
		t.Errorf("got %v and %v", restoreErr, err)
	}
}
