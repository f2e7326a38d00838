package spicedb

import (
	"context"
	"slices"

	v1 "github.com/authzed/authzed-go/proto/authzed/api/v1"
	"google.golang.org/protobuf/types/known/timestamppb"

	"github.com/wardmesh/wardmesh/internal/workload"
)

// Blocks are taken out at the patient, so that a list checks patients and not each of their records.
const schema = `use expiration

definition staff {}

definition ward {
	relation member: staff
}

definition patient {
	relation carer: staff | ward#member
	relation blocked: staff
	permission reader = carer - blocked
}

definition record {
	relation patient: patient
	relation grantee: staff with expiration
	permission read = patient->reader + (grantee - patient->blocked)
}
`

// batchSize keeps a message well below gRPC's limit of 4 MiB.
const batchSize = 10_000

func relationships(region *workload.Region) (all []*v1.Relationship) {
	add := func(resource *v1.ObjectReference, relation string, to *v1.SubjectReference) *v1.Relationship {
		all = append(all, &v1.Relationship{Resource: resource, Relation: relation, Subject: to})
		return all[len(all)-1]
	}
	for _, s := range region.Staff {
		add(object("ward", s.Ward), "member", subject("staff", s.ID))
	}
	for _, p := range region.Patients {
		add(object("patient", p.ID), "carer", subject("ward", p.Ward)).Subject.OptionalRelation = "member"
		add(object("patient", p.ID), "carer", subject("staff", p.Physician))
	}
	for _, b := range region.Blocks {
		add(object("patient", b.Patient), "blocked", subject("staff", b.Staff))
	}
	for _, r := range region.Records {
		add(object("record", r.ID), "patient", subject("patient", r.Patient))
	}
	for _, g := range region.Grants {
		add(object("record", g.Record), "grantee", subject("staff", g.Staff)).OptionalExpiresAt = timestamppb.New(g.Until)
	}
	return all
}

func (p *peer) Load(ctx context.Context, region *workload.Region) error {
	stream, err := p.client.ImportBulkRelationships(ctx)
	if err != nil {
		return err
	}
	for batch := range slices.Chunk(relationships(region), batchSize) {
		if stream.Send(&v1.ImportBulkRelationshipsRequest{Relationships: batch}) != nil {
			break // CloseAndRecv gives the cause.
		}
	}
	if _, err := stream.CloseAndRecv(); err != nil {
		return err
	}
	if err := p.postgres.exec(ctx, "VACUUM ANALYZE"); err != nil {
		return err
	}
	// minimize_latency would miss the load for ten seconds. This uses the same cached revisions
	// once they have caught up, and the load's own until then.
	head, err := v1.NewSchemaServiceClient(p.connection).ReadSchema(ctx, &v1.ReadSchemaRequest{})
	p.consistency = &v1.Consistency{Requirement: &v1.Consistency_AtLeastAsFresh{AtLeastAsFresh: head.GetReadAt()}}
	return err
}
