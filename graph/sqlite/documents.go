package sqlite

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *store) Document(ctx context.Context, collection, key string) (json.RawMessage, error) {
	var body []byte
	err := s.readers.QueryRowContext(ctx, "SELECT body FROM documents WHERE collection = ? AND key = ?", collection, key).Scan(&body)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, nil
	}
	return body, err
}

func (s *store) Documents(ctx context.Context, collection, owner string) ([]graph.Document, error) {
	return collect(ctx, s.readers, func(rows *sql.Rows) (graph.Document, error) {
		document := graph.Document{Collection: collection, Owner: owner}
		err := rows.Scan(&document.Key, (*[]byte)(&document.Body))
		return document, err
	}, "SELECT key, body FROM documents WHERE collection = ? AND owner = ? ORDER BY key", collection, owner)
}

func writeDocuments(ctx context.Context, tx *sql.Tx, documents []graph.Document) (err error) {
	for _, d := range documents {
		if d.Body == nil {
			_, err = tx.ExecContext(ctx, "DELETE FROM documents WHERE collection = ? AND key = ?", d.Collection, d.Key)
		} else {
			_, err = tx.ExecContext(ctx, "INSERT OR REPLACE INTO documents VALUES (?, ?, ?, ?)", d.Collection, d.Key, d.Owner, string(d.Body))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
