package sqlite

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *store) AppendAudit(ctx context.Context, entries []graph.AuditEntry) error {
	return s.write(ctx, func(ctx context.Context, tx statements) error { return writeAudit(ctx, tx, entries) })
}

func writeAudit(ctx context.Context, tx statements, entries []graph.AuditEntry) error {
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
	return s.write(ctx, func(ctx context.Context, tx statements) error { return insertAudit(ctx, tx, entries) })
}

func insertAudit(ctx context.Context, tx statements, entries []graph.SealedEntry) error {
	const columns = 4
	values := make([]any, 0, rowsAtOnce*columns)
	for part := range slices.Chunk(entries, rowsAtOnce) {
		values = values[:0]
		for _, e := range part {
			values = append(values, e.Number, e.Patient, string(e.Body), e.Hash)
		}
		if err := tx.exec(ctx, withRows("INSERT OR FAIL INTO audit", len(part), columns), values...); err != nil {
			return err
		}
	}
	return nil
}

// A patient's entries are looked for in each stretch of the index: see the migrations.
const (
	selectAudit = "SELECT number, patient, body, hash FROM audit WHERE number > ?1 AND number < ?2 ORDER BY number %s LIMIT ?3"

	selectAuditOfPatient = `WITH RECURSIVE stretches (stretch) AS (
			SELECT ?1 >> 14 UNION ALL
			SELECT stretch + 1 FROM stretches WHERE stretch < min(?2, (SELECT max(number) FROM audit)) >> 14)
		SELECT number, patient, body, hash FROM audit INDEXED BY audit_by_patient
		WHERE number >> 14 IN stretches AND patient = ?4 AND number > ?1 AND number < ?2
		ORDER BY number >> 14 %[1]s, number %[1]s LIMIT ?3`
)

func (s *store) Audit(ctx context.Context, q graph.AuditQuery) ([]graph.SealedEntry, error) {
	query, order, args := selectAudit, "ASC", []any{q.Beyond, int64(math.MaxInt64), q.Limit}
	if q.NewestFirst {
		order, args[0], args[1] = "DESC", 0, cmp.Or(q.Beyond, math.MaxInt64)
	}
	if q.Patient != "" {
		query, args = selectAuditOfPatient, append(args, q.Patient)
	}
	query = fmt.Sprintf(query, order)
	return collect(ctx, s.readers, func(rows *sql.Rows) (entry graph.SealedEntry, err error) {
		err = rows.Scan(&entry.Number, &entry.Patient, &entry.Body, &entry.Hash)
		return entry, err
	}, query, args...)
}
