package site_test

import (
	"context"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
)

// gated is a store whose head a test sets, and whose answers it holds back.
type gated struct {
	graph.Store
	head, asked atomic.Uint64
	rewritten   atomic.Bool
	gate        chan struct{}
}

func (g *gated) Head(context.Context) (uint64, error) { return g.head.Load(), nil }

func (g *gated) Locate(_ context.Context, revision uint64) (graph.Location, error) {
	found := graph.Location{Head: g.head.Load()}
	if g.asked.Add(1) > 1 {
		<-g.gate
	}
	if revision > 0 && g.rewritten.Load() {
		found.ID = "another"
	}
	return found, nil
}

func (*gated) Load(context.Context, uint64) ([]graph.Fact, error) { return nil, nil }

func (*gated) Document(context.Context, string, string) (*graph.Document, error) { return nil, nil }

func (*gated) Changes(_ context.Context, after, upTo uint64) (changes []*graph.Change, _ error) {
	for revision := after + 1; revision <= upTo; revision++ {
		changes = append(changes, &graph.Change{Revision: revision})
	}
	return changes, nil
}

func TestRequestsShareARoundTripButNeverOneThatHasBegun(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		store := &gated{gate: make(chan struct{})}
		s, err := site.Load(t.Context(), store, time.Now)
		if err != nil {
			t.Fatal(err)
		}
		var requests sync.WaitGroup
		request := func(atLeast uint64) {
			requests.Go(func() {
				if state, err := s.Current(t.Context()); err != nil || state.Revision() < atLeast {
					t.Errorf("got %+v, %v; want revision %d", state.Step, err, atLeast)
				}
			})
			synctest.Wait()
		}
		request(0)
		store.head.Store(1) // Another server acknowledges a change while that question is under way.
		for range 50 {
			request(1)
		}
		close(store.gate)
		requests.Wait()
		if asked := store.asked.Load() - 1; asked != 2 {
			t.Errorf("51 requests took %d round trips, want 2", asked)
		}

		store.head.Store(0)
		if _, err := s.Current(t.Context()); !fault.Is(err, fault.Unavailable) {
			t.Errorf("a store that went back in time was answered from: %v", err)
		}
		store.head.Store(2)
		store.rewritten.Store(true)
		s.MaxStaleness = time.Hour
		synctest.Wait()
		if _, err := s.Recent(t.Context()); !fault.Is(err, fault.Unavailable) {
			t.Errorf("a store with another history was followed: %v", err)
		}
	})
}

func TestASilentStoreIsRefusedInTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		store := &gated{gate: make(chan struct{})}
		defer close(store.gate)
		s, err := site.Load(t.Context(), store, time.Now)
		if err == nil {
			_, err = s.Current(t.Context())
		}
		if !fault.Is(err, fault.Unavailable) {
			t.Errorf("got %v", err)
		}
	})
}
