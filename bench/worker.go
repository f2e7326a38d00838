package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/rpc"
	"os"
	"runtime"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/bench/engine"
	"github.com/wardmesh/wardmesh/bench/engine/cedar"
	"github.com/wardmesh/wardmesh/bench/engine/openfga"
	"github.com/wardmesh/wardmesh/bench/engine/plain"
	"github.com/wardmesh/wardmesh/bench/engine/spicedb"
	"github.com/wardmesh/wardmesh/bench/engine/wardmesh"
	"github.com/wardmesh/wardmesh/bench/measure"
	"github.com/wardmesh/wardmesh/bench/product"
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/workload"
)

const (
	plainMaps, ours, cedarGo, openFGA, spiceDB = "Plain Go maps", "Wardmesh", "cedar-go", "OpenFGA", "SpiceDB"
	echo                                       = "HTTP JSON echo"
)

var engines = map[string]engine.Open{plainMaps: plain.Open, ours: wardmesh.Open, cedarGo: cedar.Open, openFGA: openfga.Open, spiceDB: spicedb.Open}

// Worker is one engine in a process of its own, so that no other's heap or collector touches it.
// Its methods are called over net/rpc.
type Worker struct {
	ctx    context.Context
	engine engine.Engine
	// region is kept by the reference alone, which makes the questions.
	region *workload.Region
}

type pipes struct {
	io.Reader
	io.WriteCloser
}

// work answers the calls on standard input until it is closed.
func work(ctx context.Context) error {
	w, server := &Worker{ctx: ctx}, rpc.NewServer()
	if err := server.Register(w); err != nil {
		return err
	}
	if server.ServeConn(pipes{os.Stdin, os.Stdout}); w.engine == nil {
		return nil
	}
	return w.engine.Close()
}

// Order says what a worker is to hold.
type Order struct {
	Engine, Folder string
	Institutions   int
	Seed           uint64
	Now            time.Time
}

// Loaded is what loading took and left.
type Loaded struct {
	Took time.Duration
	// Heap is what is live after loading, and Restarted the same for Wardmesh after a restart.
	Heap, Restarted int64
	Endpoint        engine.Endpoint
	Callers         product.Callers
}

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // Pools let go only at the second.
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc) //nolint:gosec // It fits.
}

// Load starts the engine and fills it.
func (w *Worker) Load(order Order, loaded *Loaded) (err error) {
	if order.Engine == echo {
		loaded.Endpoint, err = serveEcho(w.ctx)
		return err
	}
	before := liveHeap()
	if w.engine, err = engines[order.Engine](w.ctx, order.Folder); err != nil {
		return err
	}
	region := func() *workload.Region { return workload.New(order.Institutions, order.Seed, order.Now) }
	loading, began := region(), time.Now()
	if err = w.engine.Load(w.ctx, loading); err != nil {
		return err
	}
	loaded.Took = time.Since(began)
	loaded.Heap = liveHeap() - before
	if site, ok := w.engine.(*wardmesh.Engine); ok {
		loaded.Callers, err = site.Restart(w.ctx, region())
		loaded.Restarted = liveHeap() - before
	}
	if server, ok := w.engine.(engine.Server); ok {
		loaded.Endpoint = server.Endpoint()
	}
	if order.Engine == plainMaps {
		w.region = region()
	}
	return err
}

// Draw asks the reference for fresh questions.
type Draw struct {
	Count int
	Seed  uint64
}

// Questions returns random checks with their answers.
func (w *Worker) Questions(draw Draw, questions *[]measure.Question) error {
	for _, check := range w.region.Checks(draw.Count, draw.Seed) {
		allowed, err := w.engine.Check(w.ctx, check.Staff, check.Record)
		if err != nil {
			return err
		}
		*questions = append(*questions, measure.Question{Check: check, Allowed: allowed})
	}
	return nil
}

// Round is some questions and the time that they may take.
type Round struct {
	Questions []measure.Question
	Callers   int
	Limit     time.Duration
}

// Checks times checks in process.
func (w *Worker) Checks(round Round, sample *measure.Sample) (err error) {
	runtime.GC() // The garbage of receiving the questions is not the engine's.
	*sample, err = measure.Checks(round.Questions, round.Callers, round.Limit, func(check workload.Check) (bool, error) {
		return w.engine.Check(w.ctx, check.Staff, check.Record)
	})
	return err
}

// Listing asks for the records of each question's person, or else for the readers of its record.
type Listing struct {
	Round
	OfRecords bool
}

// Listed has the lists that there was time for, each sorted.
type Listed struct {
	measure.Sample
	Lists [][]string
}

// Lists times lists in process, with one caller.
func (w *Worker) Lists(listing Listing, listed *Listed) (err error) {
	runtime.GC()
	listed.Sample, err = measure.Calls(len(listing.Questions), 1, listing.Limit, func(i int) (err error) {
		var list []string
		if q := listing.Questions[i]; listing.OfRecords {
			list, err = w.engine.Records(w.ctx, q.Staff)
		} else {
			list, err = w.engine.Readers(w.ctx, q.Record)
		}
		listed.Lists = append(listed.Lists, list)
		return err
	})
	for _, list := range listed.Lists {
		slices.Sort(list)
	}
	return err
}

// Audited returns the length of Wardmesh's audit trail.
func (w *Worker) Audited(_ bool, entries *uint64) error {
	last, err := w.engine.(*wardmesh.Engine).Store.Audit(w.ctx, graph.AuditQuery{NewestFirst: true, Limit: 1})
	if err != nil || len(last) == 0 {
		return fmt.Errorf("the audit trail: %w", errors.Join(err, io.EOF))
	}
	*entries = last[0].Number
	return nil
}
