package main

import (
	"context"
	"fmt"
	"os"
	"time"

	"github.com/wardmesh/wardmesh/bench/measure"
	"github.com/wardmesh/wardmesh/bench/product"
)

// scale compares Wardmesh with itself on ten times the data. The plain maps show what the machine's memory alone does to a check.
func (r *run) scale(ctx context.Context) error {
	type size struct {
		maps, site *contender
		restart    time.Duration
		peak       int64
	}
	var small, large size
	for i, s := range []*size{&small, &large} {
		institutions := r.institutions * []int{1, 10}[i]
		var err error
		if s.site, err = r.enter(ctx, ours, institutions); err != nil {
			return err
		}
		server, err := product.Serve(ctx, r.binary, "--data", s.site.Folder)
		if err != nil {
			return err
		}
		s.restart, s.peak = server.Took, server.PeakMemory()
		if err := server.Stop(); err != nil {
			return err
		}
		if s.maps, err = r.enter(ctx, plainMaps, institutions); err != nil {
			return err
		}
	}
	for range r.rounds {
		for _, s := range []size{small, large} {
			if err := r.roundOfChecks([]*contender{s.maps, s.site}); err != nil {
				return err
			}
		}
	}
	table := measure.NewTable("Ten times the data", "Institutions", "Check p50", "The plain maps' p50", "Load", "Restart", "Heap", "Most resident at a restart", "Disk")
	for _, s := range []size{small, large} {
		table.Add(fmt.Sprint(s.site.Institutions), measure.Span(p50(s.site.alone)), measure.Span(p50(s.maps.alone)), measure.Span(s.site.Took),
			measure.Span(s.restart), heapOf(s.site), measure.Size(s.peak), measure.Size(s.site.disk))
	}
	table.Print(os.Stdout)
	card := newScorecard("Targets for ten times the data")
	card.atMost("Check", 1.5, over(p50(large.site.alone), p50(small.site.alone)))
	card.atMost("Load", 12, over(large.site.Took, small.site.Took))
	card.atMost("Restart", 12, over(large.restart, small.restart))
	card.atMost("Heap", 12, over(large.site.Heap, small.site.Heap))
	card.Print(os.Stdout)
	return nil
}
