package audit_test

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/fault"
)

func openStore(t *testing.T) (store graph.Store, path string) {
	path = filepath.Join(t.TempDir(), "site.db")
	store, err := sqlite.Open(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = store.Close() })
	return store, path
}

func entries(n int) (list []graph.AuditEntry) {
	for i := range n {
		list = append(list, graph.AuditEntry{Act: fmt.Sprint("act", i+1), Patient: "p"})
	}
	return list
}

func TestVerifyFindsTampering(t *testing.T) {
	for tamper, want := range map[string]string{
		`SELECT 1`: "",
		`UPDATE audit SET body = replace(body, 'act3', 'act9') WHERE number = 3`:                                                                   "entry 3 was altered",
		`UPDATE audit SET patient = 'q' WHERE number = 1001`:                                                                                       "entry 1001 was altered",
		`DELETE FROM audit WHERE number = 1`:                                                                                                       "entry 1 is missing",
		`DELETE FROM audit WHERE number = 4; UPDATE audit SET number = number - 1 WHERE number > 4`:                                                "entry 4 was altered or moved",
		`UPDATE audit SET number = 0 WHERE number = 2; UPDATE audit SET number = 2 WHERE number = 3; UPDATE audit SET number = 3 WHERE number = 0`: "entry 2 was altered or moved",
		`DELETE FROM audit WHERE number > 1000`:                                                                                                    "cut off",
	} {
		store, path := openStore(t)
		err := store.AppendAudit(t.Context(), entries(1002))
		checkpoint, verifyErr := audit.Verify(t.Context(), store)
		db, openErr := sql.Open("sqlite", path)
		_, tamperErr := db.ExecContext(t.Context(), tamper)
		if err := errors.Join(err, verifyErr, openErr, tamperErr, db.Close()); err != nil {
			t.Fatal(err)
		}
		if _, err := audit.Verify(t.Context(), store, checkpoint); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", tamper, err, want)
		}
		// Filling the gap with a sound chain does not get past the checkpoint either.
		if want == "cut off" {
			err := store.AppendAudit(t.Context(), entries(5))
			if _, verifyErr := audit.Verify(t.Context(), store, checkpoint); err != nil || !strings.Contains(fmt.Sprint(verifyErr), "rewritten") {
				t.Errorf("got %v and %v", err, verifyErr)
			}
		}
	}
}

// memory stands in for a store, since a disk has no place under a fake clock.
type memory struct {
	graph.Store
	down    atomic.Bool
	written atomic.Int64
}

func (m *memory) AppendAudit(_ context.Context, entries []graph.AuditEntry) error {
	if m.down.Load() {
		return errors.New("the disk is full")
	}
	m.written.Add(int64(len(entries)))
	return nil
}

func TestTheBatcherIsPromptAndDropsNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		store := &memory{}
		batcher := audit.NewBatcher(store)
		step := func(what string, err error, code fault.Code, wait time.Duration, written int64) {
			t.Helper()
			time.Sleep(wait)
			if synctest.Wait(); (err != nil || code != "") && !fault.Is(err, code) || store.written.Load() != written {
				t.Fatalf("%s: got %v and %d written, want %q and %d", what, err, store.written.Load(), code, written)
			}
		}
		step("a check waits for nothing", batcher.Add(t.Context(), entries(2)...), "", 0, 0)
		step("it is written in time", nil, "", 99*time.Millisecond, 2)
		step("a flood waits", batcher.Add(t.Context(), entries(5000)...), "", 0, 5002)

		store.down.Store(true)
		step("the first failure comes too late to tell", batcher.Add(t.Context(), entries(1)...), "", time.Second, 5002)
		step("later requests are refused", batcher.Ready(t.Context()), fault.Unavailable, 0, 5002)
		store.down.Store(false)
		step("it recovers by itself", nil, "", time.Second, 5003)

		step("one more", batcher.Add(t.Context(), entries(1)...), "", 0, 5003)
		step("closing writes the rest", batcher.Close(t.Context()), "", 0, 5004)
	})
}
