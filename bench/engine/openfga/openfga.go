// Package openfga answers the workload with OpenFGA on SQLite.
package openfga

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	fga "github.com/openfga/api/proto/openfga/v1"
	"github.com/openfga/openfga/pkg/server"
	"github.com/openfga/openfga/pkg/server/config"
	"github.com/openfga/openfga/pkg/storage/migrate"
	"github.com/openfga/openfga/pkg/storage/sqlcommon"
	"github.com/openfga/openfga/pkg/storage/sqlite"
	"google.golang.org/protobuf/types/known/structpb"

	"github.com/wardmesh/wardmesh/bench/engine"
)

// The pragmas keep the whole database in memory. Commits are synced, as by default.
const pragmas = "?_pragma=busy_timeout(10000)&_pragma=cache_size(-262144)&_pragma=mmap_size(2147418112)"

// connections are kept open, since a new one starts by reading the schema.
const connections = 100

type peer struct {
	db           *sql.DB
	datastore    *sqlite.Datastore
	server       *server.Server
	store, model string
	address      string
	closers      []func() error
}

// Open implements engine.Open.
func Open(ctx context.Context, folder string) (engine.Engine, error) {
	p := &peer{}
	if err := p.start(ctx, folder); err != nil {
		return nil, errors.Join(fmt.Errorf("starting OpenFGA: %w", err), p.Close())
	}
	return p, nil
}

func (p *peer) start(ctx context.Context, folder string) error {
	uri := filepath.Join(folder, "openfga.db") + pragmas
	err := migrate.RunMigrations(migrate.MigrationConfig{Engine: "sqlite", URI: uri, Timeout: time.Minute, PingTimeout: time.Minute})
	if err != nil {
		return err
	}
	dsn, err := sqlite.PrepareDSN(uri)
	if err != nil {
		return err
	}
	if p.db, err = sql.Open("sqlite", dsn); err != nil {
		return err
	}
	p.closers = append(p.closers, p.db.Close)
	p.db.SetMaxIdleConns(connections)
	if p.datastore, err = sqlite.NewWithDB(p.db, sqlcommon.NewConfig()); err != nil {
		return err
	}
	// Zero lifts a limit. At either limit OpenFGA would cut a list short without saying so.
	p.server, err = server.NewServerWithOpts(
		server.WithDatastore(p.datastore), server.WithListObjectsPipelineEnabled(true),
		server.WithExperimentals(config.ExperimentalPipelineListObjects, config.ExperimentalWeightedGraphCheck),
		server.WithListObjectsMaxResults(0), server.WithListObjectsDeadline(0),
		server.WithListUsersMaxResults(0), server.WithListUsersDeadline(0),
	)
	if err != nil {
		return err
	}
	p.closers = append(p.closers, func() error { p.server.Close(); return nil })
	if err := p.writeModel(ctx); err != nil {
		return err
	}
	return p.serve(ctx, filepath.Join(folder, "grpc.sock"))
}

// now is the context of a request: a condition has no clock of its own.
func now() *structpb.Struct { return instant("now", time.Now()) }

func instant(name string, t time.Time) *structpb.Struct {
	return &structpb.Struct{Fields: map[string]*structpb.Value{name: structpb.NewStringValue(t.UTC().Format(time.RFC3339))}}
}

func (p *peer) Check(ctx context.Context, staff, record string) (bool, error) {
	answer, err := p.server.Check(ctx, &fga.CheckRequest{
		StoreId: p.store, AuthorizationModelId: p.model, Context: now(),
		TupleKey: &fga.CheckRequestTupleKey{User: "staff:" + staff, Relation: "read", Object: "record:" + record},
	})
	return answer.GetAllowed(), err
}

func (p *peer) Records(ctx context.Context, staff string) ([]string, error) {
	answer, err := p.server.ListObjects(ctx, &fga.ListObjectsRequest{
		StoreId: p.store, AuthorizationModelId: p.model, Context: now(),
		User: "staff:" + staff, Relation: "read", Type: "record",
	})
	records := answer.GetObjects()
	for i, object := range records {
		records[i] = strings.TrimPrefix(object, "record:")
	}
	return records, err
}

func (p *peer) Readers(ctx context.Context, record string) (readers []string, _ error) {
	answer, err := p.server.ListUsers(ctx, &fga.ListUsersRequest{
		StoreId: p.store, AuthorizationModelId: p.model, Context: now(),
		UserFilters: []*fga.UserTypeFilter{{Type: "staff"}}, Relation: "read", Object: &fga.Object{Type: "record", Id: record},
	})
	for _, user := range answer.GetUsers() {
		readers = append(readers, user.GetObject().GetId())
	}
	return readers, err
}

func (p *peer) Endpoint() engine.Endpoint {
	return engine.Endpoint{
		URL: "http://" + p.address + "/stores/" + p.store + "/check",
		Body: `{"authorization_model_id":"` + p.model + `","context":{"now":"{now}"},` +
			`"tuple_key":{"user":"staff:{staff}","relation":"read","object":"record:{record}"}}`,
		Allowed: `"allowed":true`,
		Denied:  `"allowed":false`,
	}
}
