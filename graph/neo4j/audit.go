package neo4j

import (
	"cmp"
	"context"
	"encoding/hex"

	"github.com/wardmesh/wardmesh/graph"
)

// appendAudit writes what seal makes to follow the last entry.
func appendAudit(t *tx, seal func(last graph.SealedEntry) ([]graph.SealedEntry, error)) {
	var last graph.SealedEntry
	var hash string
	if t.one(lock+"RETURN l.number, l.hash", params{"lock": "audit"}, &last.Number, &hash); t.err != nil {
		return
	}
	if last.Hash, t.err = hex.DecodeString(hash); t.err != nil {
		return
	}
	entries, err := seal(last)
	rows := make([]any, len(entries))
	for i, e := range entries {
		rows[i] = params{"number": e.Number, "patient": e.Patient, "body": string(e.Body), "hash": hex.EncodeToString(e.Hash)}
	}
	t.err = cmp.Or(t.err, err)
	t.batches(`UNWIND $rows AS row CREATE (e:_Audit) SET e = row
		WITH count(e) AS written MATCH (l:_Lock {name: 'audit'}) SET l.number = $rows[-1].number, l.hash = $rows[-1].hash`, rows)
}

// append knows an earlier attempt of its own by the hash of its last entry.
func (s *store) append(ctx context.Context, seal func(last graph.SealedEntry) ([]graph.SealedEntry, error)) error {
	var sent []graph.SealedEntry
	return s.commit(ctx, patient, func(t *tx) {
		appendAudit(t, func(last graph.SealedEntry) (entries []graph.SealedEntry, err error) {
			for _, earlier := range sent {
				var hash string
				if t.one("MATCH (e:_Audit {number: $number}) RETURN e.hash", params{"number": earlier.Number}, &hash); hash == hex.EncodeToString(earlier.Hash) {
					return nil, nil
				}
			}
			if entries, err = seal(last); len(entries) > 0 {
				sent = append(sent, entries[len(entries)-1])
			}
			return entries, err
		})
	})
}

func (s *store) AppendAudit(ctx context.Context, entries []graph.AuditEntry) error {
	return s.append(ctx, func(last graph.SealedEntry) ([]graph.SealedEntry, error) { return last.SealAll(entries) })
}

func (s *store) RestoreAudit(ctx context.Context, entries []graph.SealedEntry) error {
	return s.append(ctx, func(graph.SealedEntry) ([]graph.SealedEntry, error) { return entries, nil })
}

func (s *store) Audit(ctx context.Context, q graph.AuditQuery) (entries []graph.SealedEntry, err error) {
	// Entries up to this number are whole. Reading further could show a gap in a batch being written.
	var whole uint64
	if err := s.transact(ctx, toLeader, patient, func(t *tx) { t.one(lock+"RETURN l.number", params{"lock": "audit"}, &whole) }); err != nil {
		return nil, err
	}
	p := params{"patient": q.Patient, "after": q.Beyond, "upTo": whole, "limit": q.Limit}
	match, order := "MATCH (e:_Audit)", "e.number"
	if q.Patient != "" {
		match = "MATCH (e:_Audit {patient: $patient})"
	}
	if q.NewestFirst {
		if p["after"], order = 0, "e.number DESC"; q.Beyond != 0 {
			p["upTo"] = min(whole, q.Beyond-1)
		}
	}
	err = s.transact(ctx, toAny, patient, func(t *tx) {
		entries = nil
		t.each(match+" WHERE $after < e.number <= $upTo RETURN e.number, e.patient, e.body, e.hash ORDER BY "+order+" LIMIT $limit", p, func(values []any) (err error) {
			var e graph.SealedEntry
			var hash string
			if err = scan(values, &e.Number, &e.Patient, &e.Body, &hash); err == nil {
				e.Hash, _ = hex.DecodeString(hash) // A damaged one fails verification, which says where.
			}
			entries = append(entries, e)
			return err
		})
	})
	return entries, err
}
