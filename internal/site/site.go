// Package site keeps a process's copy of the graph in step with the store, and orders its commits.
package site

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// Site is one process's handle on a store.
type Site struct {
	Store graph.Store
	// MaxStaleness is how long Recent goes on without the store. Set it before the site is used.
	MaxStaleness time.Duration

	clock     func() time.Time
	latest    atomic.Pointer[Step]
	reading   sync.Mutex // held while the log is applied to latest
	writing   chan struct{}
	confirmer confirmer
	keeper    keeper
	cache     cache
	archive   archive
}

// Step is one revision. Each leads to the next, so that a watcher misses none.
type Step struct {
	Graph    *graph.Graph
	Ontology *ontology.Ontology
	// Change led to this revision. For the one loaded at the start it has no facts.
	Change *graph.Change

	era      *era
	next     *Step
	followed chan struct{}
}

// Followed is closed once there is a next step.
func (s *Step) Followed() <-chan struct{} { return s.followed }

// Next returns the step after this one, or nil if there is none yet.
func (s *Step) Next() *Step {
	select {
	case <-s.followed:
		return s.next
	default:
		return nil
	}
}

// State is a confirmed revision at an instant.
type State struct {
	access.World
	Step *Step
	// StaleSince is set if the store could not confirm the revision, to when it last did.
	StaleSince time.Time
}

// Revision returns the number of the last change in the state.
func (s State) Revision() uint64 { return s.Step.Change.Revision }

// Restoring marks, under RestoringKey, a store that a restore has not finished filling.
const Restoring Collection[bool] = "restoring"

// RestoringKey is that mark's key.
const RestoringKey = "site"

// Load reads the present graph from a store.
func Load(ctx context.Context, store graph.Store, clock func() time.Time) (*Site, error) {
	s := &Site{Store: store, clock: clock, writing: make(chan struct{}, 1), archive: newArchive()}
	s.confirmer.confirmed = clock()
	head, err := store.Head(ctx)
	if err != nil {
		return nil, err
	}
	if unfinished, err := Restoring.Get(ctx, store, RestoringKey); err != nil || unfinished != nil {
		return nil, cmp.Or(err, errors.New("a restore into this store has not finished: wait for it, or empty the store and restore again"))
	}
	step, err := load(ctx, store, head)
	if err != nil {
		return nil, err
	}
	found, err := store.Locate(ctx, head)
	if err != nil {
		return nil, err
	}
	step.Change.ID, step.Change.At = found.ID, found.At
	if err := s.resume(ctx, step, found.Mark); err != nil {
		return nil, err
	}
	s.latest.Store(step)
	s.tick()
	return s, nil
}

func load(ctx context.Context, store graph.Store, revision uint64) (*Step, error) {
	facts, err := store.Load(ctx, revision)
	if err != nil {
		return nil, err
	}
	empty := &Step{Graph: new(graph.Graph), Ontology: ontology.Shipped()}
	compact(empty.Graph, facts)
	step, err := empty.then(&graph.Change{Facts: facts})
	if err != nil {
		return nil, fmt.Errorf("the store is damaged: %w", err)
	}
	step.Change = &graph.Change{Revision: revision}
	return step, nil
}

// then returns the step that a change leads to.
func (s *Step) then(change *graph.Change) (next *Step, err error) {
	next = &Step{Graph: s.Graph, Ontology: s.Ontology, Change: change, era: s.era, followed: make(chan struct{})}
	if len(change.Facts) > 0 {
		next.Graph, err = s.Graph.With(change.Facts...)
	}
	if err == nil && next.Graph.Vocabulary() != s.Graph.Vocabulary() {
		next.Ontology, err = ontology.Compile(next.Graph.Vocabulary().Files...)
	}
	return next, err
}

// StateAt returns a step's graph at the site's time.
func (s *Site) StateAt(step *Step) State {
	return State{World: access.World{Graph: step.Graph, Ontology: step.Ontology, Now: step.era.reach(s.wall())}, Step: step}
}

// LastGraph returns the graph of the last confirmed state, without asking the store.
func (s *Site) LastGraph() *graph.Graph { return s.latest.Load().Graph }

func (s *Site) catchUp(ctx context.Context, head uint64) error {
	s.reading.Lock()
	defer s.reading.Unlock()
	changes, err := s.Store.Changes(ctx, s.latest.Load().Change.Revision, head)
	if err != nil {
		return err
	}
	for _, change := range changes {
		compact(s.latest.Load().Graph, change.Facts)
		next, err := s.latest.Load().then(change)
		if err == nil && slices.ContainsFunc(change.Documents, isCorrections) {
			next.era, err = s.eraAt(ctx, change.Revision)
			s.keeper.disputed = change.At
		}
		if err != nil {
			return err
		}
		s.publish(next)
	}
	if s.latest.Load().Change.Revision < head {
		return errors.New("the log ends before its head")
	}
	return nil
}

// publish does nothing if a reader has already taken the change from the log.
func (s *Site) publish(next *Step) {
	last := s.latest.Load()
	if next.Change.Revision != last.Change.Revision+1 {
		return
	}
	next.era.reach(next.Change.At)
	s.cache.forget(next.Change)
	last.next = next
	s.latest.Store(next)
	close(last.followed)
}

// Follow takes in other processes' changes until the context ends, so that watchers hear of them.
// Requests do not depend on it.
func (s *Site) Follow(ctx context.Context) {
	ticker := time.NewTicker(250 * time.Millisecond)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			_, _ = s.Current(ctx) // logged there, and tried again at the next tick
		}
	}
}
