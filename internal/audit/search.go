package audit

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Filter selects entries. A zero field selects all.
type Filter struct {
	Patient, Record string
	// Person is whoever acted, or whom the act was about.
	Person string
	Acts   []string
	Topic  view.Topic
	graph.Period
	// OthersOnly leaves out what the viewer did.
	OthersOnly bool
	// Beyond starts after the entry with that number.
	Beyond      uint64
	OldestFirst bool
}

// Search yields the entries that a viewer may read and the filter selects.
func Search(ctx context.Context, store graph.Store, v *view.Viewer, filter Filter) iter.Seq2[*view.AuditEntry, error] {
	return func(yield func(*view.AuditEntry, error) bool) {
		charts, err := v.AuditedCharts(filter.Patient)
		var sources []string
		if err == nil {
			sources, err = withFormerCharts(ctx, store, v, charts)
		}
		if err != nil {
			yield(nil, err)
			return
		}
		for sealed, err := range scanCharts(ctx, store, sources, filter) {
			var stored graph.AuditEntry
			if err == nil {
				stored, err = Decode(ctx, sealed)
			}
			if err != nil {
				yield(nil, err)
				return
			}
			if !filter.Holds(stored.At) || filter.Acts != nil && !slices.Contains(filter.Acts, stored.Act) ||
				filter.Topic != "" && !v.IsOfTopic(stored, filter.Topic) || filter.OthersOnly && stored.Actor.Person == v.Actor.Person {
				continue
			}
			entry := v.AuditEntry(sealed.Number, stored, charts)
			if entry == nil || !filter.selects(entry) {
				continue
			}
			if entry.Sought = []string{filter.Person, filter.Record}; !yield(entry, nil) {
				return
			}
		}
	}
}

// selects looks only at what the viewer is shown, so that a filter reveals nothing more.
func (f Filter) selects(entry *view.AuditEntry) bool {
	return (f.Person == "" || entry.Involves(f.Person)) &&
		(f.Record == "" || slices.ContainsFunc(entry.Records, func(record *view.Node) bool { return record.ID == f.Record }))
}

// scanCharts merges the entries of several patients into one order. The chart "" is the whole trail.
func scanCharts(ctx context.Context, store graph.Store, charts []string, filter Filter) iter.Seq2[graph.SealedEntry, error] {
	return func(yield func(graph.SealedEntry, error) bool) {
		type head struct {
			entry graph.SealedEntry
			next  func() (graph.SealedEntry, error, bool)
		}
		var heads []head
		advance := func(h head) bool {
			entry, err, more := h.next()
			if err != nil {
				yield(entry, err)
				return false
			}
			if h.entry = entry; more {
				heads = append(heads, h)
			}
			return true
		}
		for _, chart := range charts {
			next, stop := iter.Pull2(Scan(ctx, store, graph.AuditQuery{Patient: chart, Beyond: filter.Beyond, NewestFirst: !filter.OldestFirst}))
			defer stop()
			if !advance(head{next: next}) {
				return
			}
		}
		for len(heads) > 0 {
			slices.SortFunc(heads, func(a, b head) int { return cmp.Compare(a.entry.Number, b.entry.Number) })
			if filter.OldestFirst {
				slices.Reverse(heads)
			}
			first := heads[len(heads)-1]
			if heads = heads[:len(heads)-1]; !yield(first.entry, nil) || !advance(first) {
				return
			}
		}
	}
}

// Export records that an actor exports their part of the trail, and returns it oldest first.
func Export(ctx context.Context, s *site.Site, actor graph.Actor, filter Filter) (iter.Seq2[*view.AuditEntry, error], error) {
	state, err := s.Current(ctx)
	if err != nil {
		return nil, err
	}
	v := view.For(state.World, actor)
	charts, refusal := v.AuditedCharts(filter.Patient)
	entry := graph.AuditEntry{Actor: actor, Act: "exportAudit"}
	if refusal == nil && len(charts) == 0 {
		refusal = fault.Missing("patient")
	} else if refusal == nil {
		entry.Patient = v.Resolve(filter.Patient)
	}
	entry.Refused = refusal != nil
	if err := cmp.Or(s.Record(ctx, entry), refusal); err != nil {
		return nil, err
	}
	filter.OldestFirst = true
	return Search(ctx, s.Store, v, filter), nil
}
