// Package wardmesh is the product's decision function on a site in SQLite.
package wardmesh

import (
	"context"
	"path/filepath"
	"time"

	"github.com/wardmesh/wardmesh/bench/engine"
	"github.com/wardmesh/wardmesh/bench/product"
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/workload"
	"github.com/wardmesh/wardmesh/ontology"
)

// Engine answers from the graph as it was when it was last read.
type Engine struct {
	Store graph.Store
	site  *site.Site
	world access.World
}

// Open implements engine.Open. The folder is one that `wardmesh serve --data` takes.
func Open(ctx context.Context, folder string) (engine.Engine, error) {
	store, err := sqlite.Open(ctx, filepath.Join(folder, "wardmesh.db"))
	return &Engine{Store: store}, err
}

// Load implements engine.Engine.
func (e *Engine) Load(ctx context.Context, region *workload.Region) (err error) {
	e.site, err = product.Fill(ctx, e.Store, region)
	return err
}

// Restart issues tokens, and then reads the graph from the store as a server does at its start.
func (e *Engine) Restart(ctx context.Context, region *workload.Region) (product.Callers, error) {
	callers, err := product.NewCallers(ctx, e.site, region)
	if e.site = nil; err != nil {
		return callers, err
	}
	s, err := site.Load(ctx, e.Store, time.Now)
	if err != nil {
		return callers, err
	}
	state, err := s.Current(ctx)
	e.world = state.World
	return callers, err
}

// Check implements engine.Engine.
func (e *Engine) Check(_ context.Context, staff, record string) (bool, error) {
	decision, _ := e.world.At(time.Now()).Check(graph.Actor{Person: staff}, access.Read, record)
	return decision.Allowed(), nil
}

// Records implements engine.Engine.
func (e *Engine) Records(_ context.Context, staff string) (records []string, _ error) {
	world, who := e.world.At(time.Now()), graph.Actor{Person: staff}
	for record := range world.Reach(who, access.Read, world.PatientsNear(who)...) {
		records = append(records, record.ID)
	}
	return records, nil
}

// Readers implements engine.Engine. It leaves out the patient, whom the peers do not know as a reader.
func (e *Engine) Readers(_ context.Context, record string) (readers []string, _ error) {
	world := e.world.At(time.Now())
	decisions := world.Reachers(access.Read, world.Graph.Record(record))
	for i := range decisions {
		if d := &decisions[i]; d.Person.Kind == ontology.Staff {
			readers = append(readers, d.Person.ID)
		}
	}
	return readers, nil
}

// Close implements engine.Engine.
func (e *Engine) Close() error { return e.Store.Close() }
