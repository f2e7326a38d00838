package view

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// WithheldRecords returns the records that are kept from their patients and that the viewer oversees
// or may release, of one patient or of all.
func (v *Viewer) WithheldRecords(patient string) (nodes []*Node) {
	candidates := v.Graph.Records()
	if patient != "" || !v.Actor.Operator && !v.hasRole(access.PrivacyOfficer) {
		patients := v.PatientsNear(v.Actor)
		if patient != "" {
			patients = []*graph.Vertex{v.Vertex(patient)}
		}
		var records []*graph.Record
		for _, p := range patients {
			if p != nil {
				records = append(records, p.Records...)
			}
		}
		candidates = slices.Values(records)
	}
	for record := range candidates {
		if record.Withheld() && !record.Retracted && (v.oversees(record) || v.MayRelease(v.Actor, record)) {
			nodes = append(nodes, v.Released(record))
		}
	}
	return nodes
}

// Released returns a record to someone who may release it or just has. It has no title if they cannot read it.
func (v *Viewer) Released(record *graph.Record) *Node {
	return cmp.Or(v.Identified(record), v.untitled(record))
}

// WithheldSince returns since when a record has been kept from its patient. It is zero if it is not,
// and in the de-identified form.
func (n *Node) WithheldSince() time.Time {
	if n.under != nil || !n.record.Withheld() {
		return time.Time{}
	}
	return n.record.Withholding.Since
}

// Releasable reports whether a record is withheld and the viewer may release it.
func (n *Node) Releasable() bool {
	return n.under == nil && n.viewer.MayRelease(n.viewer.Actor, n.record)
}

// Death reports whether a patient has died, and when if that is known. A viewer who is told no date of
// birth is told nothing of this either.
func (n *Node) Death() (died bool, at time.Time) {
	if n.vertex == nil || n.under != nil || n.vertex.Death == nil || !n.viewer.tellsApart(n.vertex) && !n.viewer.readsDemographics(n.vertex) {
		return false, at
	}
	if !n.vertex.Death.Undated {
		at = n.vertex.Death.At
	}
	return true, at
}
