package neo4j

import (
	"context"
	"fmt"
	"slices"
	"time"
)

// A released migration is never edited: the format changes by adding the next one. Neo4j cannot
// change its schema and its data in one transaction, so each statement must be safe to run twice.
var migrations = [][]string{{
	"CREATE CONSTRAINT wardmesh_lock IF NOT EXISTS FOR (n:_Lock) REQUIRE n.name IS UNIQUE",
	"CREATE CONSTRAINT wardmesh_change IF NOT EXISTS FOR (n:_Change) REQUIRE n.revision IS UNIQUE",
	"CREATE INDEX wardmesh_change_at IF NOT EXISTS FOR (n:_Change) ON (n.at)",
	"CREATE CONSTRAINT wardmesh_present IF NOT EXISTS FOR (n:_Present) REQUIRE n.key IS UNIQUE",
	"CREATE INDEX wardmesh_version IF NOT EXISTS FOR (n:_Version) ON (n.revision)",
	"CREATE INDEX wardmesh_replaced IF NOT EXISTS FOR (n:_Version) ON (n.replaced)",
	"CREATE CONSTRAINT wardmesh_document IF NOT EXISTS FOR (n:_Document) REQUIRE (n.collection, n.key) IS UNIQUE",
	"CREATE INDEX wardmesh_owner IF NOT EXISTS FOR (n:_Document) ON (n.collection, n.owner)",
	"CREATE CONSTRAINT wardmesh_audit IF NOT EXISTS FOR (n:_Audit) REQUIRE n.number IS UNIQUE",
	"CREATE INDEX wardmesh_audit_patient IF NOT EXISTS FOR (n:_Audit) ON (n.patient, n.number)",
	"CREATE CONSTRAINT wardmesh_shown IF NOT EXISTS FOR (n:_Shown) REQUIRE n._key IS UNIQUE",
	"CREATE CONSTRAINT wardmesh_node IF NOT EXISTS FOR (n:Node) REQUIRE n.id IS UNIQUE",
	"CREATE CONSTRAINT wardmesh_record IF NOT EXISTS FOR (n:Record) REQUIRE n.id IS UNIQUE",
	"CREATE CONSTRAINT wardmesh_grant IF NOT EXISTS FOR (n:Grant) REQUIRE n.id IS UNIQUE",
	"CALL db.awaitIndexes()",
	"UNWIND ['log', 'audit', 'turn0', 'turn1'] AS name MERGE (:_Lock {name: name})",
}, {
	"CREATE CONSTRAINT wardmesh_claim IF NOT EXISTS FOR (n:_Claim) REQUIRE n.key IS UNIQUE",
	"CREATE INDEX wardmesh_claim_until IF NOT EXISTS FOR (n:_Claim) ON (n.until)",
	"CALL db.awaitIndexes()",
	"MERGE (:_Lock {name: 'claims'})",
}, {
	// From this format on, facts have fields that restrict access and that earlier releases would pass over.
	"MERGE (:_Lock {name: 'clock'})",
}}

func (s *store) migrate(ctx context.Context) error {
	// Servers that start together can get in each other's way while they change the schema.
	const attempts = 5
	for attempt := 1; ; attempt++ {
		started, err := s.migrateOnce(ctx)
		if err == nil || !started || attempt == attempts {
			return err
		}
		time.Sleep(time.Duration(attempt) * 200 * time.Millisecond)
	}
}

func (s *store) migrateOnce(ctx context.Context) (started bool, err error) {
	var format uint64
	if err := s.transact(ctx, toLeader, patient, func(t *tx) {
		t.one("MATCH (l:_Lock {name: 'log'}) RETURN l.format", nil, &format)
	}); err != nil {
		return false, err
	}
	if format > uint64(len(migrations)) {
		return false, fmt.Errorf("it has format %d and this release reads up to %d: use a newer release", format, len(migrations))
	}
	for _, statements := range migrations[format:] {
		format++
		const done = "MATCH (l:_Lock {name: 'log'}) WHERE coalesce(l.format, 0) < $format SET l.format = $format"
		for _, statement := range append(slices.Clone(statements), done) {
			if err := s.transact(ctx, toLeader, bulk, func(t *tx) { t.one(statement, params{"format": format}) }); err != nil {
				return true, fmt.Errorf("set up format %d: %w", format, err)
			}
		}
	}
	return false, nil
}
