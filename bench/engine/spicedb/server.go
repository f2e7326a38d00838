package spicedb

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"path/filepath"
	"time"

	v1 "github.com/authzed/authzed-go/proto/authzed/api/v1"
	"github.com/authzed/grpcutil"
	datastores "github.com/authzed/spicedb/pkg/cmd/datastore"
	"github.com/authzed/spicedb/pkg/cmd/server"
	"github.com/authzed/spicedb/pkg/cmd/util"
	"github.com/authzed/spicedb/pkg/datastore/migration"
	"github.com/authzed/spicedb/pkg/migrate"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/wardmesh/wardmesh/bench/engine"
)

// These are faster for the workload than SpiceDB's defaults.
const (
	preparedStatements = "&default_query_exec_mode=cache_statement&plan_cache_mode=force_generic_plan"
	chunkSize          = 1000
	workers            = 16
)

// Open implements engine.Open. As root, it needs a folder that the postgres user can reach.
func Open(ctx context.Context, folder string) (engine.Engine, error) {
	running, cancel := context.WithCancel(context.WithoutCancel(ctx))
	p := &peer{key: rand.Text(), cancel: cancel}
	if err := p.start(ctx, running, folder); err != nil {
		return nil, errors.Join(fmt.Errorf("starting SpiceDB: %w", err), p.Close())
	}
	return p, nil
}

func (p *peer) start(ctx, running context.Context, folder string) (err error) {
	if folder, err = filepath.Abs(folder); err != nil {
		return err
	}
	if p.postgres, err = startPostgres(ctx, folder); err != nil {
		return err
	}
	migrations := &migration.Config{DatastoreEngine: datastores.PostgresEngine, DatastoreURI: p.postgres.uri, Timeout: time.Minute, BatchSize: 1000}
	if err := migration.Run(ctx, migrations, migrate.Head); err != nil {
		return err
	}
	p.datastore, err = datastores.NewDatastore(running, datastores.DefaultDatastoreConfig().ToOption(),
		datastores.WithEngine(datastores.PostgresEngine), datastores.WithURI(p.postgres.uri+preparedStatements),
		datastores.WithEnableDatastoreMetrics(false), datastores.WithEnableRevisionHeartbeat(true), datastores.WithFilterMaximumIDCount(chunkSize))
	if err != nil {
		return err
	}

	// A server on an in-memory connection has no gateway, so two servers share the datastore.
	inProcess, err := p.serve(running, p.settings(util.BufferedNetwork, ""))
	if err != nil {
		return err
	}
	if p.connection, err = inProcess.NewClient(grpcutil.WithInsecureBearerToken(p.key)); err != nil {
		return err
	}
	p.client = v1.NewPermissionsServiceClient(p.connection)
	if _, err := v1.NewSchemaServiceClient(p.connection).WriteSchema(ctx, &v1.WriteSchemaRequest{Schema: schema}); err != nil {
		return err
	}

	if p.address, err = freeAddress(); err != nil {
		return err
	}
	socket := filepath.Join(folder, "grpc.sock")
	gateway := p.settings("unix", socket)
	gateway.HTTPGateway, gateway.HTTPGatewayUpstreamAddr = util.HTTPServerConfig{HTTPEnabled: true, HTTPAddress: p.address}, "unix://"+socket
	if _, err := p.serve(running, gateway); err != nil {
		return err
	}
	return await(ctx, nil, func() error { return listens(p.address) })
}

// settings are those of `spicedb serve`, without its telemetry and its listeners on all interfaces.
func (p *peer) settings(network, address string) *server.Config {
	c := server.NewConfigWithOptionsAndDefaults()
	c.SilentlyDisableTelemetry, c.TelemetryEndpoint = true, ""
	c.MetricsAPI, c.HTTPGateway, c.DispatchServer = util.HTTPServerConfig{}, util.HTTPServerConfig{}, util.GRPCServerConfig{}
	c.GRPCServer = util.GRPCServerConfig{Enabled: true, Network: network, Address: address, MaxWorkers: workers}
	c.Datastore, c.PresharedSecureKey = p.datastore, []string{p.key}
	c.OTel.PrometheusRegistry, c.DisableGRPCLatencyHistogram = prometheus.NewRegistry(), true
	c.DispatchChunkSize, c.ExperimentalLookupResourcesVersion = chunkSize, "lr3"
	return c
}

func (p *peer) serve(running context.Context, settings *server.Config) (server.RunnableServer, error) {
	runnable, err := settings.Complete(running)
	if err == nil {
		p.servers.Go(func() error { return runnable.Run(running) })
	}
	return runnable, err
}

func (p *peer) Close() (err error) {
	if p.connection != nil {
		err = p.connection.Close()
	}
	p.cancel()
	err = errors.Join(err, p.servers.Wait())
	if p.datastore != nil {
		err = errors.Join(err, p.datastore.Close())
	}
	if p.postgres != nil {
		p.postgres.close()
	}
	return err
}
