package view

import (
	"cmp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/ontology"
)

// Duplicate is a pair of charts that share an identifier.
type Duplicate struct {
	// Key orders the pairs, and stays the same for a pair.
	Key string
	// Patient would be merged into Into. Without a case, Into is the one with more records.
	Patient, Into *Node
	// Why says what kept them apart, as a clause that can follow "because".
	Why string
	// Case is the open case about merging them, or nil.
	Case *Case
}

// Duplicates returns, in the order of their keys, the pairs that the viewer could propose to merge.
// It leaves out those that someone has said are two people.
func (v *Viewer) Duplicates() (pairs []Duplicate) {
	if v.IsService() || !v.Actor.Operator && !v.hasRole(access.AccessAdmin) && !v.hasRole(access.PrivacyOfficer) {
		return nil
	}
	finder, listed := identity.Finder{Graph: v.Graph, Counts: v.tellsApart}, map[string]bool{}
	for chart := range v.Graph.Vertices() {
		if chart.Kind != ontology.Patient || chart.MergedInto != "" || !v.tellsApart(chart) {
			continue
		}
		for _, m := range finder.Matches(chart, nil) {
			key := min(chart.ID, m.Chart.ID) + "\x00" + max(chart.ID, m.Chart.ID)
			if !listed[key] && !identity.ToldApart(v.Graph, chart, m.Chart) {
				pairs, listed[key] = append(pairs, v.duplicate(key, chart, m)), true
			}
		}
	}
	slices.SortFunc(pairs, func(a, b Duplicate) int { return strings.Compare(a.Key, b.Key) })
	return pairs
}

func (v *Viewer) duplicate(key string, chart *graph.Vertex, m identity.Match) Duplicate {
	pair := Duplicate{Key: key, Why: string(cmp.Or(m.Doubt, identity.BothStored))}
	from, into := chart, m.Chart
	if cmp.Or(len(into.Records)-len(from.Records), strings.Compare(from.ID, into.ID)) < 0 {
		from, into = into, from
	}
	for _, fact := range identity.Merges(v.Graph, from, into) {
		// A case about someone who was merged away since can no longer be accepted.
		direct := v.Survivor(fact.Person) == fact.Person && v.Survivor(fact.Object) == fact.Object
		if c := v.Case(fact.ID); c != nil && direct && c.State() == CaseOpen {
			pair.Why = cmp.Or(fact.Value, pair.Why)
			// A proposal goes before a suggestion, which may wait for nobody.
			if pair.Case == nil || !c.isSuggestedMerge() {
				pair.Case, from, into = c, v.Graph.Vertex(fact.Object), v.Graph.Vertex(fact.Person)
			}
		}
	}
	pair.Patient, pair.Into = v.Named(from), v.Named(into)
	return pair
}
