package sqlite

import (
	"context"
	"database/sql"
	"errors"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *store) Document(ctx context.Context, collection, key string) (*graph.Document, error) {
	d := &graph.Document{Collection: collection, Key: key}
	// Watching for a cancellation would take longer than the question.
	err := s.document.QueryRowContext(context.WithoutCancel(ctx), collection, key).Scan(&d.Owner, (*[]byte)(&d.Body))
	if errors.Is(err, sql.ErrNoRows) {
		return nil, nil
	}
	return d, err
}

func (s *store) Documents(ctx context.Context, collection, owner string) ([]graph.Document, error) {
	return collect(ctx, s.readers, func(rows *sql.Rows) (graph.Document, error) {
		document := graph.Document{Collection: collection, Owner: owner}
		err := rows.Scan(&document.Key, (*[]byte)(&document.Body))
		return document, err
	}, "SELECT key, body FROM documents WHERE collection = ? AND owner = ? ORDER BY key", collection, owner)
}

func writeDocuments(ctx context.Context, tx statements, documents []graph.Document) (err error) {
	for _, d := range documents {
		if d.Body == nil {
			err = tx.exec(ctx, "DELETE FROM documents WHERE collection = ? AND key = ?", d.Collection, d.Key)
		} else {
			err = tx.exec(ctx, "INSERT OR REPLACE INTO documents VALUES (?, ?, ?, ?)", d.Collection, d.Key, d.Owner, string(d.Body))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
