package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"time"

	"github.com/wardmesh/wardmesh/bench/engine"
	"github.com/wardmesh/wardmesh/bench/measure"
	"github.com/wardmesh/wardmesh/bench/product"
	"github.com/wardmesh/wardmesh/internal/workload"
)

const authZEN, graphQL, whileWriting = "Wardmesh, AuthZEN", "Wardmesh, GraphQL", "Wardmesh, AuthZEN, beside 50 grants a second"

// route is one way to ask over HTTP, with its figures.
type route struct {
	name            string
	endpoint        engine.Endpoint
	alone, together []measure.Sample
}

// served is what the servers did.
type served struct {
	routes []*route
	// The rest is about Wardmesh.
	restart             time.Duration
	peak, bytesPerCheck int64
	grants              []measure.Sample
}

func (s *served) route(name string) *route {
	for _, route := range s.routes {
		if route.name == name {
			return route
		}
	}
	return nil
}

func (r *run) compareOverHTTP(ctx context.Context, field []*contender) (*served, error) {
	reference, site := field[0], field[1]
	mirror, err := r.enter(ctx, echo, 0)
	if err != nil {
		return nil, err
	}
	server, err := product.Serve(ctx, r.binary, "--data", site.Folder)
	if err != nil {
		return nil, err
	}
	r.atEnd = append(r.atEnd, server.Stop)
	s := &served{restart: server.Took, routes: []*route{
		{name: echo, endpoint: mirror.Endpoint}, {name: authZEN, endpoint: site.Callers.AuthZEN(server)},
		{name: whileWriting, endpoint: site.Callers.AuthZEN(server)}, {name: graphQL, endpoint: site.Callers.GraphQL(server)},
	}}
	for _, c := range field {
		if c.Endpoint.URL != "" {
			s.routes = append(s.routes, &route{name: c.Engine, endpoint: c.Endpoint})
		}
	}
	var before, after uint64
	if err := site.call("Audited", true, &before); err != nil {
		return nil, err
	}
	log.Print("asking over HTTP")
	for range r.rounds {
		for _, route := range s.routes {
			ask, stopWriting := measure.Over(ctx, route.endpoint), func() error { return nil }
			if post := ask; route.name == echo {
				ask = func(check workload.Check) (bool, error) {
					_, err := post(check)
					return false, cmp.Or(err, measure.ErrNoDecision)
				}
			} else if route.name == whileWriting {
				stopWriting = s.keepGranting(ctx, server, site.Callers)
			}
			if err := errors.Join(r.roundOfAsking(reference, ask, &route.alone, &route.together), stopWriting()); err != nil {
				return nil, fmt.Errorf("%s: %w", route.name, err)
			}
		}
	}
	s.peak = server.PeakMemory()
	if err := errors.Join(server.Stop(), site.call("Audited", true, &after)); err != nil {
		return nil, err
	}
	made := measure.Median(s.grants).Calls
	for _, name := range []string{authZEN, whileWriting, graphQL} {
		made += measure.Median(s.route(name).alone).Calls + measure.Median(s.route(name).together).Calls
	}
	if after-before != uint64(made) { //nolint:gosec // It is a count.
		return nil, fmt.Errorf("%d checks and grants left %d audit entries", made, after-before)
	}
	s.bytesPerCheck = (sizeOf(site.Folder) - site.disk) / int64(made)
	return s, nil
}

// roundOfAsking times one caller and then several, from this process.
func (r *run) roundOfAsking(reference *contender, ask measure.Ask, alone, together *[]measure.Sample) error {
	const mostPerSecond = 60_000
	for i, rounds := range []*[]measure.Sample{alone, together} {
		questions, err := r.draw(reference, int(r.round.Seconds()*mostPerSecond))
		if err != nil {
			return err
		}
		sample, err := measure.Checks(questions, []int{1, callers}[i], r.round, ask)
		if err != nil {
			return err
		}
		*rounds = append(*rounds, sample)
	}
	return nil
}

// keepGranting starts a grant every 20 ms, whether or not the last is done, until it is stopped.
func (s *served) keepGranting(ctx context.Context, server *product.Server, callers product.Callers) (stop func() error) {
	const most = 10_000
	stopped, results := make(chan struct{}), make(chan error, most)
	counted := make(chan int)
	began := time.Now()
	go func() {
		count := 0
		defer func() { counted <- count }()
		for ; count < most; count++ {
			select {
			case <-stopped:
				return
			case <-time.After(time.Until(began.Add(time.Duration(count) * time.Second / 50))):
				go func(n int) { results <- callers.Grant(ctx, server, n) }(count)
			}
		}
	}()
	return func() (err error) {
		close(stopped)
		count := <-counted
		for range count {
			if failure := <-results; err == nil {
				err = failure
			}
		}
		s.grants = append(s.grants, measure.Sample{Calls: count, PerSecond: float64(count) / time.Since(began).Seconds()})
		return err
	}
}

func (s *served) print() {
	table := measure.NewTable("Over HTTP", "", "p50, 1 caller", "Checks/s, 8 callers", "p99, 8 callers")
	for _, route := range s.routes {
		together := measure.Median(route.together)
		table.Add(route.name, measure.Span(measure.Median(route.alone).P50), measure.Number(together.PerSecond), measure.Span(together.P99))
	}
	table.Print(os.Stdout)
	fmt.Printf("\nThe server started in %s, committed %s grants a second, and had at most %s resident. A check took %d bytes of disk.\n",
		measure.Span(s.restart), measure.Number(measure.Median(s.grants).PerSecond), measure.Size(s.peak), s.bytesPerCheck)
}
