package sharing

import (
	"context"
	"maps"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/site"
)

// mergeHistory is what undoing a merge needs to know of the past.
type mergeHistory struct {
	// before holds, by movedKey, the facts that matter as they were before the merge, or as they first came after it.
	before map[string]graph.Fact
	// touched holds the ids of what the duplicate's agents have changed since.
	touched map[string]bool
}

// recallMerge reads a merge's past from the survivor's audit trail and the store's log, which every merge has.
func recallMerge(ctx context.Context, store graph.Store, merge *graph.Case, agents []string) (*mergeHistory, error) {
	past := &mergeHistory{before: map[string]graph.Fact{}, touched: map[string]bool{}}
	var merged uint64
	// arrived holds the revision at which the trail first names each fact.
	arrived := map[string]uint64{}
	for sealed, err := range audit.Scan(ctx, store, graph.AuditQuery{Patient: merge.Person}) {
		var entry graph.AuditEntry
		if err == nil {
			entry, err = audit.Decode(ctx, sealed)
		}
		if err != nil {
			return nil, err
		}
		// Without two people to settle it, the case was accepted by the change that made it.
		if slices.Contains(entry.Objects, merge.ID) && (merged == 0 || entry.Act == "settleCase") {
			merged = entry.Revision
			clear(past.touched)
		}
		for _, id := range slices.Concat(entry.Records, entry.Objects) {
			if arrived[id] == 0 {
				arrived[id] = entry.Revision
			}
		}
		if merged != 0 && slices.Contains(agents, entry.Actor.Person) {
			for _, id := range chosenIn(entry) {
				past.touched[id] = true
			}
		}
	}
	if merged == 0 {
		return past, nil // The merge is part of the same transaction.
	}
	return past, site.Unavailable(ctx, past.load(ctx, store, merge, merged, arrived))
}

// chosenIn returns the ids of the facts that an entry's act may have opened up, of those that were in the chart already.
func chosenIn(entry graph.AuditEntry) []string {
	switch entry.Act {
	case "approveGrant":
		return entry.Objects
	case "setPrivacyMode", "setDefaultMode", "sealRecords", "setSensitivity":
		if slices.Contains(entry.Objects, entry.Patient) {
			return append(entry.Records, entry.Patient)
		}
		return entry.Records
	}
	return nil
}

// load fills before, given the revision of the merge.
func (past *mergeHistory) load(ctx context.Context, store graph.Store, merge *graph.Case, merged uint64, arrived map[string]uint64) error {
	moved := map[string]bool{movedKey(&graph.Node{ID: merge.Person}): true}
	for _, key := range merge.Settlement.Moved {
		moved[key] = true
	}
	keep := func(facts []graph.Fact) {
		for _, fact := range facts {
			record, isRecord := fact.(*graph.Record)
			if key := movedKey(fact); (moved[key] || past.touched[fact.Key()] || isRecord && isMoved(record)) && past.before[key] == nil {
				past.before[key] = fact
			}
		}
	}
	facts, err := store.Load(ctx, merged-1)
	if err != nil {
		return err
	}
	keep(facts)
	later := map[uint64]bool{}
	for id, revision := range arrived {
		if revision >= merged && (past.touched[id] || moved[movedKey(&graph.Record{ID: id})]) {
			later[revision] = true
		}
	}
	for _, revision := range slices.Sorted(maps.Keys(later)) {
		changes, err := store.Changes(ctx, revision-1, revision)
		if err != nil {
			return err
		}
		for _, change := range changes {
			keep(change.Facts)
		}
	}
	return nil
}
