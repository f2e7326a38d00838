package site

import (
	"context"
	"fmt"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
)

// archive keeps the one earlier graph that was last asked for, since questions about the past come
// in runs. Its lock also keeps several from being loaded at once.
type archive struct {
	sync.Mutex
	revision uint64
	graph    *graph.Graph
}

// AsOf returns the world as it stood at an earlier instant, under today's ontology.
func (s *Site) AsOf(ctx context.Context, present State, at time.Time) (access.World, error) {
	world := present.At(at)
	if at.After(present.Now) {
		return world, fault.New(fault.Invalid, "asOf lies in the future. To see what today's graph gives then, use at.")
	}
	revision, err := s.Store.RevisionAt(ctx, at)
	if err != nil || revision >= present.Revision() {
		return world, Unavailable(ctx, err)
	}
	s.archive.Lock()
	defer s.archive.Unlock()
	if s.archive.graph == nil || s.archive.revision != revision {
		s.archive.graph = nil
		if s.archive.graph, _, err = loadGraph(ctx, s.Store, revision); err != nil {
			return world, Unavailable(ctx, err)
		}
		s.archive.revision = revision
	}
	world.Graph = s.archive.graph
	return world, nil
}

func loadGraph(ctx context.Context, store graph.Store, revision uint64) (*graph.Graph, []graph.Fact, error) {
	facts, err := store.Load(ctx, revision)
	if err != nil {
		return nil, nil, err
	}
	g, err := new(graph.Graph).With(facts...)
	if err != nil {
		return nil, nil, fmt.Errorf("the store is damaged: %w", err)
	}
	return g, facts, nil
}
