package sqlite

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

const selectHead = "SELECT coalesce(max(revision), 0) FROM changes"

func (s *store) Head(ctx context.Context) (head uint64, err error) {
	err = s.readers.QueryRowContext(ctx, selectHead).Scan(&head)
	return head, err
}

const selectLocation = "SELECT (" + selectHead + "), coalesce(change_id, ''), changes.at, era, mark.at FROM mark LEFT JOIN changes ON revision = ?"

func (s *store) Locate(ctx context.Context, revision uint64) (found graph.Location, err error) {
	var at, marked sql.NullInt64
	err = s.locate.QueryRowContext(ctx, revision).Scan(&found.Head, &found.ID, &at, &found.Mark.Era, &marked)
	found.At, found.Mark.At = instant(at), instant(marked)
	return found, err
}

func instant(millis sql.NullInt64) time.Time {
	if !millis.Valid {
		return time.Time{}
	}
	return time.UnixMilli(millis.Int64).UTC()
}

func (s *store) RevisionAt(ctx context.Context, at time.Time) (revision uint64, err error) {
	err = s.readers.QueryRowContext(ctx,
		"SELECT coalesce((SELECT revision FROM changes WHERE at <= ? ORDER BY at DESC, revision DESC LIMIT 1), 0)", at.UnixMilli()).Scan(&revision)
	return revision, err
}

type revisedFact struct {
	revision uint64
	graph.Fact
}

func scanFact(rows *sql.Rows) (f revisedFact, err error) {
	var sort string
	var body sql.RawBytes
	if err := rows.Scan(&f.revision, &sort, &body); err != nil {
		return f, err
	}
	f.Fact, err = graph.DecodeFact(sort, body)
	return f, err
}

func (s *store) Changes(ctx context.Context, after, upTo uint64) ([]*graph.Change, error) {
	changes, err := collect(ctx, s.readers, func(rows *sql.Rows) (*graph.Change, error) {
		var change graph.Change
		var at int64
		var actor, documents []byte
		if err := rows.Scan(&change.Revision, &change.ID, &at, &actor, &documents); err != nil {
			return nil, err
		}
		change.At = time.UnixMilli(at).UTC()
		return &change, errors.Join(json.Unmarshal(actor, &change.Actor), json.Unmarshal(documents, &change.Documents))
	}, "SELECT revision, change_id, at, actor, documents FROM changes WHERE revision > ? AND revision <= ? ORDER BY revision", after, upTo)
	if err != nil || len(changes) == 0 {
		return nil, err
	}
	last := changes[len(changes)-1].Revision
	if last-after != uint64(len(changes)) {
		return nil, fmt.Errorf("the log has a gap between revisions %d and %d", after, last)
	}
	facts, err := collect(ctx, s.readers, scanFact,
		"SELECT revision, sort, body FROM facts WHERE revision > ? AND revision <= ? ORDER BY revision, rowid", after, last)
	if err != nil {
		return nil, err
	}
	for _, f := range facts {
		change := changes[f.revision-after-1]
		change.Facts = append(change.Facts, f.Fact)
	}
	return changes, nil
}

func (s *store) Commit(ctx context.Context, change *graph.Change) error {
	actor, err := json.Marshal(change.Actor)
	if err != nil {
		return err
	}
	documents, err := json.Marshal(change.Documents)
	if err != nil {
		return err
	}
	facts, err := encodeFacts(change)
	if err != nil {
		return err
	}
	return s.write(ctx, func(ctx context.Context, tx statements) error {
		var head uint64
		if err := tx.QueryRowContext(ctx, selectHead).Scan(&head); err != nil {
			return err
		}
		if change.Revision != head+1 {
			return graph.ErrConflict
		}
		if _, err := tx.ExecContext(ctx, "INSERT INTO changes VALUES (?, ?, ?, ?, ?)",
			change.Revision, change.ID, change.At.UnixMilli(), string(actor), string(documents)); err != nil {
			return err
		}
		if err := writeFacts(ctx, tx, facts); err != nil {
			return err
		}
		if err := writeDocuments(ctx, tx, change.Documents); err != nil {
			return err
		}
		return writeAudit(ctx, tx, change.Audit)
	})
}
