package view

import (
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/ontology"
)

// The acts of the audit trail that exports write.
const (
	ExportGraph    = "exportGraph"
	ExportConsents = "exportConsents"
)

// ConsentPatients returns the patients whose grants and blocks the viewer may export: all, or the
// one with that id. Anyone else sees no blocks, so their file would mislead.
func (v *Viewer) ConsentPatients(id string) ([]*Node, error) {
	may := func(patient *graph.Vertex) bool {
		return v.Actor.Operator || v.SpeaksFor(patient) || v.ActsOver(access.PrivacyOfficer, patient)
	}
	refusal := fault.New(fault.Forbidden, "Grants and blocks are exported by the patient, their agent, their institution's privacy officer or the operator.")
	if id != "" {
		patient := v.Vertex(v.Survivor(id))
		if patient == nil || patient.Kind != ontology.Patient || v.Vertex(id) == nil {
			return nil, fault.Missing("patient")
		} else if !may(patient) {
			return nil, refusal
		}
		return []*Node{v.Named(patient)}, nil
	}
	if !v.Actor.Operator && !v.hasRole(access.PrivacyOfficer) && len(v.Represented()) == 0 {
		return nil, refusal
	}
	patients := slices.DeleteFunc(v.Nodes(ontology.Patient), func(n *Node) bool { return n.Deidentified() || !may(n.vertex) })
	slices.SortFunc(patients, func(a, b *Node) int { return strings.Compare(a.ID, b.ID) })
	return patients, nil
}

// Permits returns the unbroken time, present or next, in which the grant gives one of its records
// if nothing is changed. It is for readers who know of no schedules, witnesses or delegations.
func (g *Grant) Permits(item Item) (period graph.Period, permits bool) {
	if item.Record == nil || item.State > access.Scheduled {
		return period, false
	}
	v, record := g.viewer, item.Record.record
	start := v.Now
	if g.From.After(start) {
		start = g.From
	}
	for grant := g.fact; grant != nil; {
		stored, _ := grant.ItemFor(record)
		if period = period.Intersect(grant.Period).Intersect(graph.Period{Until: stored.Ended}); stored.Consent.Open() {
			if v.WasDeclined(grant, record) {
				return period, false
			}
			period = period.Intersect(graph.Period{Until: stored.WitnessedUntil})
		}
		if grant.Schedule != nil {
			window, _ := schedule.Window(grant.Schedule, schedule.Zone(grant.Schedule.Zone), start)
			if period = period.Intersect(window); window.From.After(start) {
				start = window.From
			}
		}
		grant = v.Graph.Grant(stored.Parent)
	}
	then := v.At(start)
	if v.Graph.Vertex(g.fact.Grantee).Kind.IsUnit() {
		stored, _ := g.fact.ItemFor(record)
		return period, period.Holds(start) && then.StateOf(g.fact, stored) == access.Active
	}
	grantee := graph.Actor{Person: g.fact.Grantee, Role: g.fact.Role, Institution: g.fact.Institution}
	return period, period.Holds(start) && then.Gives(g.fact, grantee, g.Actions[0], record)
}

// Role returns the role that a personal grant is bound to or a group grant is narrowed to, or "".
func (g *Grant) Role() string { return g.fact.Role }

// Anonymous reports whether the grantee gets only the de-identified form, by the grant or by their role.
func (g *Grant) Anonymous() bool {
	role := g.viewer.Ontology.Roles.Get(g.fact.Role)
	return g.Deidentified || role != nil && role.AlwaysDeidentified
}

// Aimed reports whether the block names a person or group, even one whom the viewer may not know.
func (b *Block) Aimed() bool { return b.fact.Blocked != "" }
