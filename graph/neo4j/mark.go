package neo4j

import (
	"context"

	"github.com/wardmesh/wardmesh/graph"
)

// RaiseMark keeps the era and the Unix milliseconds in one property, so that no reader gets half of each.
func (s *store) RaiseMark(ctx context.Context, mark graph.Mark) error {
	p := params{"lock": "clock", "mark": []any{mark.Era, mark.At.UnixMilli()}}
	return s.transact(ctx, toLeader, quick, func(t *tx) {
		t.one(lock+"WITH l WHERE l.mark IS NULL OR l.mark < $mark SET l.mark = $mark", p)
	})
}
