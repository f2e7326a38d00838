// Package spicedb answers the workload with SpiceDB on a private PostgreSQL.
package spicedb

import (
	"context"
	"errors"
	"io"

	v1 "github.com/authzed/authzed-go/proto/authzed/api/v1"
	"github.com/authzed/spicedb/pkg/datastore"
	"golang.org/x/sync/errgroup"
	"google.golang.org/grpc"

	"github.com/wardmesh/wardmesh/bench/engine"
)

type peer struct {
	postgres     *postgres
	datastore    datastore.Datastore
	servers      errgroup.Group
	cancel       context.CancelFunc
	connection   *grpc.ClientConn
	client       v1.PermissionsServiceClient
	address, key string
	// consistency is what every question asks for, once the region is loaded.
	consistency *v1.Consistency
}

func object(kind, id string) *v1.ObjectReference {
	return &v1.ObjectReference{ObjectType: kind, ObjectId: id}
}

func subject(kind, id string) *v1.SubjectReference {
	return &v1.SubjectReference{Object: object(kind, id)}
}

func (p *peer) Check(ctx context.Context, staff, record string) (bool, error) {
	answer, err := p.client.CheckPermission(ctx, &v1.CheckPermissionRequest{
		Consistency: p.consistency, Subject: subject("staff", staff), Permission: "read", Resource: object("record", record),
	})
	return answer.GetPermissionship() == v1.CheckPermissionResponse_PERMISSIONSHIP_HAS_PERMISSION, err
}

func (p *peer) Records(ctx context.Context, staff string) ([]string, error) {
	stream, err := p.client.LookupResources(ctx, &v1.LookupResourcesRequest{
		Consistency: p.consistency, Subject: subject("staff", staff), Permission: "read", ResourceObjectType: "record",
	})
	if err != nil {
		return nil, err
	}
	return collect(stream, (*v1.LookupResourcesResponse).GetResourceObjectId)
}

func (p *peer) Readers(ctx context.Context, record string) ([]string, error) {
	stream, err := p.client.LookupSubjects(ctx, &v1.LookupSubjectsRequest{
		Consistency: p.consistency, SubjectObjectType: "staff", Permission: "read", Resource: object("record", record),
	})
	if err != nil {
		return nil, err
	}
	return collect(stream, func(answer *v1.LookupSubjectsResponse) string { return answer.GetSubject().GetSubjectObjectId() })
}

// collect reads a stream to its end. SpiceDB may send an id once for each way that leads to it.
func collect[T any](stream grpc.ServerStreamingClient[T], idOf func(*T) string) (ids []string, _ error) {
	seen := map[string]bool{}
	for {
		answer, err := stream.Recv()
		if errors.Is(err, io.EOF) {
			return ids, nil
		}
		if err != nil {
			return nil, err
		}
		if id := idOf(answer); !seen[id] {
			seen[id], ids = true, append(ids, id)
		}
	}
}

func (p *peer) Endpoint() engine.Endpoint {
	return engine.Endpoint{
		URL:           "http://" + p.address + "/v1/permissions/check",
		Authorization: "Bearer " + p.key,
		Body: `{"consistency":{"atLeastAsFresh":{"token":"` + p.consistency.GetAtLeastAsFresh().GetToken() + `"}},"permission":"read",` +
			`"subject":{"object":{"objectType":"staff","objectId":"{staff}"}},"resource":{"objectType":"record","objectId":"{record}"}}`,
		Allowed: `"PERMISSIONSHIP_HAS_PERMISSION"`,
		Denied:  `"PERMISSIONSHIP_NO_PERMISSION"`,
	}
}
