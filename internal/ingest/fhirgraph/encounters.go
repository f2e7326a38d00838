package fhirgraph

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// visit is an encounter, from this input or an earlier one.
type visit struct {
	id, patient string
	// resource is nil for one from an earlier import.
	resource *fhir.Resource
	// ends is zero while it goes on. It is never later than the end of what it is part of.
	start, ends time.Time
	// provider is the service provider's institution, and host that of the locations. Either may be "".
	provider, host string
	stays          []stay
	// staysAround are those of the encounter that it is part of.
	staysAround []stay
}

// stay is the time that a patient spent in one ward.
type stay struct {
	*fhir.Involvement
	ward string
}

// bystanders are the types of participant who do not treat: referrer, escort, contacts, translator.
var bystanders = []string{"REF", "ESC", "CALLBCK", "emergency", "translator"}

func (p *planner) addEncounters() {
	for r := range p.each(fhir.Encounter) {
		v := p.visitOf(r)
		if v == nil || !p.tookPlace(r) {
			continue
		}
		p.charts[v.patient] = append(p.charts[v.patient], v)
		if p.soundPeriod(r) {
			p.drawCare(r, v)
			p.noteIfStale(r, v)
		}
	}
}

// visitOf returns nil for an encounter whose patient is not known.
func (p *planner) visitOf(r *fhir.Resource) *visit {
	patient, _ := p.patientOf(r)
	if known := p.visits[p.idOf(r)]; known != nil || patient == "" {
		return known
	}
	v := &visit{id: p.idOf(r), resource: r, patient: patient, start: r.Period.From, ends: p.endOf(r, patient)}
	p.visits[v.id] = v // Noted first, so that a circle of partOf ends here.
	whole := &visit{}
	if r.PartOf != nil {
		whole, _ = p.visitNamed(r, r.PartOf, patient)
	}
	v.ends, v.provider = access.Earliest(v.ends, whole.ends), whole.provider
	// A part has the holder of the whole, unless another real institution has provided it.
	if own, _ := p.find(r, cmp.Or(r.Organization, &fhir.Reference{}), fhir.Organization); own.id != "" || v.provider == "" {
		v.provider = cmp.Or(p.statedInstitution(r), v.provider)
	}
	p.addStays(r, v)
	if v.host, v.staysAround = cmp.Or(whole.host, v.host), whole.stays; len(whole.stays) == 0 {
		v.staysAround = whole.staysAround
	}
	return v
}

func (p *planner) addStays(r *fhir.Resource, v *visit) {
	for i := range r.Locations {
		location := &r.Locations[i]
		ward := p.wardOf(p.node(r, &location.Reference, fhir.Location))
		switch owner := p.institutionOf(ward); {
		// The ward that keeps a bed free for a patient on leave still cares for them.
		case ward == "" || location.Status == "planned" || location.Status == "reserved" && r.Status != onLeave:
		case p.anyUnknown(r, location.Modifiers):
		case owner != "" && v.provider != "" && owner != v.provider:
			p.warn(foreignWard, r, &location.Reference)
		default:
			v.stays, v.host = append(v.stays, stay{location, ward}), cmp.Or(v.host, owner)
		}
	}
	if department, _ := p.find(r, cmp.Or(r.Organization, &fhir.Reference{}), fhir.Organization); len(v.stays) == 0 && p.kindOf(department.id) == ontology.Ward {
		v.stays = []stay{{&fhir.Involvement{}, department.id}}
	}
}

func (p *planner) tookPlace(r *fhir.Resource) bool {
	began := slices.Contains(begun, r.Status)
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
		if period, held := v.staySpan(r, s); held {
			owner := cmp.Or(p.institutionOf(s.ward), institution())
			p.draw(r, graph.Link{Source: v.patient, Relation: ontology.AdmittedTo, Target: s.ward, Period: period, Institution: owner})
		}
	}
	for i := range r.Participants {
		participant := &r.Participants[i]
		if isBystander(participant) || p.anyUnknown(r, participant.Modifiers) {
			continue
		}
		who, active := p.carer(r, &participant.Reference)
		if period, held := v.span(participant.Period); active && held {
			period.Until = p.withFollowUp(period.Until)
			p.draw(r, graph.Link{Source: who.staff, Relation: ontology.Treats, Target: v.patient, Period: period, Institution: institution()})
		}
	}
}

func isBystander(participant *fhir.Involvement) bool {
	treats := func(role fhir.Concept) bool {
		return !slices.ContainsFunc(role.Codings, func(c fhir.Coding) bool { return slices.Contains(bystanders, c.Code) })
	}
	return len(participant.Roles) > 0 && !slices.ContainsFunc(participant.Roles, treats)
}
