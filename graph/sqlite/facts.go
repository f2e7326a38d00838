package sqlite

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"
	driver "modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"

	"github.com/wardmesh/wardmesh/graph"
)

// The present comes in the order of its rows, which reads the file from front to back.
const selectFacts = `SELECT sort, body FROM facts INDEXED BY facts_by_end WHERE replaced IS NULL AND revision <= ?1
	UNION ALL
	SELECT sort, body FROM facts INDEXED BY facts_by_end WHERE replaced > ?1 AND revision <= ?1`

// page is some rows on their way to being facts.
type page struct {
	sorts  []string
	bodies [][]byte
	facts  []graph.Fact
}

func (p *page) decode() (err error) {
	p.facts = make([]graph.Fact, len(p.sorts))
	for i := 0; i < len(p.facts) && err == nil; i++ {
		p.facts[i], err = graph.DecodeFact(p.sorts[i], p.bodies[i])
	}
	p.sorts, p.bodies = nil, nil
	return err
}

// Load decodes on every core while it reads, since decoding is most of the work.
func (s *store) Load(ctx context.Context, revision uint64) (facts []graph.Fact, err error) {
	const pageSize = 2048
	rows, err := s.readers.QueryContext(ctx, selectFacts, revision)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }()
	var decoders errgroup.Group
	decoders.SetLimit(runtime.GOMAXPROCS(0))
	var pages []*page
	for full := true; full && err == nil; {
		p := &page{sorts: make([]string, 0, pageSize), bodies: make([][]byte, 0, pageSize)}
		var sort string
		var body sql.RawBytes
		for len(p.sorts) < pageSize && err == nil && rows.Next() {
			err = rows.Scan(&sort, &body)
			p.sorts, p.bodies = append(p.sorts, sort), append(p.bodies, slices.Clone(body))
		}
		pages, full = append(pages, p), len(p.sorts) == pageSize
		decoders.Go(p.decode)
	}
	if err = errors.Join(err, rows.Err(), decoders.Wait()); err != nil {
		return nil, err
	}
	facts = make([]graph.Fact, 0, len(pages)*pageSize)
	for _, p := range pages {
		facts = append(facts, p.facts...)
	}
	return facts, nil
}

const factColumns = 4

// encodeFacts returns the values of a change's rows, one row after the other.
func encodeFacts(change *graph.Change) ([]any, error) {
	const share = 4096
	values := make([]any, len(change.Facts)*factColumns)
	revision := any(int64(change.Revision)) //nolint:gosec // It counts commits.
	var encoders errgroup.Group
	encoders.SetLimit(runtime.GOMAXPROCS(0))
	for first := 0; first < len(change.Facts); first += share {
		encoders.Go(func() error {
			for i := first; i < min(first+share, len(change.Facts)); i++ {
				fact := change.Facts[i]
				body, err := json.Marshal(fact)
				if err != nil {
					return err
				}
				copy(values[i*factColumns:], []any{revision, fact.Sort(), fact.Key(), string(body)})
			}
			return nil
		})
	}
	return values, encoders.Wait()
}

// writeFacts takes a full statement of facts for new ones, as most of an import's are, until the
// index says that one is not.
func writeFacts(ctx context.Context, tx statements, values []any) error {
	for part := range slices.Chunk(values, rowsAtOnce*factColumns) {
		rows := len(part) / factColumns
		insert := withRows("INSERT INTO facts (revision, sort, id, body)", rows, factColumns)
		if rows == rowsAtOnce {
			err := tx.exec(ctx, insert, part...)
			if err == nil {
				continue
			} else if failure, ok := errors.AsType[*driver.Error](err); !ok || failure.Code() != codes.SQLITE_CONSTRAINT_UNIQUE {
				return err
			}
		}
		for row := range slices.Chunk(part, factColumns) {
			if err := tx.exec(ctx, "UPDATE facts INDEXED BY present_facts SET replaced = ? WHERE sort = ? AND id = ? AND replaced IS NULL", row[:3]...); err != nil {
				return err
			}
		}
		if err := tx.exec(ctx, insert, part...); err != nil {
			return err
		}
	}
	return nil
}
