package access

import (
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// strictlyPersonal is the sensitivity of the records that only the patient shares.
const strictlyPersonal = 5

// outgrown reports whether a record that staff shared has become more sensitive than they may read
// or share, and the patient has not approved it since. It does not ask whether they still care for
// the patient, since a grant is meant to outlast that.
func (m *moment) outgrown(grant *graph.Grant, item graph.Item, patient *graph.Vertex, record *graph.Record) bool {
	switch {
	case grant.Grantor.Role == "" || record.Sensitivity <= item.Sensitivity:
		return false
	case record.Sensitivity >= strictlyPersonal:
		return true
	case item.Parent != "":
		return false // The parent grant decides what they may read.
	}
	position := Position{m.Ontology.Roles.Get(grant.Grantor.Role), m.Graph.Vertex(grant.Grantor.Institution)}
	if position.Role == nil || position.Institution == nil {
		return true
	}
	grantor := subject{person: m.person(m.Graph.Vertex(grant.Grantor.Person)), Position: position}
	if grantor.withinCeiling(record) {
		return false
	}
	// Someone whom the patient chose has no ceiling.
	walk := careWalk{subject: &grantor, patient: patient, record: record}
	for i, path := range m.Ontology.CarePaths {
		if path.ChosenByPatient && walk.follows(i, path) {
			return false
		}
	}
	return true
}

// Outgrown reports whether one record of a grant waits for the patient because it has become too
// sensitive for the member of staff who shared it. No witness stands in for that answer.
func (w World) Outgrown(grant *graph.Grant, item graph.Item) bool {
	m := moment{World: w}
	return item.Consent != graph.Declined && m.outgrown(grant, item, w.Graph.Vertex(grant.Patient), w.Graph.Record(item.Record))
}

// Reopened returns one record of a grant as a request that nobody has answered.
func Reopened(item graph.Item) graph.Item {
	if item.Consent != graph.Asked || !item.WitnessedUntil.IsZero() {
		item.Consent, item.WitnessedUntil = graph.AskedAgain, time.Time{}
	}
	return item
}
