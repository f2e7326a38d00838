package neo4j

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *store) Head(ctx context.Context) (uint64, error) {
	found, err := s.Locate(ctx, 0)
	return found.Head, err
}

const locate = `MATCH (l:_Lock {name: 'log'}) OPTIONAL MATCH (c:_Change {revision: $revision})
OPTIONAL MATCH (clock:_Lock {name: 'clock'}) WITH l, c, clock.mark AS mark
RETURN l.revision, l.format, c.id, c.at, mark[0], CASE WHEN mark IS NOT NULL THEN datetime({epochMillis: mark[1]}) END`

func (s *store) Locate(ctx context.Context, revision uint64) (found graph.Location, err error) {
	var format uint64
	err = s.transact(ctx, toLeader, quick, func(t *tx) {
		t.one(locate, params{"revision": revision}, &found.Head, &format, &found.ID, &found.At, &found.Mark.Era, &found.Mark.At)
	})
	return found, cmp.Or(err, checkFormat(format))
}

// checkFormat stops a server that is still running after another has upgraded the database.
func checkFormat(format uint64) error {
	if format == 0 {
		return fmt.Errorf("%w: the database was emptied", graph.ErrIncompatible)
	} else if format != uint64(len(migrations)) {
		return fmt.Errorf("%w: the database now has format %d, so use a newer release", graph.ErrIncompatible, format)
	}
	return nil
}

// turnOf names the lock that the writer of a revision holds until all of it can be read. Two take
// turns, so that a reader does not wait for the next writer, who may be a long import.
func turnOf(revision uint64) params { return params{"lock": fmt.Sprint("turn", revision%2)} }

func (s *store) awaitWhole(ctx context.Context, revision uint64) error {
	return s.transact(ctx, toLeader, patient, func(t *tx) { t.one(lock, turnOf(revision)) })
}

func keyOf(fact graph.Fact) string { return fact.Sort() + ":" + fact.Key() }

func readFact(values []any) (fact graph.Fact, err error) {
	var sort string
	var body []byte
	if err := scan(values, &sort, &body); err != nil {
		return nil, err
	}
	return graph.DecodeFact(sort, body)
}

const (
	factCount     = "MATCH (c:_Change) USING INDEX c:_Change(revision) WHERE c.revision <= $revision WITH c ORDER BY c.revision DESC LIMIT 1 RETURN c.facts"
	presentFacts  = "MATCH (v:_Present) WHERE v.revision <= $revision RETURN v.sort, v.body"
	replacedFacts = "MATCH (v:_Version) USING INDEX v:_Version(replaced) WHERE v.replaced > $revision AND v.revision <= $revision RETURN v.sort, v.body"
)

// Load counts what it has read, since a scan can miss a fact that another process is replacing.
func (s *store) Load(ctx context.Context, revision uint64) ([]graph.Fact, error) {
	const attempts = 10
	for range attempts {
		if err := s.awaitWhole(ctx, revision); err != nil {
			return nil, err
		}
		var facts []graph.Fact
		var want uint64
		err := s.transact(ctx, toAny, bulk, func(t *tx) {
			facts = nil
			seen, p := map[string]bool{}, params{"revision": revision}
			t.one(factCount, p, &want)
			for _, query := range []string{presentFacts, replacedFacts} {
				t.each(query, p, func(values []any) error {
					fact, err := readFact(values)
					if err == nil && !seen[keyOf(fact)] {
						seen[keyOf(fact)], facts = true, append(facts, fact)
					}
					return err
				})
			}
		})
		if err != nil || uint64(len(facts)) == want {
			return facts, err
		}
	}
	return nil, fmt.Errorf("the facts of revision %d do not add up: the database is damaged", revision)
}

func (s *store) RevisionAt(ctx context.Context, at time.Time) (revision uint64, err error) {
	err = s.transact(ctx, toAny, patient, func(t *tx) {
		t.one("MATCH (c:_Change) WHERE c.at <= $at RETURN c.revision ORDER BY c.at DESC, c.revision DESC LIMIT 1", params{"at": at.UTC()}, &revision)
	})
	return revision, err
}

func (s *store) Changes(ctx context.Context, after, upTo uint64) (changes []*graph.Change, err error) {
	if upTo <= after {
		return nil, nil
	}
	if err := s.awaitWhole(ctx, upTo); err != nil {
		return nil, err
	}
	err = s.transact(ctx, toAny, bulk, func(t *tx) {
		changes = nil
		p := params{"after": after, "upTo": upTo}
		t.each("MATCH (c:_Change) WHERE $after < c.revision <= $upTo RETURN c.revision, c.id, c.at, c.actor, c.documents ORDER BY c.revision", p, func(values []any) error {
			change := &graph.Change{}
			var actor, documents []byte
			if err := scan(values, &change.Revision, &change.ID, &change.At, &actor, &documents); err != nil {
				return err
			}
			if changes = append(changes, change); change.Revision != after+uint64(len(changes)) {
				return fmt.Errorf("the log has a gap before revision %d", change.Revision)
			}
			return errors.Join(json.Unmarshal(actor, &change.Actor), json.Unmarshal(documents, &change.Documents))
		})
		p["upTo"] = after + uint64(len(changes))
		t.each("MATCH (v:_Version) WHERE $after < v.revision <= $upTo RETURN v.sort, v.body, v.revision ORDER BY v.revision, v.position", p, func(values []any) error {
			var revision uint64
			fact, err := readFact(values)
			if err = cmp.Or(err, scan(values[2:], &revision)); err == nil {
				changes[revision-after-1].Facts = append(changes[revision-after-1].Facts, fact)
			}
			return err
		})
	})
	return changes, err
}

// writeVersions returns how many facts it replaced. A link's relationship goes with its version.
const writeVersions = `
UNWIND $rows AS row
OPTIONAL MATCH (old:_Present {key: row.key})
CALL (old) {
  WITH old WHERE old IS NOT NULL
  SET old.replaced = $revision
  REMOVE old:_Present
  WITH old WHERE old.source IS NOT NULL
  MATCH (:_Shown {_key: old.source})-[r {id: old.id}]->()
  DELETE r
}
CREATE (v:_Version:_Present) SET v = row, v.revision = $revision
RETURN count(old)`

func versionRows(facts []graph.Fact) ([]any, error) {
	rows := make([]any, len(facts))
	for i, fact := range facts {
		body, err := json.Marshal(fact)
		if err != nil {
			return nil, err
		}
		row := params{"key": keyOf(fact), "sort": fact.Sort(), "id": fact.Key(), "body": string(body), "position": i}
		if link, ok := fact.(*graph.Link); ok {
			row["source"] = nodeKey(link.Source)
		}
		rows[i] = row
	}
	return rows, nil
}

func (s *store) Commit(ctx context.Context, change *graph.Change) error {
	actor, actorErr := json.Marshal(change.Actor)
	documents, documentsErr := json.Marshal(change.Documents)
	versions, err := versionRows(change.Facts)
	if err = errors.Join(err, actorErr, documentsErr); err != nil {
		return err
	}
	shown := show(change.Facts)
	limit := patient + time.Duration(len(change.Facts)+len(change.Documents))*10*time.Millisecond
	return s.commit(ctx, limit, func(t *tx) {
		var head, format, facts uint64
		var taken string
		t.one(lock+"WITH l OPTIONAL MATCH (c:_Change {revision: $revision}) RETURN l.revision, l.format, l.facts, c.id",
			params{"lock": "log", "revision": change.Revision}, &head, &format, &facts, &taken)
		if t.err = cmp.Or(t.err, checkFormat(format)); t.err != nil || taken == change.ID && taken != "" {
			return
		}
		if change.Revision != head+1 {
			t.err = graph.ErrConflict
			return
		}
		for rows := range slices.Chunk(versions, batchSize) {
			var replaced uint64
			t.one(writeVersions, params{"rows": rows, "revision": change.Revision}, &replaced)
			facts += uint64(len(rows)) - replaced
		}
		shown.write(t)
		writeDocuments(t, change.Documents)
		p := turnOf(change.Revision)
		p["change"] = params{"revision": change.Revision, "id": change.ID, "at": change.At.UTC(), "actor": string(actor), "documents": string(documents), "facts": facts}
		t.one(lock+`CREATE (c:_Change) SET c = $change
			WITH c MATCH (log:_Lock {name: 'log'}) SET log.revision = c.revision, log.facts = c.facts`, p)
		if len(change.Audit) > 0 {
			appendAudit(t, func(last graph.SealedEntry) ([]graph.SealedEntry, error) { return last.SealAll(change.Audit) })
		}
	})
}
