package view

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// keepsBoth holds for an administrator or privacy officer over both charts of a merge.
func (c *Case) keepsBoth() bool {
	v := c.viewer
	duplicate := v.Graph.Vertex(v.Survivor(c.fact.Object))
	return slices.ContainsFunc([]string{access.AccessAdmin, access.PrivacyOfficer}, func(role string) bool {
		return v.ActsOver(role, c.person) && v.ActsOver(role, duplicate)
	})
}

// duplicate returns the chart that a merge would move, or that its undoing would bring back.
func (c *Case) duplicate() *graph.Vertex {
	g := c.viewer.Graph
	if c.Kind == graph.Unmerge {
		return g.Vertex(g.Case(c.fact.Object).Object)
	}
	return g.Vertex(c.fact.Object)
}

// fallsToViewer reports whether the viewer is the second person for the operator's merge, or its
// undoing, where no institution keeps the chart that stays. It falls to the administrators and privacy
// officers of the institutions closest to the two charts, and to any if the charts have none.
// Once the case is over, only the one who settled it still sees it.
func (c *Case) fallsToViewer() bool {
	v := c.viewer
	if c.Kind != graph.Merge && c.Kind != graph.Unmerge || c.isSuggestedMerge() || !c.fact.Opener.Operator || v.IsService() {
		return false
	}
	if len(v.keepers(c.person)) > 0 || c.State() != CaseOpen && (c.fact.Settlement == nil || c.fact.Settlement.By.Person != v.Actor.Person) {
		return false
	}
	closest := v.keepers(c.duplicate())
	if len(closest) == 0 {
		closest = append(v.linkers(c.person), v.linkers(c.duplicate())...)
	}
	return slices.ContainsFunc(v.positions, func(p access.Position) bool {
		return (p.Role.IsA(access.AccessAdmin) || p.Role.IsA(access.PrivacyOfficer)) && (len(closest) == 0 || slices.Contains(closest, p.Institution.ID))
	})
}

// keepers returns the institutions that keep a patient's chart. An import's placeholder has no staff, and does not count.
func (v *Viewer) keepers(patient *graph.Vertex) []string {
	ids := []string{patient.Registrar}
	for _, record := range patient.Records {
		if !record.Retracted && !slices.Contains(ids, record.Holder) {
			ids = append(ids, record.Holder)
		}
	}
	return v.realInstitutions(ids)
}

// linkers returns the institutions that have drawn a link to a patient.
func (v *Viewer) linkers(patient *graph.Vertex) (ids []string) {
	for edge := range patient.AllEdges() {
		if !edge.Empty() {
			ids = append(ids, edge.Institution)
		}
	}
	return v.realInstitutions(ids)
}

func (v *Viewer) realInstitutions(ids []string) []string {
	return slices.DeleteFunc(ids, func(id string) bool {
		vertex := v.Graph.Vertex(id)
		return vertex == nil || vertex.Kind != ontology.Institution || vertex.Placeholder
	})
}

// chart names one side of a merge, where the two names are often the same.
func (c *Case) chart(id string) string {
	v, patient := c.viewer, c.viewer.Graph.Vertex(id)
	if (!v.tellsApart(c.person) || v.Node(v.Survivor(id)) == nil) && !c.fallsToViewer() {
		return nameOr(v.Node(id), "a second identity")
	}
	if details := particulars(patient.Node); details != "" {
		return patient.Name + " (" + words.Lower(details) + ")"
	}
	return patient.Name
}

// Undoable reports whether the case is a merge that still stands, into a patient who was not merged away since.
func (c *Case) Undoable() bool {
	return c.Kind == graph.Merge && c.State() == CaseAccepted && c.person.MergedInto == "" &&
		!slices.ContainsFunc(c.person.Cases, func(other *graph.Case) bool {
			return other.Kind == graph.Unmerge && other.Object == c.ID && other.Settlement != nil && other.Settlement.Accepted
		})
}

// UndoProposed reports whether the case is a merge whose undoing waits for a second person.
func (c *Case) UndoProposed() bool {
	return c.Undoable() && slices.ContainsFunc(c.person.Cases, func(other *graph.Case) bool {
		return other.Kind == graph.Unmerge && other.Object == c.ID && other.Settlement == nil && !other.Over(c.viewer.Now)
	})
}
