package sqlite_test

import (
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/graph/storetest"
)

func TestConformance(t *testing.T) {
	storetest.Run(t, func(t *testing.T) func() (graph.Store, error) {
		path := filepath.Join(t.TempDir(), "an odd? name#%20.db")
		return func() (graph.Store, error) { return sqlite.Open(t.Context(), path) }
	})
}

func TestSeveralProcessesCreateOnePrivateFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "site.db")
	var done sync.WaitGroup
	for range 6 {
		done.Go(func() {
			store, err := sqlite.Open(t.Context(), path)
			if err == nil {
				err = store.Close()
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
	done.Wait()
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("got %v, %v; want a file that only its owner reads", info, err)
	}
}

func TestANewerFormatIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "site.db")
	db, err := sql.Open("sqlite", path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = db.Close() }()
	if _, err := db.ExecContext(t.Context(), "PRAGMA user_version = 999"); err != nil {
		t.Fatal(err)
	}
	if _, err := sqlite.Open(t.Context(), path); err == nil || !strings.Contains(err.Error(), "use a newer release") {
		t.Errorf("got %v", err)
	}
}

func TestLoadingThePresentDoesNotReadHistory(t *testing.T) {
	path := filepath.Join(t.TempDir(), "site.db")
	store, err := sqlite.Open(t.Context(), path)
	db, openErr := sql.Open("sqlite", path)
	if err := errors.Join(err, openErr); err != nil {
		t.Fatal(err)
	}
	defer func() { _ = errors.Join(db.Close(), store.Close()) }()
	rows, err := db.QueryContext(t.Context(), "EXPLAIN QUERY PLAN "+sqlite.LoadQuery, 1)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = rows.Close() }()
	var reads []string
	for rows.Next() {
		var step string
		if err := rows.Scan(new(int), new(int), new(int), &step); err == nil && strings.Contains(step, "facts") {
			reads = append(reads, step)
		}
	}
	// The index is entered at the present, and then beyond the revision.
	if got := strings.Join(reads, "; "); rows.Err() != nil || got != "SEARCH facts USING INDEX facts_by_end (replaced=?); SEARCH facts USING INDEX facts_by_end (replaced>?)" {
		t.Errorf("the plan is %q", got)
	}
}

// The index by patient starts anew every 16,384 entries.
func TestAPatientsTrailIsWholeAcrossTheIndex(t *testing.T) {
	store, err := sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "site.db"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = store.Close() }()
	entries, numbers := make([]graph.AuditEntry, 50_000), []uint64{1, 16_383, 16_384, 16_385, 49_152, 50_000}
	for _, number := range numbers {
		entries[number-1].Patient = "p"
	}
	if err := store.AppendAudit(t.Context(), entries); err != nil {
		t.Fatal(err)
	}
	for _, newestFirst := range []bool{false, true} {
		for _, limit := range []int{1, 2, 100} {
			var got []uint64
			for query := (graph.AuditQuery{Patient: "p", NewestFirst: newestFirst, Limit: limit}); len(got) <= len(numbers); {
				page, err := store.Audit(t.Context(), query)
				if err != nil {
					t.Fatal(err)
				} else if len(page) == 0 {
					break
				}
				for _, entry := range page {
					got, query.Beyond = append(got, entry.Number), entry.Number
				}
			}
			if !slices.Equal(got, numbers) {
				t.Errorf("in pages of %d the trail is %v, want %v", limit, got, numbers)
			}
		}
		slices.Reverse(numbers)
	}
}

func TestAStoreOfFormatOneOpensWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "site.db")
	first, err := os.ReadFile("migrations/001.sql")
	db, openErr := sql.Open("sqlite", path)
	if err := errors.Join(err, openErr); err != nil {
		t.Fatal(err)
	}
	_, err = db.ExecContext(t.Context(), string(first)+`
		INSERT INTO audit VALUES (1, 'p', '{"act":"read"}', x'01');
		INSERT INTO facts (revision, sort, id, body) VALUES (1, 'node', 'p', '{"id":"p","kind":"Patient","name":"Paula"}');
		PRAGMA user_version = 1`)
	if err := errors.Join(err, db.Close()); err != nil {
		t.Fatal(err)
	}
	store, err := sqlite.Open(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = store.Close() }()
	facts, loadErr := store.Load(t.Context(), 1)
	trail, trailErr := store.Audit(t.Context(), graph.AuditQuery{Patient: "p", Limit: 10})
	claimed, claimErr := store.Claim(t.Context(), []string{"k"}, time.Now(), time.Now().Add(time.Minute))
	if err := errors.Join(loadErr, trailErr, claimErr); err != nil || len(facts) != 1 || len(trail) != 1 || len(claimed) != 1 {
		t.Errorf("got %v, %v and %v: %v", facts, trail, claimed, err)
	}
}
