package site

import (
	"context"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/throttle"
)

// archive keeps the one earlier graph that was last asked for, since questions about the past come
// in runs. Its queue keeps several from being loaded at once.
type archive struct {
	queue *throttle.Queue
	step  *Step
}

func newArchive() archive {
	const waiting = 256
	return archive{queue: throttle.NewQueue(1, &throttle.Places{Of: "questions about the past", Each: waiting + 1, InAll: waiting})}
}

// changeAt returns the last revision that was made no later than an instant, and its time. Changes
// whose times a correction found to be too late count from that correction on.
func (s *Site) changeAt(ctx context.Context, step *Step, at time.Time) (uint64, time.Time, error) {
	high := step.Change.Revision
	for _, c := range slices.Backward(step.era.corrections) {
		if c.To.After(at) {
			high = c.Revision - 1
			continue
		}
		// Within an era the times are in order.
		low, made := c.Revision, c.To
		for low < high {
			middle := high - (high-low)/2
			if found, err := s.Store.Locate(ctx, middle); err != nil {
				return 0, made, err
			} else if found.At.After(at) {
				high = middle - 1
			} else {
				low, made = middle, found.At
			}
		}
		return low, made, nil
	}
	revision, err := s.Store.RevisionAt(ctx, at)
	if err != nil {
		return 0, time.Time{}, err
	}
	found, err := s.Store.Locate(ctx, revision)
	return revision, found.At, err
}

// AsOf returns the world as it stood at an earlier instant.
func (s *Site) AsOf(ctx context.Context, present State, at time.Time) (access.World, error) {
	world := present.At(at)
	if at.After(present.Now) {
		return world, fault.New(fault.Invalid, "asOf lies in the future. To see what today's graph gives then, use at.")
	}
	revision, _, err := s.changeAt(ctx, present.Step, at)
	if err != nil || revision >= present.Revision() {
		return world, Unavailable(ctx, err)
	}
	done, err := s.archive.queue.Wait(ctx, "")
	if err != nil {
		return world, err
	}
	defer done()
	if s.archive.step == nil || s.archive.step.Change.Revision != revision {
		s.archive.step = nil // lets go of one graph before the next is loaded
		if s.archive.step, err = load(ctx, s.Store, revision); err != nil {
			return world, Unavailable(ctx, err)
		}
	}
	world.Graph, world.Ontology = s.archive.step.Graph, s.archive.step.Ontology
	return world, nil
}
