package access

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// Standing is what the structure and the matrix give a member of staff in one position.
type Standing struct {
	// Patients are those to whom a care path leads.
	Patients []*graph.Vertex
	// Open is set where membership alone leads to every patient of the institution.
	Open bool
	Row  *ontology.Row
	// Until is the next instant at which this may change, or zero.
	Until time.Time
}

// Exceeds reports whether the standing has anything that the other lacks.
func (s Standing) Exceeds(other Standing) bool {
	known := map[string]bool{}
	for _, patient := range other.Patients {
		known[patient.ID] = true
	}
	for segment, actions := range s.Row.Actions {
		if slices.ContainsFunc(actions, func(action string) bool { return !other.Row.Gives(action, segment) }) {
			return true
		}
	}
	return s.Open && !other.Open || s.Row.Ceiling > other.Row.Ceiling || s.Row.OwnWardCeiling > max(other.Row.OwnWardCeiling, other.Row.Ceiling) ||
		slices.ContainsFunc(s.Patients, func(patient *graph.Vertex) bool { return !known[patient.ID] })
}

// CarePaths returns, by its name, the links of each care path that leads from a position to a
// patient, whatever the shift, the matrix and the patient's choices.
func (w World) CarePaths(who graph.Actor, patient *graph.Vertex) map[string][]*graph.Link {
	m, paths := moment{World: w, anyHour: true}, map[string][]*graph.Link{}
	for _, s := range m.subjects(who) {
		for _, path := range w.Ontology.CarePaths {
			if walk := (careWalk{subject: &s, patient: patient, record: &graph.Record{}, tracing: true}); s.Role != nil && walk.leadsTo(patient, path.Steps, 0) {
				paths[path.Name] = walk.trace
			}
		}
	}
	return paths
}

// StandingOf takes no notice of shifts, records, blocks or grants. It is for judging a change
// before there are records, and for showing its effect to those who must not learn of them.
func (w World) StandingOf(who graph.Actor) (standing Standing) {
	m := moment{World: w, anyHour: true}
	subjects := m.subjects(who)
	if len(subjects) != 1 || subjects[0].Role == nil || subjects[0].Role.NoRow {
		return Standing{Row: &ontology.Row{}, Until: m.horizon}
	}
	s := &subjects[0]
	var patients vertexSet
	for _, path := range w.Ontology.CarePaths {
		if path.ChosenByPatient {
			continue
		}
		for _, patient := range m.follow(s.vertex, path.Steps, false) {
			if walk := (careWalk{subject: s, patient: patient, record: &graph.Record{}}); walk.leadsTo(patient, path.Steps, 0) {
				patients.add(patient)
			}
		}
	}
	return Standing{Patients: patients.list, Open: s.isOpen(), Row: s.ownRow(), Until: m.horizon}
}
