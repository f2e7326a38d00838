// Package demo fills a site with two fictional hospitals, and gives it a clock that can skip ahead.
package demo

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/workload"
)

// Demo is a site whose people are made up.
type Demo struct {
	Site *site.Site
	// Only is the one hospital that a site of the federated demo holds.
	Only  string
	twin  atomic.Pointer[twin]
	ahead atomic.Int64
	large bool
}

// marker is the document that tells a demo's store from a real one.
type marker struct {
	Seeded bool          `json:"seeded"`
	Ahead  time.Duration `json:"ahead"`
	Large  bool          `json:"large,omitempty"`
	Only   string        `json:"only,omitempty"`
}

const markers site.Collection[marker] = site.Settings

const markerKey = "demo"

// Is reports whether a store was made by the demo.
func Is(ctx context.Context, store graph.Store) (bool, error) {
	m, err := markers.Get(ctx, store, markerKey)
	return m != nil, err
}

// Clock returns the clock by which a command reads a store: a demo's may have skipped ahead of the machine's.
func Clock(ctx context.Context, store graph.Store) (func() time.Time, error) {
	m, err := markers.Get(ctx, store, markerKey)
	if m == nil {
		return time.Now, err
	}
	return func() time.Time { return time.Now().Add(m.Ahead) }, nil
}

// Open fills an empty store, or resumes the demo in it. It refuses any other store, since the demo
// lets anyone sign in. A large demo also has the benchmark's region. Only is "" or one of Hospitals.
func Open(ctx context.Context, store graph.Store, large bool, only string) (*Demo, error) {
	found, err := markers.Get(ctx, store, markerKey)
	switch {
	case err != nil:
		return nil, err
	case found != nil && found.Large && !found.Seeded:
		return nil, errors.New("the large demo in this folder was stopped before it was filled: name an empty folder")
	case found != nil && found.Only != only:
		return nil, errors.New("this folder holds another kind of demo: name an empty folder")
	case found != nil && large && !found.Large:
		return nil, errors.New("this folder holds the small demo: name an empty folder for the large one")
	}
	d := &Demo{Only: only, large: large || found != nil && found.Large}
	if found == nil && large {
		d.ahead.Store(int64(-RegionAge))
	} else if found != nil {
		d.ahead.Store(int64(found.Ahead))
	}
	clock := func() time.Time { return time.Now().Add(time.Duration(d.ahead.Load())) }
	if d.Site, err = site.Load(ctx, store, clock); err != nil || found != nil && found.Seeded {
		return d, err
	}
	if err := d.mark(ctx, func(m *marker) { m.Large, m.Only, m.Ahead = large, only, time.Duration(d.ahead.Load()) }); err != nil {
		return nil, err
	}
	if large {
		if err := seedRegion(ctx, sharing.New(d.Site), workload.New(workload.Standard, 1, time.Now())); err != nil {
			return nil, err
		}
		d.ahead.Store(0)
	}
	if err := seed(ctx, sharing.New(d.Site), clock(), only); err != nil {
		return nil, err
	}
	return d, d.mark(ctx, func(m *marker) { m.Seeded, m.Ahead = true, 0 })
}

func (d *Demo) mark(ctx context.Context, edit func(*marker)) error {
	_, err := d.Site.Update(ctx, func(state site.State) (*graph.Change, error) {
		m, err := markers.Get(ctx, d.Site.Store, markerKey)
		switch {
		case err != nil:
			return nil, err
		case m == nil && state.Revision() > 0:
			return nil, errors.New("this folder holds a real site, and the demo would let anyone sign in to it: leave out --data, or name an empty folder")
		case m == nil:
			m = &marker{}
		}
		edit(m)
		d.ahead.Store(int64(m.Ahead))
		return &graph.Change{Documents: []graph.Document{markers.Put(markerKey, "", *m)}}, nil
	})
	return err
}

// Advance moves the demo's clock forward, for good.
func (d *Demo) Advance(ctx context.Context, seconds float64) error {
	const limit = 10 * 365 * 24 * time.Hour
	if left := limit - time.Duration(d.ahead.Load()); seconds < 0 || seconds > left.Seconds() {
		return fault.New(fault.Invalid, "The demo's clock moves only forward, and by at most ten years in all.")
	}
	skip := func(m *marker) { m.Ahead += time.Duration(seconds * float64(time.Second)) }
	if other := d.twin.Load(); other != nil {
		if err := other.mark(ctx, skip); err != nil {
			return err
		}
	}
	return d.mark(ctx, skip)
}

// Persona is someone whom the demo signs in with one click.
type Persona struct {
	ID          string `json:"id"`
	Name        string `json:"name"`
	Description string `json:"description"`
	Kind        string `json:"kind"`
	Hint        string `json:"hint"`
	// Story is empty for the main tour.
	Story string `json:"story,omitempty"`
}

// ActorOf returns whom a persona stands for.
func (d *Demo) ActorOf(id string) (graph.Actor, error) {
	for _, persona := range d.Personas() {
		if persona.ID == id && id == operator {
			return graph.Actor{Operator: true}, nil
		} else if persona.ID == id {
			return graph.Actor{Person: id}, nil
		}
	}
	return graph.Actor{}, fault.Missing("persona")
}
