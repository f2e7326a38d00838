package neo4j

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *store) documents(ctx context.Context, limit time.Duration, match string, p params) (documents []graph.Document, err error) {
	err = s.transact(ctx, toLeader, limit, func(t *tx) {
		documents = nil
		t.each(match+" RETURN d.collection, d.key, d.owner, d.body", p, func(values []any) error {
			var d graph.Document
			err := scan(values, &d.Collection, &d.Key, &d.Owner, (*[]byte)(&d.Body))
			documents = append(documents, d)
			return err
		})
	})
	// Neo4j orders text by code point in some plans and by UTF-16 unit in others.
	slices.SortFunc(documents, func(a, b graph.Document) int { return strings.Compare(a.Key, b.Key) })
	return slices.CompactFunc(documents, func(a, b graph.Document) bool { return a.Key == b.Key && a.Collection == b.Collection }), err
}

func (s *store) Document(ctx context.Context, collection, key string) (*graph.Document, error) {
	found, err := s.documents(ctx, quick, "MATCH (d:_Document {collection: $collection, key: $key})", params{"collection": collection, "key": key})
	if err != nil || len(found) == 0 {
		return nil, err
	}
	return &found[0], nil
}

func (s *store) Documents(ctx context.Context, collection, owner string) ([]graph.Document, error) {
	return s.documents(ctx, patient, "MATCH (d:_Document {collection: $collection, owner: $owner})", params{"collection": collection, "owner": owner})
}

// writeDocuments keeps the last write to each, since deletions and updates go in separate statements.
func writeDocuments(t *tx, documents []graph.Document) {
	var updates, deletions []any
	done := map[[2]string]bool{}
	for _, d := range slices.Backward(documents) {
		row := params{"collection": d.Collection, "key": d.Key, "owner": d.Owner, "body": string(d.Body)}
		switch id := [2]string{d.Collection, d.Key}; {
		case done[id]:
		case d.Body == nil:
			done[id], deletions = true, append(deletions, row)
		default:
			done[id], updates = true, append(updates, row)
		}
	}
	t.batches("UNWIND $rows AS row MATCH (d:_Document {collection: row.collection, key: row.key}) DELETE d", deletions)
	t.batches("UNWIND $rows AS row MERGE (d:_Document {collection: row.collection, key: row.key}) SET d.owner = row.owner, d.body = row.body", updates)
}
