package sqlite

import (
	"context"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *store) RaiseMark(ctx context.Context, mark graph.Mark) error {
	return s.write(ctx, func(ctx context.Context, tx statements) error {
		return tx.exec(ctx, "UPDATE mark SET era = ?1, at = ?2 WHERE at IS NULL OR (era, at) < (?1, ?2)", mark.Era, mark.At.UnixMilli())
	})
}
