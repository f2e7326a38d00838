package fhirgraph

import (
	"maps"
	"slices"

	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// findDepartments decides which missing organisations that are named by an identifier alone are parts
// of a known institution. The wards that they use tell best. Failing those, a mere provider of
// encounters is taken for a part of the institution that would hold them if none were named.
func (p *planner) findDepartments() {
	byWards, byDefault, standsAlone := map[string]map[string]bool{}, map[string]map[string]bool{}, map[string]bool{}
	note := func(to map[string]map[string]bool, identifier, institution string) {
		if institution != "" && to[identifier] == nil {
			to[identifier] = map[string]bool{}
		}
		if institution != "" {
			to[identifier][institution] = true
		}
	}
	for _, r := range p.resources {
		ref := r.Organization
		if ref == nil || !isBareIdentifier(ref) {
			continue
		}
		if _, result := p.find(r, ref, fhir.Organization); result != missing {
			continue
		}
		for i := range r.Locations {
			note(byWards, ref.Identifier, p.knownOwner(r, &r.Locations[i].Reference))
		}
		stored := p.Graph.Vertex(p.standInID(fhir.Organization, ref.Identifier))
		if r.Type != fhir.Encounter || ref.Searched || stored != nil && len(stored.In(ontology.MemberOf)) > 0 {
			standsAlone[ref.Identifier] = true
		} else {
			note(byDefault, ref.Identifier, p.defaultHolder(r))
		}
	}
	for identifier, institutions := range byDefault {
		if byWards[identifier] == nil && !standsAlone[identifier] {
			byWards[identifier] = institutions
		}
	}
	for identifier, institutions := range byWards {
		if len(institutions) == 1 {
			p.departments[identifier] = slices.Collect(maps.Keys(institutions))[0]
		}
	}
}

func isBareIdentifier(ref *fhir.Reference) bool {
	return ref.ID == "" && ref.URN == "" && ref.Identifier != ""
}

// knownOwner returns the real institution that a location belongs to, or "".
func (p *planner) knownOwner(from *fhir.Resource, ref *fhir.Reference) string {
	for depth := 0; ref != nil && depth < maxDepth; depth++ {
		location, _ := p.find(from, ref, fhir.Location)
		if location.resource == nil {
			return p.ifReal(p.institutionOf(location.id))
		}
		if owner := p.knownManager(location.resource); owner != "" {
			return owner
		}
		from, ref = location.resource, location.resource.PartOf
	}
	return ""
}

// defaultHolder returns the real institution that the operator named or that manages the patient, or "".
func (p *planner) defaultHolder(r *fhir.Resource) string {
	if p.named != "" || len(r.Subjects) == 0 {
		return p.named
	}
	patient, _ := p.find(r, &r.Subjects[0], fhir.Patient)
	if patient.resource != nil {
		return p.knownManager(patient.resource)
	}
	return p.ifReal(p.registrarOf(patient.id))
}

func (p *planner) knownManager(r *fhir.Resource) string {
	if r.Organization == nil {
		return ""
	}
	manager, _ := p.find(r, r.Organization, fhir.Organization)
	return p.ifReal(p.institutionOf(manager.id))
}

// ifReal returns "" for a placeholder.
func (p *planner) ifReal(id string) string {
	if node := p.nodeOf(id); node == nil || node.Placeholder {
		return ""
	}
	return id
}
