package fhirgraph

import (
	"cmp"
	"encoding/json"

	"github.com/wardmesh/wardmesh/internal/content"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

// contentOf returns what the store is to keep of a resource, or nil at a site that keeps no content.
func (p *planner) contentOf(r *fhir.Resource) *content.Kept {
	if !p.options.KeepContent || r.JSON == nil {
		return nil
	}
	kept := &content.Kept{Resource: r.JSON, Partial: r.Subsetted, Targets: map[string]string{}, Included: map[string]json.RawMessage{}}
	for key, included := range p.includedIn(r) {
		if included.JSON != nil {
			kept.Included[key] = included.JSON
		}
	}
	for i := range r.Mentions {
		if id := p.targetOf(r, &r.Mentions[i].Reference); id != "" {
			kept.Targets[r.Mentions[i].Key] = id
		}
	}
	return kept
}

// targetOf returns the id of the node or record that a reference means, or will mean once that is
// imported. It makes no placeholder and gives no warning, since nobody's access depends on it.
func (p *planner) targetOf(from *fhir.Resource, ref *fhir.Reference) string {
	resourceType := ref.Type
	if named := p.byURN[ref.URN]; resourceType == "" && len(named) == 1 {
		resourceType = named[0].Type
	}
	t, result := p.find(from, ref, resourceType)
	switch id := cmp.Or(ref.ID, fhir.IDOfURN(ref.URN)); {
	case resourceType == "" || isShared(resourceType):
		return ""
	case result == found && resourceType == fhir.PractitionerRole:
		if t.resource == nil || t.resource.Practitioner == nil {
			return p.roleHolders[t.id]
		}
		staff, _ := p.find(t.resource, t.resource.Practitioner, fhir.Practitioner)
		return staff.id
	case result == found && resourceType == fhir.CareTeam:
		return t.id + "/record" // The node has a neutral name, and the record the real one.
	case result == found:
		return t.id
	case result == missing && id != "" && !ref.Astray && !p.isForeign(from, ref) && nodeKinds[resourceType] == nil:
		return p.recordIDFor(resourceType, id)
	}
	return ""
}
