package site

import (
	"context"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
)

// archive keeps the one earlier graph that was last asked for, since questions about the past come
// in runs. Its lock also keeps several from being loaded at once.
type archive struct {
	sync.Mutex
	step *Step
}

// AsOf returns the world as it stood at an earlier instant.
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
	if s.archive.step == nil || s.archive.step.Change.Revision != revision {
		s.archive.step = nil // lets go of one graph before the next is loaded
		if s.archive.step, err = load(ctx, s.Store, revision); err != nil {
			return world, Unavailable(ctx, err)
		}
	}
	world.Graph, world.Ontology = s.archive.step.Graph, s.archive.step.Ontology
	return world, nil
}
