package openfga

import (
	"context"
	"slices"

	fga "github.com/openfga/api/proto/openfga/v1"
	"github.com/openfga/language/pkg/go/transformer"

	"github.com/wardmesh/wardmesh/internal/workload"
)

const model = `model
  schema 1.1

type staff

type ward
  relations
    define member: [staff]

type patient
  relations
    define carer: [staff, ward#member]
    define blocked: [staff]

type record
  relations
    define patient: [patient]
    define grantee: [staff with live]
    define read: (grantee or carer from patient) but not blocked from patient

condition live(now: timestamp, until: timestamp) {
  now < until
}
`

// batchSize is the tuples in one transaction. The API takes 100.
const batchSize = 100_000

// analyze drops the samples that ANALYZE takes. With them SQLite plans each query a second time,
// once it has the values, which slows every check.
const analyze = "ANALYZE; DELETE FROM sqlite_stat4; ANALYZE sqlite_schema; PRAGMA wal_checkpoint(TRUNCATE)"

func (p *peer) writeModel(ctx context.Context) error {
	parsed, err := transformer.TransformDSLToProto(model)
	if err != nil {
		return err
	}
	store, err := p.server.CreateStore(ctx, &fga.CreateStoreRequest{Name: "region"})
	if err != nil {
		return err
	}
	written, err := p.server.WriteAuthorizationModel(ctx, &fga.WriteAuthorizationModelRequest{
		StoreId: store.GetId(), SchemaVersion: parsed.GetSchemaVersion(),
		TypeDefinitions: parsed.GetTypeDefinitions(), Conditions: parsed.GetConditions(),
	})
	p.store, p.model = store.GetId(), written.GetAuthorizationModelId()
	return err
}

func tuples(region *workload.Region) (all []*fga.TupleKey) {
	add := func(object, relation, user string) *fga.TupleKey {
		all = append(all, &fga.TupleKey{Object: object, Relation: relation, User: user})
		return all[len(all)-1]
	}
	for _, s := range region.Staff {
		add("ward:"+s.Ward, "member", "staff:"+s.ID)
	}
	for _, p := range region.Patients {
		add("patient:"+p.ID, "carer", "ward:"+p.Ward+"#member")
		add("patient:"+p.ID, "carer", "staff:"+p.Physician)
	}
	for _, b := range region.Blocks {
		add("patient:"+b.Patient, "blocked", "staff:"+b.Staff)
	}
	for _, r := range region.Records {
		add("record:"+r.ID, "patient", "patient:"+r.Patient)
	}
	for _, g := range region.Grants {
		add("record:"+g.Record, "grantee", "staff:"+g.Staff).Condition = &fga.RelationshipCondition{Name: "live", Context: instant("until", g.Until)}
	}
	return all
}

// Load writes straight to the datastore, which spares it the server's validation.
func (p *peer) Load(ctx context.Context, region *workload.Region) error {
	for batch := range slices.Chunk(tuples(region), batchSize) {
		if err := p.datastore.Write(ctx, p.store, nil, batch); err != nil {
			return err
		}
	}
	_, err := p.db.ExecContext(ctx, analyze)
	return err
}
