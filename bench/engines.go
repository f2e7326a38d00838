package main

import (
	"context"
	"errors"
	"log"
	"os"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/bench/measure"
)

// compareEngines loads one engine after the other, and then has them take turns, so that a slow
// minute of the machine falls on all alike.
func (r *run) compareEngines(ctx context.Context) error {
	names := []string{plainMaps, ours}
	if r.peers {
		names = append(names, cedarGo, openFGA, spiceDB)
	}
	var field []*contender
	for _, name := range names {
		c, err := r.enter(ctx, name, r.institutions)
		if err != nil {
			return err
		}
		field = append(field, c)
	}
	log.Print("asking in process")
	for range r.rounds {
		if err := errors.Join(r.roundOfChecks(field), r.roundOfLists(field)); err != nil {
			return err
		}
	}
	served, err := r.compareOverHTTP(ctx, field)
	if err != nil {
		return err
	}
	table := measure.NewTable("In process", "", "Check p50", "… of 50 questions repeated", "Checks/s, 8 callers", "A person's records", "A record's readers", "Load", "Heap", "Disk")
	for _, c := range field {
		table.Add(c.Engine, measure.Span(p50(c.alone)), measure.Span(p50(c.repeated)), measure.Number(rate(c.together)),
			measure.Span(p50(c.records)), measure.Span(p50(c.readers)), measure.Span(c.Took), heapOf(c), diskOf(c))
	}
	table.Print(os.Stdout)
	served.print()
	if r.peers {
		targets(field, served).Print(os.Stdout)
	}
	return nil
}

func (c *contender) inMemory() bool { return c.Engine != openFGA && c.Engine != spiceDB }

func heapOf(c *contender) string {
	if !c.inMemory() {
		return ""
	} else if c.Restarted > 0 {
		return measure.Size(c.Heap) + "; " + measure.Size(c.Restarted) + " after a restart"
	}
	return measure.Size(c.Heap)
}

func diskOf(c *contender) string {
	if c.Engine == plainMaps || c.Engine == cedarGo {
		return ""
	}
	return measure.Size(c.disk)
}

// roundOfChecks takes the first of the field as the reference.
func (r *run) roundOfChecks(field []*contender) error {
	// Enough to go well beyond the processor's caches, and few enough to hand over quickly.
	const count = 200_000
	for _, c := range field {
		questions, err := r.draw(field[0], 2*count)
		if err == nil && c == field[0] {
			// The reference has just seen them, so other questions must wash its caches first.
			_, err = r.draw(field[0], count)
		}
		if err == nil {
			err = c.timeChecks(questions[:count], 1, r.round, &c.alone)
		}
		if err == nil {
			err = c.timeChecks(questions[count:], callers, r.round, &c.together)
		}
		// What these need stays in the processor's caches, so the difference is the wait for memory.
		if err == nil && c.inMemory() {
			err = c.timeChecks(slices.Repeat(questions[:50], 1000), 1, r.round, &c.repeated)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *run) roundOfLists(field []*contender) error {
	for ofRecords, count := range map[bool]int{true: 100, false: 1000} {
		questions, err := r.draw(field[0], count)
		if err != nil {
			return err
		}
		listing := Listing{Round{Questions: questions, Limit: time.Hour}, ofRecords}
		var want Listed
		if err := field[0].call("Lists", listing, &want); err != nil {
			return err
		}
		listing.Limit = r.round
		for _, c := range field {
			rounds := &c.readers
			if ofRecords {
				rounds = &c.records
			}
			if c == field[0] {
				*rounds = append(*rounds, want.Sample)
			} else if err := c.timeLists(listing, want.Lists, rounds); err != nil {
				return err
			}
		}
	}
	return nil
}
