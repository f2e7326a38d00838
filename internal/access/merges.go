package access

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// ChartsDuring returns a patient's id and the ids of all who were merged into them at some instant
// from first to last. The instants of a merge and of its undoing both count.
func (w World) ChartsDuring(patient *graph.Vertex, first, last time.Time) []string {
	return w.chartsDuring(nil, patient, first, last)
}

func (w World) chartsDuring(charts []string, patient *graph.Vertex, first, last time.Time) []string {
	charts = append(charts, patient.ID)
	for _, merge := range patient.Cases {
		if !accepted(merge, graph.Merge) || slices.Contains(charts, merge.Object) {
			continue
		}
		from, to := first, last
		if merge.Settlement.At.After(from) {
			from = merge.Settlement.At
		}
		for _, undo := range patient.Cases {
			if accepted(undo, graph.Unmerge) && undo.Object == merge.ID {
				to = Earliest(to, undo.Settlement.At)
			}
		}
		if !from.After(to) {
			charts = w.chartsDuring(charts, w.Graph.Vertex(merge.Object), from, to)
		}
	}
	return charts
}

func accepted(c *graph.Case, kind graph.CaseKind) bool {
	return c.Kind == kind && c.Settlement != nil && c.Settlement.Accepted
}

// MergePartners returns, by patient, those whose chart was ever merged with theirs.
func (w World) MergePartners() map[string][]string {
	partners := map[string][]string{}
	for c := range w.Graph.Cases() {
		if accepted(c, graph.Merge) {
			partners[c.Person], partners[c.Object] = append(partners[c.Person], c.Object), append(partners[c.Object], c.Person)
		}
	}
	return partners
}

// Names reports whether a block is aimed at a person by name. A patient goes by every id of their
// merged chart. A block that was made during a merge holds against both people once that is undone.
func (w World) Names(block *graph.Block, person *graph.Vertex) bool {
	if block.Blocked == person.ID {
		return true
	}
	if person.Kind != ontology.Patient || person.ID == block.Patient {
		return false
	}
	blocked := w.Graph.Vertex(block.Blocked)
	return blocked != nil && slices.ContainsFunc(w.ChartsDuring(blocked, block.From, block.From), func(id string) bool {
		return w.chartOf(w.Graph.Vertex(id)) == w.chartOf(person)
	})
}

// chartOf returns the patient who now has someone's chart.
func (w World) chartOf(patient *graph.Vertex) *graph.Vertex {
	for depth := 0; patient.MergedInto != "" && depth < maxDepth; depth++ {
		patient = w.Graph.Vertex(patient.MergedInto)
	}
	return patient
}
