package access

import (
	"iter"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// Reach yields the records of those patients on which an actor may act.
func (w World) Reach(who graph.Actor, action string, patients ...*graph.Vertex) iter.Seq2[*graph.Record, Decision] {
	return func(yield func(*graph.Record, Decision) bool) {
		m := moment{World: w}
		subjects := m.subjects(who)
		for patient := range prefetched(patients) {
			for _, record := range patient.Records {
				if d := m.decideAbout(subjects, action, patient, record); d.Allowed() && !yield(record, d) {
					return
				}
			}
		}
	}
}

// Horizon returns the next instant at which any decision about an actor may change, or zero.
func (w World) Horizon(who graph.Actor, action string, patients ...*graph.Vertex) time.Time {
	m := moment{World: w}
	subjects := m.subjects(who)
	m.patientsNear(subjects)
	for _, patient := range patients {
		for _, record := range patient.Records {
			m.decideAbout(subjects, action, patient, record)
		}
	}
	return m.horizon
}

// PatientsNear walks outward from an actor to every patient of whom they might reach a record.
func (w World) PatientsNear(who graph.Actor) []*graph.Vertex {
	m := moment{World: w}
	return m.patientsNear(m.subjects(who))
}

func (m *moment) patientsNear(subjects []subject) []*graph.Vertex {
	if len(subjects) == 0 {
		return nil
	}
	if pass := subjects[0].pass; pass != nil {
		return []*graph.Vertex{m.Graph.Vertex(pass.Patient)}
	}
	self := subjects[0].vertex
	var near vertexSet
	for _, s := range subjects {
		if s.isOpen() && !s.Role.NoRow {
			for _, ref := range s.Institution.Charts {
				near.add(m.Graph.At(ref))
			}
		}
	}
	near.add(self)
	near.add(m.follow(self, []ontology.Step{{Relation: ontology.ActsFor}}, false)...)
	for _, path := range m.Ontology.CarePaths {
		near.add(m.follow(self, path.Steps, false)...)
	}
	for _, ref := range self.Charts {
		near.add(m.Graph.At(ref))
	}
	for _, grant := range m.grantsTo(&subjects[0].person) {
		if grant.Revoked.IsZero() && !m.over(grant.Period) {
			near.add(m.Graph.Vertex(grant.Patient))
		}
	}
	return slices.DeleteFunc(near.list, func(v *graph.Vertex) bool { return v.Kind != ontology.Patient })
}

func (m *moment) grantsTo(p *person) (grants []*graph.Grant) {
	var grantees vertexSet
	grantees.add(p.vertex)
	for _, ms := range p.memberships {
		grantees.add(slices.Collect(m.lineage(ms.unit))...)
	}
	for _, grantee := range grantees.list {
		grants = append(grants, grantee.Received...)
	}
	return grants
}

// GrantsTo returns every grant, live or not, to a person or to a group that they belong to.
func (w World) GrantsTo(v *graph.Vertex) []*graph.Grant {
	m := moment{World: w}
	p := m.person(v)
	return m.grantsTo(&p)
}

// Reachers returns the decision for each person who may act on a record.
func (w World) Reachers(action string, record *graph.Record) []Decision {
	m := moment{World: w}
	patient := w.Graph.Vertex(record.Patient)
	var near vertexSet
	near.add(patient, w.Graph.Vertex(record.Author))
	near.add(m.follow(patient, []ontology.Step{{Relation: ontology.ActsFor}}, true)...)
	for _, path := range w.Ontology.CarePaths {
		near.add(m.follow(patient, path.Steps, true)...)
	}
	for _, grant := range patient.Grants {
		if grant.Revoked.IsZero() && m.holds(grant.Period) {
			near.add(m.peopleOf(w.Graph.Vertex(grant.Grantee))...)
		}
	}
	for _, emergency := range patient.Emergencies {
		near.add(w.Graph.Vertex(emergency.Opener.Person))
	}
	for _, c := range patient.Collaborations {
		for _, member := range c.Members {
			near.add(w.Graph.Vertex(member.Person))
		}
	}
	if holder := w.Graph.Vertex(record.Holder); holder.Rules != nil && holder.Rules.Open {
		near.add(m.peopleOf(holder)...)
	}
	for _, pass := range patient.Passes {
		near.list = append(near.list, Bearer(pass))
	}
	allowed, r := make([]Decision, 0, len(near.list)), new(room)
	for candidate := range prefetched(near.list) {
		if d := m.decideAbout(m.subjectsIn(r, graph.Actor{Person: candidate.ID}, candidate), action, patient, record); d.Allowed() {
			allowed = append(allowed, d)
		}
	}
	return allowed
}

// peopleOf returns a person, or the members of a unit and of the units below it.
func (m *moment) peopleOf(v *graph.Vertex) []*graph.Vertex {
	if !v.Kind.IsUnit() {
		return []*graph.Vertex{v}
	}
	var people vertexSet
	for _, unit := range append(m.follow(v, []ontology.Step{{Relation: ontology.PartOf, Repeats: true}}, true), v) {
		for _, edge := range unit.In(ontology.MemberOf) {
			if m.holds(edge.Period) {
				people.add(m.Graph.At(edge.Far))
			}
		}
	}
	return people.list
}

// PeopleOf returns a person, or the members of a unit and of the units below it.
func (w World) PeopleOf(v *graph.Vertex) []*graph.Vertex { return (&moment{World: w}).peopleOf(v) }
