package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/wardmesh/wardmesh/bench/measure"
	"github.com/wardmesh/wardmesh/bench/product"
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/neo4j"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/neo4jtest"
	"github.com/wardmesh/wardmesh/internal/workload"
)

// cypherCheck is the workload's one sentence, on the property graph that Wardmesh keeps.
const cypherCheck = `MATCH (staff:Node {id: $staff}), (record:Record {id: $record})-[:about]->(patient)
RETURN NOT EXISTS { (patient)<-[:about]-(:Block)-[:blocks]->(staff) } AND (
  EXISTS { (patient)<-[:treats]-(staff) } OR EXISTS { (patient)-[:admittedTo]->(ward) WHERE (staff)-[:memberOf]->(ward) } OR
  EXISTS { (record)<-[:covers {consent: 'approved'}]-(grant:Grant)-[:grantedTo]->(staff) WHERE grant.until > datetime() })`

// storeTrial has one institution, since what a request costs a store does not depend on the graph's size.
type storeTrial struct {
	*run
	reference *contender
	table     *measure.Table
}

// stores measures checks and grants on each store.
func (r *run) stores(ctx context.Context) error {
	reference, err := r.enter(ctx, plainMaps, 1)
	if err != nil {
		return err
	}
	t := storeTrial{r, reference, measure.NewTable("By store", "", "Check p50, 1 caller", "Checks/s, 8 callers", "Grants/s, 8 callers")}
	if err := t.onSQLite(ctx); err != nil {
		return err
	}
	if err := t.onNeo4j(ctx); err != nil {
		return err
	}
	t.table.Print(os.Stdout)
	return nil
}

func (t storeTrial) fill(ctx context.Context, store graph.Store) (callers product.Callers, err error) {
	region := workload.New(1, t.seed, t.began)
	s, err := product.Fill(ctx, store, region)
	if err == nil {
		callers, err = product.NewCallers(ctx, s, region)
	}
	return callers, errors.Join(err, store.Close())
}

func (t storeTrial) onSQLite(ctx context.Context) error {
	folder, err := t.newFolder()
	if err != nil {
		return err
	}
	store, err := sqlite.Open(ctx, filepath.Join(folder, "wardmesh.db"))
	if err != nil {
		return err
	}
	callers, err := t.fill(ctx, store)
	if err != nil {
		return err
	}
	return t.serve(ctx, "SQLite, one server", 1, callers, "--data", folder)
}

func (t storeTrial) onNeo4j(ctx context.Context) error {
	log.Print("filling Neo4j")
	database, err := neo4jtest.Launch(t.jars, "-Xmx4g")
	if err != nil {
		return err
	}
	t.atEnd = append(t.atEnd, database.Remove)
	folder, err := t.newFolder()
	if err != nil {
		return err
	}
	credentials := filepath.Join(folder, "credentials")
	if err := os.WriteFile(credentials, []byte(database.User+"/"+database.Password), 0o600); err != nil {
		return err
	}
	store, err := neo4j.Open(ctx, database.Config)
	if err != nil {
		return err
	}
	callers, err := t.fill(ctx, store)
	if err != nil {
		return err
	}
	for i, name := range []string{"Neo4j, one server", "Neo4j, three servers"} {
		if err := t.serve(ctx, name, 1+2*i, callers, "--store", database.URI, "--store-credentials", credentials); err != nil {
			return err
		}
	}
	return t.addRow("The check in Cypher, with no server, sign-in or audit", nil, func(check workload.Check) (bool, error) {
		rows, err := database.Run(ctx, cypherCheck, map[string]any{"staff": check.Staff, "record": check.Record})
		return len(rows) == 1 && rows[0][0] == true, err
	})
}

// serve gives each request to the next server in turn.
func (t storeTrial) serve(ctx context.Context, name string, count int, callers product.Callers, flags ...string) error {
	var servers []*product.Server
	var asks []measure.Ask
	for range count {
		server, err := product.Serve(ctx, t.binary, flags...)
		if err != nil {
			return err
		}
		t.atEnd = append(t.atEnd, server.Stop)
		servers, asks = append(servers, server), append(asks, measure.Over(ctx, callers.AuthZEN(server)))
	}
	var turn atomic.Int64
	err := t.addRow(name, func(n int) error { return callers.Grant(ctx, servers[n%count], n) },
		func(check workload.Check) (bool, error) { return asks[int(turn.Add(1))%count](check) })
	for _, server := range servers {
		err = errors.Join(err, server.Stop())
	}
	return err
}

// addRow runs as many rounds again before those that count, for Java's compiler.
func (t storeTrial) addRow(name string, grant func(int) error, ask measure.Ask) error {
	log.Print(name)
	var alone, together, grants []measure.Sample
	for range 2 * t.rounds {
		err := t.roundOfAsking(t.reference, ask, &alone, &together)
		if err == nil && grant != nil {
			var sample measure.Sample
			sample, err = measure.Calls(int(t.round/(100*time.Microsecond)), callers, t.round, grant)
			grants = append(grants, sample)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	t.table.Add(name, measure.Span(p50(alone[t.rounds:])), measure.Number(rate(together[t.rounds:])), measure.Number(rate(grants[len(grants)/2:])))
	return nil
}
