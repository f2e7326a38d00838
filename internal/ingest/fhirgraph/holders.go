package fhirgraph

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

// holding is where a record is kept. Its ward may be "".
type holding struct{ institution, ward string }

// holderOf decides who holds the record of a resource. A stored holder gives way only to what the
// input states, never to a guess.
func (p *planner) holderOf(r *fhir.Resource, patient string) holding {
	v, lost := p.encounterOf(r, patient)
	stored := p.Graph.Record(p.recordID(r))
	institution := cmp.Or(v.provider, p.registrarOf(patient), p.named)
	if stored != nil && (institution == "" || lost) {
		institution = stored.Holder
	}
	if institution == "" {
		institution = p.guessHolder(r, patient, v)
	}
	ward := p.producingWard(r, v, institution)
	if stored != nil && stored.Holder == institution && (ward == "" || ward == p.wardOf(stored.ProducedIn)) {
		ward = stored.ProducedIn
	}
	return holding{institution, ward}
}

// encounterOf returns a resource's encounter, or else an empty one and whether one was named.
func (p *planner) encounterOf(r *fhir.Resource, patient string) (v *visit, lost bool) {
	if own := p.visits[p.idOf(r)]; own != nil {
		return own, false
	}
	if r.Encounter == nil {
		return &visit{}, false
	}
	return p.visitNamed(r, r.Encounter, patient)
}

// visitNamed returns the patient's encounter that a reference leads to, or else an empty one and whether it is lost.
func (p *planner) visitNamed(r *fhir.Resource, ref *fhir.Reference, patient string) (v *visit, lost bool) {
	t, result := p.find(r, ref, fhir.Encounter)
	switch {
	case t.resource != nil:
		v = p.visitOf(t.resource)
	case result == found:
		v = p.storedVisit(p.Graph.Record(t.id))
	case result == missing && ref.Identifier != "":
		v = p.storedVisit(p.storedEncounter(patient, p.keyOf(ref.Identifier)))
	}
	switch {
	case result == mistyped: // An EpisodeOfCare may stand in the same field.
		return &visit{}, false
	case v == nil:
		p.warn(encounterMissing, r, ref)
	case p.chartOf(v.patient) != p.chartOf(patient):
		p.warn(encounterOfOther, r, ref)
	default:
		return v, false
	}
	return &visit{}, true
}

// storedEncounter returns the record of the patient's encounter with that id or key, or nil.
func (p *planner) storedEncounter(patient, handle string) *graph.Record {
	if record := p.Graph.Record(handle); record != nil && p.typeOf(handle) == fhir.Encounter {
		return record
	}
	if chart := p.Graph.Vertex(p.chartOf(patient)); chart != nil {
		for _, record := range chart.Records {
			if record.Source != nil && slices.Contains(record.Source.Keys, handle) && p.typeOf(record.ID) == fhir.Encounter {
				return record
			}
		}
	}
	return nil
}

func (p *planner) storedVisit(record *graph.Record) *visit {
	if record == nil {
		return nil
	}
	v := &visit{id: record.ID, patient: record.Patient, start: record.Date}
	if record.Retracted || p.restated[record.ID] && p.visits[record.ID] == nil {
		v.ends = never
	} else if record.Source != nil {
		v.ends = access.Earliest(record.Source.Ends, p.endOfWhole(record, 0))
	}
	if record.Holder != p.qualify(unknownInstitutionID) {
		v.provider = record.Holder
	}
	if record.ProducedIn != "" {
		v.stays = []stay{{&fhir.Involvement{}, p.wardOf(record.ProducedIn)}}
	}
	return v
}

// guessHolder gives personal details and allergies to whoever saw the patient last, since care
// needs them. Anything else goes to an institution only if the patient has been to no other.
func (p *planner) guessHolder(r *fhir.Resource, patient string, own *visit) string {
	guess := own.host
	if visits := p.placedVisits(patient); own.id == "" && r.Encounter == nil && len(visits) > 0 {
		last := slices.MaxFunc(visits, func(a, b *visit) int { return cmp.Or(a.start.Compare(b.start), cmp.Compare(a.id, b.id)) })
		elsewhere := slices.ContainsFunc(visits, func(v *visit) bool { return v.institution() != last.institution() })
		if segment := segmentOf(r); !elsewhere || segment == access.Demographics || segment == allergies {
			guess = last.institution()
		}
	}
	if guess == "" {
		return p.fallbackInstitution(r)
	}
	p.warn(holderGuessed, r, nil)
	return guess
}

func (v *visit) institution() string { return cmp.Or(v.provider, v.host) }

// placedVisits returns the patient's encounters, new and stored, whose institution is known.
func (p *planner) placedVisits(patient string) []*visit {
	visits := slices.Clone(p.charts[patient])
	if stored := p.Graph.Vertex(p.chartOf(patient)); stored != nil {
		for _, record := range stored.Records {
			if !record.Retracted && !p.restated[record.ID] && p.typeOf(record.ID) == fhir.Encounter {
				visits = append(visits, p.storedVisit(record))
			}
		}
	}
	return slices.DeleteFunc(visits, func(v *visit) bool { return v.institution() == "" })
}

// producingWard returns the encounter's one ward, or the one that the patient was in at the
// record's date. In doubt it returns "", since a ward's physicians see more of its own records.
func (p *planner) producingWard(r *fhir.Resource, v *visit, holder string) string {
	stays := v.stays
	if len(stays) == 0 {
		stays = v.staysAround
	}
	ward := soleWard(stays, time.Time{})
	if ward == "" && r.Type != fhir.Encounter {
		ward = soleWard(stays, r.Date)
	}
	if p.institutionOf(ward) != holder {
		return ""
	}
	return ward
}

// soleWard considers all the stays if the instant is zero.
func soleWard(stays []stay, at time.Time) (ward string) {
	for _, s := range stays {
		switch {
		case !at.IsZero() && !s.Period.Holds(at):
		case ward != "" && ward != s.ward:
			return ""
		default:
			ward = s.ward
		}
	}
	return ward
}
