package access

import (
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
}

// StandingOf takes no notice of shifts, records, blocks or grants. It is for showing the effect of
// a change to someone who must not learn of those, and it decides nothing.
func (w World) StandingOf(who graph.Actor) (standing Standing) {
	m := moment{World: w, anyHour: true}
	subjects := m.subjects(who)
	if len(subjects) != 1 || subjects[0].Role == nil || subjects[0].Role.NoRow {
		return Standing{Row: &ontology.Row{}}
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
	return Standing{Patients: patients.list, Open: s.isOpen(), Row: s.ownRow()}
}
