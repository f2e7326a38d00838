package sqlite_test

import (
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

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
	// The first index holds only the present, and the second is entered beyond the revision.
	if got := strings.Join(reads, "; "); rows.Err() != nil || got != "SCAN facts USING INDEX present_facts; SEARCH facts USING INDEX replaced_facts (replaced>?)" {
		t.Errorf("the plan is %q", got)
	}
}
