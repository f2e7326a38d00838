package fhirgraph

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// visit is an encounter, from this input or an earlier one.
type visit struct {
	id, patient string
	start       time.Time
	// provider is the service provider's institution, and host that of the locations. Either may be "".
	provider, host string
	stays          []stay
}

// stay is the time that a patient spent in one ward.
type stay struct {
	*fhir.Involvement
	ward string
}

// endless says how long an encounter of each status is taken to last if it has no end.
// Of the statuses that are not here, only in-progress gives access.
var endless = map[string]time.Duration{
	"arrived": 24 * time.Hour, "triaged": 24 * time.Hour, "onleave": 24 * time.Hour, "finished": 0, "unknown": 0,
}

const inProgress = "in-progress"

// bystanders are the types of participant who do not treat: referrer, escort, contacts, translator.
var bystanders = []string{"REF", "ESC", "CALLBCK", "emergency", "translator"}

func (p *planner) addEncounters() {
	for r := range p.each(fhir.Encounter) {
		patient, _ := p.patientOf(r)
		if patient == "" {
			continue
		}
		v := p.visitOf(r, patient)
		p.visits[v.id] = v
		if !p.tookPlace(r) {
			continue
		}
		p.charts[patient] = append(p.charts[patient], v)
		if p.soundPeriod(r) {
			p.drawCare(r, v)
		}
	}
}

func (p *planner) visitOf(r *fhir.Resource, patient string) *visit {
	v := &visit{id: p.idOf(r), patient: patient, start: r.Period.From, provider: p.statedInstitution(r)}
	for i := range r.Locations {
		location := &r.Locations[i]
		ward := p.node(r, &location.Reference, fhir.Location)
		switch owner := p.institutionOf(ward); {
		case ward == "" || location.Status == "planned" || location.Status == "reserved":
		case owner != "" && v.provider != "" && owner != v.provider:
			p.warn(foreignWard, r, &location.Reference)
		default:
			v.stays, v.host = append(v.stays, stay{location, ward}), cmp.Or(v.host, owner)
		}
	}
	if department := p.node(r, r.Organization, fhir.Organization); len(v.stays) == 0 && p.kindOf(department) == ontology.Ward {
		v.stays = []stay{{&fhir.Involvement{}, department}}
	}
	return v
}

func (p *planner) tookPlace(r *fhir.Resource) bool {
	_, began := endless[r.Status]
	began = began || r.Status == inProgress
	if !began && !r.InError && r.Status != "planned" && r.Status != "cancelled" {
		p.warn(unknownStatus, r, nil)
	}
	return began
}

func (p *planner) drawCare(r *fhir.Resource, v *visit) {
	institution := func() string {
		if stated := cmp.Or(v.provider, v.host); stated != "" {
			return stated
		}
		return p.holderOf(r, v.patient).institution
	}
	for _, s := range v.stays {
		period, held := p.span(r, s.Period)
		// A bed that has been left is not held open by the encounter going on.
		if held && (s.Status != "completed" || !period.Until.IsZero()) {
			owner := cmp.Or(p.institutionOf(s.ward), institution())
			p.draw(r, graph.Link{Source: v.patient, Relation: ontology.AdmittedTo, Target: s.ward, Period: period, Institution: owner})
		}
	}
	for i := range r.Participants {
		participant := &r.Participants[i]
		if isBystander(participant) {
			continue
		}
		who, active := p.carer(r, &participant.Reference)
		if period, held := p.span(r, participant.Period); active && held {
			if !period.Until.IsZero() {
				period.Until = period.Until.Add(p.options.FollowUp).Truncate(time.Millisecond)
			}
			p.draw(r, graph.Link{Source: who.staff, Relation: ontology.Treats, Target: v.patient, Period: period, Institution: institution()})
		}
	}
}

// span returns the time that a part of an encounter took. It is open-ended only while in progress.
func (p *planner) span(r *fhir.Resource, part graph.Period) (period graph.Period, held bool) {
	period = r.Period.Intersect(part)
	switch {
	case !period.Until.IsZero() || r.Status == inProgress:
	case period.From.IsZero():
		p.warn(undated, r, nil)
		return period, false
	default:
		p.warn(unended, r, nil)
		period.Until = period.From.Add(endless[r.Status])
	}
	return period, !isReversed(period)
}

func isBystander(participant *fhir.Involvement) bool {
	treats := func(role fhir.Concept) bool {
		return !slices.ContainsFunc(role.Codings, func(c fhir.Coding) bool { return slices.Contains(bystanders, c.Code) })
	}
	return len(participant.Roles) > 0 && !slices.ContainsFunc(participant.Roles, treats)
}
