package audit

import (
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Playback returns a frame for each entry of the trail that moved a collaboration on, oldest first.
func Playback(ctx context.Context, store graph.Store, c *view.Collaboration) (frames []*view.Frame, err error) {
	charts, err := withFormerCharts(ctx, store, c.Initiator().Viewer(), c.AuditedCharts())
	if err != nil {
		return nil, err
	}
	var before *graph.Collaboration
	for sealed, err := range scanCharts(ctx, store, charts, Filter{OldestFirst: true}) {
		var entry graph.AuditEntry
		if err == nil {
			entry, err = Decode(ctx, sealed)
		}
		if err != nil {
			return nil, err
		}
		if !c.Concerns(entry) {
			continue
		}
		changes, err := store.Changes(ctx, entry.Revision-1, entry.Revision)
		if err != nil {
			return nil, site.Unavailable(ctx, err)
		}
		after := before
		for _, change := range changes {
			for _, fact := range change.Facts {
				if noted, ok := fact.(*graph.Collaboration); ok && noted.ID == c.ID {
					after = noted
				}
			}
		}
		if after == nil {
			continue
		}
		if frame := c.Frame(sealed.Number, entry, before, after); frame != nil {
			frames = append(frames, frame)
		}
		before = after
	}
	return frames, nil
}
