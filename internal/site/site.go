// Package site keeps a process's copy of the graph in step with the store, and orders its commits.
package site

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// Site is one process's handle on a store.
type Site struct {
	Store    graph.Store
	Ontology *ontology.Ontology

	clock   func() time.Time
	latest  atomic.Pointer[Step]
	reading sync.Mutex // held while the log is applied to latest
	writing chan struct{}
	archive archive
}

// Step is one revision. Each leads to the next, so that a watcher misses none.
type Step struct {
	Graph *graph.Graph
	// Change led to this revision. For the one loaded at the start it holds only the number.
	Change *graph.Change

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
}

// Revision returns the number of the last change in the state.
func (s State) Revision() uint64 { return s.Step.Change.Revision }

// Load reads the graph from a store. It fails if the facts use terms that the ontology lacks.
func Load(ctx context.Context, store graph.Store, o *ontology.Ontology, clock func() time.Time) (*Site, error) {
	head, err := store.Head(ctx)
	if err != nil {
		return nil, err
	}
	g, facts, err := loadGraph(ctx, store, head)
	if err != nil {
		return nil, err
	}
	for _, fact := range facts {
		if err := g.Validate(o, fact); err != nil {
			return nil, fmt.Errorf("the stored %s %q does not fit the ontology; is one of the site's Turtle files missing? %w", fact.Sort(), fact.Key(), err)
		}
	}
	s := &Site{Store: store, Ontology: o, clock: clock, writing: make(chan struct{}, 1)}
	s.latest.Store(&Step{Graph: g, Change: &graph.Change{Revision: head}, followed: make(chan struct{})})
	return s, nil
}

// Current returns a state that holds every change acknowledged so far, by any process.
func (s *Site) Current(ctx context.Context) (State, error) {
	head, err := s.Store.Head(ctx)
	if err == nil && head > s.latest.Load().Change.Revision {
		err = s.catchUp(ctx, head)
	}
	if err != nil {
		return State{}, Unavailable(ctx, err)
	}
	return s.StateAt(s.latest.Load()), nil
}

// maxSkew is how far another process's clock may be ahead of ours and still be followed.
const maxSkew = time.Minute

// StateAt returns a step's graph at the present instant. That is never before the step's own
// change, or a link that a faster clock has ended would still hold here.
func (s *Site) StateAt(step *Step) State {
	now := s.clock().UTC().Truncate(time.Millisecond)
	if ahead := step.Change.At.Sub(now); ahead > 0 && ahead < maxSkew {
		now = step.Change.At
	}
	return State{World: access.World{Graph: step.Graph, Ontology: s.Ontology, Now: now}, Step: step}
}

func (s *Site) catchUp(ctx context.Context, head uint64) error {
	s.reading.Lock()
	defer s.reading.Unlock()
	changes, err := s.Store.Changes(ctx, s.latest.Load().Change.Revision, head)
	if err != nil {
		return err
	}
	for _, change := range changes {
		next, err := apply(s.latest.Load().Graph, change)
		if err != nil {
			return err
		}
		s.publish(next, change)
	}
	if s.latest.Load().Change.Revision < head {
		return errors.New("the log ends before its head")
	}
	return nil
}

func apply(g *graph.Graph, change *graph.Change) (*graph.Graph, error) {
	if len(change.Facts) == 0 {
		return g, nil
	}
	return g.With(change.Facts...)
}

// publish does nothing if a reader has already taken the change from the log.
func (s *Site) publish(g *graph.Graph, change *graph.Change) {
	last := s.latest.Load()
	if change.Revision != last.Change.Revision+1 {
		return
	}
	last.next = &Step{Graph: g, Change: change, followed: make(chan struct{})}
	s.latest.Store(last.next)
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

// Unavailable logs a failure of the store and returns the refusal that callers see for it.
func Unavailable(ctx context.Context, err error) error {
	if err == nil || ctx.Err() != nil {
		return err
	}
	slog.ErrorContext(ctx, "the store failed", "error", err)
	return fault.New(fault.Unavailable, "The store cannot be reached. Try again in a moment.")
}
