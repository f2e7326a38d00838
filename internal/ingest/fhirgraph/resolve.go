package fhirgraph

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

// outcome is how the search for a reference's target ended.
type outcome int

const (
	found outcome = iota
	missing
	ambiguous
	mistyped
	// vague references give at most a name, which is never matched.
	vague
)

var outcomeWarnings = map[outcome]string{
	missing: referenceMissing, ambiguous: referenceAmbiguous, mistyped: referenceMistyped, vague: referenceVague,
}

// find looks for a reference's target among the given types: by its address, then by its identifier.
func (x *index) find(from *fhir.Resource, ref *fhir.Reference, types ...string) (target, outcome) {
	if ref.Type != "" {
		if !slices.Contains(types, ref.Type) {
			return target{}, mistyped
		}
		types = []string{ref.Type}
	}
	if ref.ID == "" && ref.URN == "" && ref.Identifier == "" {
		return target{}, vague
	}
	matches := x.byAddress(from, ref, types)
	if len(matches) == 0 && ref.Identifier != "" {
		for _, resourceType := range types {
			matches = append(matches, x.byIdentifier[typedIdentifier{resourceType, ref.Identifier}]...)
		}
	}
	switch {
	case len(matches) == 0:
		return target{}, missing
	case slices.ContainsFunc(matches[1:], func(other target) bool { return !x.shareAChart(matches[0], other) }):
		return target{}, ambiguous
	case !slices.Contains(types, matches[0].resourceType):
		return target{}, mistyped
	}
	return matches[0], found
}

// shareAChart holds for two patients who have been merged or joined.
func (x *index) shareAChart(a, b target) bool {
	return a.resourceType == fhir.Patient && b.resourceType == fhir.Patient && x.chartOf(a.id) == x.chartOf(b.id)
}

// chartOf returns the patient who has someone's chart, which is themselves unless they were merged.
func (x *index) chartOf(patient string) string {
	if v := x.stored.Vertex(patient); v != nil {
		return identity.ChartOf(x.stored, v).ID
	}
	return patient
}

func (x *index) byAddress(from *fhir.Resource, ref *fhir.Reference, types []string) (matches []target) {
	for _, r := range x.byURN[ref.URN] {
		matches = append(matches, target{r.Type, x.idOf(r), r})
	}
	id := cmp.Or(ref.ID, fhir.IDOfURN(ref.URN))
	if len(matches) > 0 || id == "" || ref.Astray || x.isForeign(from, ref) {
		return matches
	}
	for _, resourceType := range types {
		key := resourceType + "/" + id
		if r := x.byKey[key]; r != nil || x.isStored(resourceType, x.idFor(key)) {
			matches = append(matches, target{resourceType, x.idFor(key), r})
		}
	}
	return matches
}

func (x *index) isStored(resourceType, id string) bool {
	switch resourceType {
	case fhir.Encounter:
		return x.stored.Record(id) != nil
	case fhir.PractitionerRole:
		return x.roleHolders[id] != ""
	}
	v := x.stored.Vertex(id)
	return v != nil && !v.Placeholder && x.isFree(resourceType, id)
}

// isForeign reports whether the input shows that a literal reference means another server's
// resource, and not the one here with the same id.
func (x *index) isForeign(from *fhir.Resource, ref *fhir.Reference) bool {
	server := cmp.Or(ref.Server, from.Server)
	if server == "" || ref.ID == "" {
		return false
	}
	if local := x.byKey[ref.Type+"/"+ref.ID]; local != nil && local.Server != "" {
		return local.Server != server
	}
	return !x.servers[server] || from.Server != "" && from.Server != server
}

// node returns the id of the node that a reference leads to, making a placeholder for a missing
// one. It returns "" for a nil reference, and with a warning for one that cannot be followed.
func (p *planner) node(from *fhir.Resource, ref *fhir.Reference, resourceType string) string {
	if ref == nil {
		return ""
	}
	t, result := p.find(from, ref, resourceType)
	if result == missing {
		return p.placeholder(from, ref, resourceType)
	}
	if result != found {
		p.warn(outcomeWarnings[result], from, ref)
	}
	return t.id
}

// patientOf returns the id of the one patient that a resource is about, or else "" and the reason
// to give. There is no reason if it is about something other than a patient.
func (p *planner) patientOf(r *fhir.Resource) (patient, reason string) {
	for i := range r.Subjects {
		switch t, result := p.find(r, &r.Subjects[i], fhir.Patient); {
		case result == mistyped, result != found && r.Subjects[i].Casual && r.Subjects[i].Type != fhir.Patient:
		case result != found:
			return "", patientMissing
		case patient != "" && p.chartOf(patient) != p.chartOf(t.id):
			return "", severalPatients
		default:
			patient = t.id
		}
	}
	return patient, ""
}

// member is a practitioner as a reference names them.
type member struct {
	staff string
	// role is the id of the PractitionerRole by which they were named, or "".
	role string
	// lapsed is set if they, or that role, are inactive.
	lapsed bool
}

// memberOf follows a reference that may lead to staff. It gives the zero member, silently, for
// anyone else, and a placeholder only where the reference can be taken to mean a Practitioner.
func (p *planner) memberOf(from *fhir.Resource, ref *fhir.Reference) (m member, result outcome) {
	t, result := p.find(from, ref, fhir.Practitioner, fhir.PractitionerRole, fhir.RelatedPerson, fhir.Patient, fhir.Organization)
	switch {
	case result == missing && (ref.Type == fhir.Practitioner || ref.Type == "" && from.Type == fhir.Encounter):
		m.staff, result = p.placeholder(from, ref, fhir.Practitioner), found
	case result != found && ref.Type != "" && ref.Type != fhir.Practitioner && ref.Type != fhir.PractitionerRole:
		result = mistyped
	case t.resourceType == fhir.Practitioner:
		m.staff = t.id
	case t.resourceType == fhir.PractitionerRole && t.resource != nil:
		m = member{p.node(t.resource, t.resource.Practitioner, fhir.Practitioner), t.id, t.resource.Inactive || p.isMisunderstood(t.resource)}
	case t.resourceType == fhir.PractitionerRole:
		// It can be restated without being in the index only by a deletion.
		m = member{p.roleHolders[t.id], t.id, p.restated[t.id]}
	}
	m.lapsed = m.lapsed || p.hasLeft(m.staff)
	return m, result
}

// carer is memberOf for a participant, where a reference that leads nowhere costs someone access.
// It reports whether there is an active practitioner.
func (p *planner) carer(from *fhir.Resource, ref *fhir.Reference) (member, bool) {
	m, result := p.memberOf(from, ref)
	if result != found && result != mistyped {
		p.warn(outcomeWarnings[result], from, ref)
	}
	return m, m.staff != "" && !m.lapsed
}
