package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"math"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *store) AppendAudit(ctx context.Context, entries []graph.AuditEntry) error {
	return s.write(ctx, func(ctx context.Context, tx *sql.Tx) error { return writeAudit(ctx, tx, entries) })
}

func writeAudit(ctx context.Context, tx *sql.Tx, entries []graph.AuditEntry) error {
	var last graph.SealedEntry
	err := tx.QueryRowContext(ctx, "SELECT number, hash FROM audit ORDER BY number DESC LIMIT 1").Scan(&last.Number, &last.Hash)
	if err != nil && !errors.Is(err, sql.ErrNoRows) {
		return err
	}
	sealed, err := last.SealAll(entries)
	if err != nil {
		return err
	}
	return insertAudit(ctx, tx, sealed)
}

func (s *store) RestoreAudit(ctx context.Context, entries []graph.SealedEntry) error {
	return s.write(ctx, func(ctx context.Context, tx *sql.Tx) error { return insertAudit(ctx, tx, entries) })
}

func insertAudit(ctx context.Context, tx *sql.Tx, entries []graph.SealedEntry) error {
	insert, err := tx.PrepareContext(ctx, "INSERT INTO audit VALUES (?, ?, ?, ?)")
	if err != nil {
		return err
	}
	defer func() { _ = insert.Close() }()
	for _, e := range entries {
		if _, err := insert.ExecContext(ctx, e.Number, e.Patient, string(e.Body), e.Hash); err != nil {
			return err
		}
	}
	return nil
}

func (s *store) Audit(ctx context.Context, q graph.AuditQuery) ([]graph.SealedEntry, error) {
	query := "SELECT number, patient, body, hash FROM audit WHERE "
	if q.Patient != "" {
		query += "patient = ?3 AND "
	}
	if q.NewestFirst {
		query += "number < ?1 ORDER BY number DESC LIMIT ?2"
		if q.Beyond == 0 {
			q.Beyond = math.MaxInt64
		}
	} else {
		query += "number > ?1 ORDER BY number LIMIT ?2"
	}
	args := []any{q.Beyond, q.Limit}
	if q.Patient != "" {
		args = append(args, q.Patient)
	}
	return collect(ctx, s.readers, func(rows *sql.Rows) (entry graph.SealedEntry, err error) {
		err = rows.Scan(&entry.Number, &entry.Patient, &entry.Body, &entry.Hash)
		return entry, err
	}, query, args...)
}
