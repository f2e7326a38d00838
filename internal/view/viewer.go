// Package view shows the graph as one caller may see it. What a person may not read does not exist
// for them: every lookup answers nil for a hidden id exactly as for an unknown one.
//
// Transports get nodes, links, grants and decisions only from here, and what they get is safe to show.
package view

import (
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// Viewer is a caller looking at one world. It is safe for concurrent use.
type Viewer struct {
	access.World
	Actor graph.Actor

	positions []access.Position
	// past is the world that questions are about, if that is not the present one.
	past *access.World
}

// For returns an actor's view of a world.
func For(world access.World, actor graph.Actor) *Viewer {
	v := &Viewer{World: world, Actor: actor, positions: world.Positions(actor)}
	if v.IsService() {
		v.positions = v.servicePositions()
	}
	return v
}

// IsBearer reports whether the viewer came with a visit pass, and so sees its records and nothing else.
func (v *Viewer) IsBearer() bool { return strings.HasPrefix(v.Actor.Person, graph.BearerPrefix) }

// ActsAs reports whether the viewer acts in a role at an institution.
func (v *Viewer) ActsAs(role, institution string) bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Is(role, institution) })
}

func (v *Viewer) hasRole(role string) bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Role.IsA(role) })
}

// WorksAt reports whether the viewer acts for an institution.
func (v *Viewer) WorksAt(institution string) bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Institution.ID == institution })
}

// SpeaksFor reports whether the viewer is the patient or their direct agent.
func (v *Viewer) SpeaksFor(patient *graph.Vertex) bool {
	return patient.ID == v.Actor.Person || v.Agency(v.Actor.Person, patient, false) != nil
}

// Represented returns the patients that the viewer speaks for.
func (v *Viewer) Represented() []*graph.Vertex {
	if self := v.Graph.Vertex(v.Actor.Person); self == nil || self.Kind == ontology.Staff {
		return nil
	}
	return slices.DeleteFunc(v.PatientsNear(v.Actor), func(p *graph.Vertex) bool { return !v.SpeaksFor(p) })
}

// oversees reports whether the viewer may ask about anyone's access to a record, and hear why not.
func (v *Viewer) oversees(record *graph.Record) bool {
	return v.Actor.Operator || v.ActsAs(access.PrivacyOfficer, record.Holder) || v.serves(record.Holder)
}

// ActsOver reports whether the viewer acts in a role at an institution that keeps the patient's chart.
func (v *Viewer) ActsOver(role string, patient *graph.Vertex) bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Role.IsA(role) && Keeps(patient, p.Institution.ID) })
}

// actsNear is ActsOver for any of the patient's institutions.
func (v *Viewer) actsNear(role string, patient *graph.Vertex) bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Role.IsA(role) && v.Belongs(patient, p.Institution.ID) })
}

// Keeps reports whether an institution registered a patient or holds a record of theirs. Only such
// a one has a say over their identity, agents and account.
func Keeps(patient *graph.Vertex, institution string) bool {
	return institution != "" && (patient.Registrar == institution ||
		slices.ContainsFunc(patient.Records, func(r *graph.Record) bool { return r.Holder == institution && !r.Retracted }))
}

// Belongs reports whether someone is a patient of an institution: it keeps their chart, has drawn a
// link to them, or is in their network.
func (v *Viewer) Belongs(patient *graph.Vertex, institution string) bool {
	if Keeps(patient, institution) {
		return true
	}
	for edge := range patient.AllEdges() {
		if edge.Institution == institution && !edge.Empty() && PatientOf(v.Graph, edge.Link) == patient ||
			edge.Target == institution && edge.Holds(v.Now) {
			return true
		}
	}
	return false
}

// PatientOf returns the patient that a link is about, or nil.
func PatientOf(g *graph.Graph, link *graph.Link) *graph.Vertex {
	for _, id := range []string{link.Target, link.Source} {
		if end := g.Vertex(id); end != nil && end.Kind == ontology.Patient {
			return end
		}
	}
	return nil
}

// Touched returns the patient that a fact is about, or nil.
func Touched(g *graph.Graph, fact graph.Fact) *graph.Vertex {
	switch f := fact.(type) {
	case *graph.Node:
		if f.Kind == ontology.Patient {
			return g.Vertex(f.ID)
		}
	case *graph.Link:
		return PatientOf(g, f)
	case *graph.Record:
		return g.Vertex(f.Patient)
	case *graph.Grant:
		return g.Vertex(f.Patient)
	case *graph.Block:
		return g.Vertex(f.Patient)
	case *graph.Emergency:
		return g.Vertex(f.Patient)
	case *graph.Collaboration:
		return g.Vertex(f.Patient)
	case *graph.Pass:
		return g.Vertex(f.Patient)
	case *graph.Case:
		if person := g.Vertex(f.Person); person != nil && person.Kind == ontology.Patient {
			return person
		}
	}
	return nil
}

// CanShare reports whether the viewer's role shares records at all.
func (v *Viewer) CanShare() bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Role.Shares }) || len(v.Represented()) > 0
}

// IsOwnRelative holds for a relative whom the viewer added, and who is linked to nobody else.
func (v *Viewer) IsOwnRelative(person *graph.Vertex) bool {
	for edge := range person.AllEdges() {
		if edge.Target != v.Actor.Person && !edge.Over(v.Now) {
			return false
		}
	}
	return person.Kind == ontology.Relative && person.Registrar != "" && person.Registrar == v.Actor.Person
}

// ManagesAccountOf holds for the operator, for a patient over their own relatives, and for
// an administrator over their institution's
// patients and the relatives it registered, and staff whose every membership is with it.
func (v *Viewer) ManagesAccountOf(person *graph.Vertex) bool {
	return person.Kind.IsPerson() && !person.Removed && !graph.AnyExternal(person.ID) && !v.IsService() && (v.Actor.Operator || v.IsOwnRelative(person) || slices.ContainsFunc(v.positions, func(p access.Position) bool {
		if !p.Role.IsA(access.AccessAdmin) {
			return false
		}
		if person.Kind == ontology.Patient {
			return Keeps(person, p.Institution.ID)
		}
		ours := person.Registrar == p.Institution.ID
		for edge := range person.AllEdges() {
			if edge.Over(v.Now) || edge.Relation != ontology.MemberOf && edge.Relation != ontology.ActsFor {
				continue
			}
			if edge.Institution != p.Institution.ID && v.InstitutionOf(v.Graph.At(edge.Far)) != p.Institution {
				return false
			}
			ours = true
		}
		return ours
	}))
}
