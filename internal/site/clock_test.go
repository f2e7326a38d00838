package site_test

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/site"
)

// marked is an empty store that counts its marks, and holds them back while it is busy.
type marked struct {
	gated
	marks atomic.Int64
	busy  chan struct{}
}

func (*marked) Locate(context.Context, uint64) (graph.Location, error) { return graph.Location{}, nil }

func (m *marked) RaiseMark(context.Context, graph.Mark) error {
	if m.marks.Add(1); m.busy != nil {
		<-m.busy
	}
	return nil
}

func must[T any](t *testing.T) func(T, error) T {
	return func(value T, err error) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func TestTimeGoesOnWhileTheClockCatchesUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var back atomic.Int64
		s := must[*site.Site](t)(site.Load(t.Context(), &marked{}, func() time.Time { return time.Now().Add(-time.Duration(back.Load())) }))
		go s.Follow(t.Context())
		began := s.Now().At
		back.Store(int64(10 * time.Minute))
		time.Sleep(10 * time.Minute)
		synctest.Wait()
		if passed := s.Now().At.Sub(began); passed != 9*time.Minute || s.Behind() != 9*time.Minute {
			t.Errorf("in ten minutes %s passed, and the clock is %s behind", passed, s.Behind())
		}
		time.Sleep(90 * time.Minute)
		if s.Behind() != 0 {
			t.Errorf("the clock is still %s behind", s.Behind())
		}
	})
}

func TestMarksAreFewAndABusyStoreHoldsUpOneAnswer(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		store := &marked{}
		s := must[*site.Site](t)(site.Load(t.Context(), store, time.Now))
		ask := func() time.Duration {
			began := time.Now()
			for range 1000 {
				must[site.State](t)(s.Current(t.Context()))
				time.Sleep(10 * time.Millisecond)
			}
			return time.Since(began) - 10*time.Second
		}
		if waited := ask(); waited != 0 || store.marks.Load() != 10 {
			t.Errorf("ten seconds took %d marks and %s of waiting", store.marks.Load(), waited)
		}
		synctest.Wait()
		store.busy = make(chan struct{})
		defer close(store.busy)
		time.Sleep(time.Hour)
		if waited := ask(); waited != time.Second {
			t.Errorf("the answers waited %s", waited)
		}
	})
}

// Before there were marks, a site went on by the corrected clock, with the wrong times left in its log.
func TestWrongTimesInTheMidstOfALogAreCorrected(t *testing.T) {
	now := time.Date(2031, 3, 3, 12, 0, 0, 0, time.UTC)
	for _, days := range []int{20, 3650} {
		t.Run(fmt.Sprint(days, " days"), func(t *testing.T) {
			ctx, wrong := t.Context(), now.AddDate(0, 0, days)
			store := must[graph.Store](t)(sqlite.Open(ctx, filepath.Join(t.TempDir(), "site.db")))
			defer func() { _ = store.Close() }()
			witnessed := &graph.Grant{ID: "g", Patient: "p", Grantor: graph.Actor{Person: "p"}, Grantee: "p", Period: graph.Period{Until: wrong.AddDate(0, 0, 9)}, Items: []graph.Item{{Record: "r", WitnessedUntil: wrong.Add(time.Hour)}}}
			for i, change := range []*graph.Change{
				{At: now.Add(-time.Hour), Facts: []graph.Fact{&graph.Node{ID: "p", Kind: "Patient"}, &graph.Node{ID: "h", Kind: "Institution"}, &graph.Record{ID: "r", Patient: "p", Holder: "h"}}},
				{At: wrong, Facts: []graph.Fact{&graph.Block{ID: "b", Patient: "p", Role: "Nurse", Period: graph.Period{From: wrong}}}},
				{At: wrong, Facts: []graph.Fact{witnessed}},
				{At: now.Add(-time.Minute)},
			} {
				change.Revision, change.ID = uint64(i+1), site.NewID()
				if err := store.Commit(ctx, change); err != nil {
					t.Fatal(err)
				}
			}
			s := must[*site.Site](t)(site.Load(ctx, store, func() time.Time { return now }))
			state, err := s.Update(ctx, func(site.State) (*graph.Change, error) { return &graph.Change{}, nil })
			if err != nil || !state.Graph.Block("b").Holds(state.Now) || state.Now.Equal(now) != (days > 180) {
				t.Fatalf("at %s the block is %+v: %v", state.Now, state.Graph.Block("b"), err)
			}
			_, acceptErr := s.AcceptClock(ctx)
			state, err = s.Current(ctx)
			if err := errors.Join(err, acceptErr); err != nil || !state.Now.Equal(now) || !state.Graph.Block("b").Holds(now) {
				t.Fatalf("at %s the block is %+v: %v", state.Now, state.Graph.Block("b"), err)
			}
			if left := state.Graph.Grant("g").Items[0].WitnessedUntil.Sub(now); left > time.Hour || left < 59*time.Minute {
				t.Errorf("the witnessed hour lasts %s", left)
			}
		})
	}
}
