package fhirgraph

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

const (
	unknownInstitutionID   = "unknown-institution"
	unknownInstitutionName = "Unknown institution"
)

// placeholder returns the id of the node that stands in for a reference's missing target.
// Where it can, it takes the id that the real resource will have.
func (p *planner) placeholder(from *fhir.Resource, ref *fhir.Reference, resourceType string) string {
	if institution := p.departments[ref.Identifier]; institution != "" && resourceType == fhir.Organization && isBareIdentifier(ref) {
		p.warn(departmentTaken, from, ref)
		return institution
	}
	node := graph.Node{Kind: nodeKinds[resourceType][0], Placeholder: true}
	switch id := cmp.Or(ref.ID, fhir.IDOfURN(ref.URN)); {
	case p.isForeign(from, ref) || ref.Astray:
		node.ID = p.standInID(resourceType, cmp.Or(ref.Server, from.Server)+"/"+id)
	case id != "":
		node.ID = p.qualify(resourceType + "/" + id)
	case ref.Identifier != "":
		node.ID, node.Identifiers = p.standInID(resourceType, ref.Identifier), []string{ref.Identifier}
	default:
		node.ID = p.standInID(resourceType, ref.URN)
	}
	if !p.isFree(resourceType, node.ID) {
		p.warn(referenceMistyped, from, ref)
		return ""
	}
	if stored := p.Graph.Vertex(node.ID); stored != nil {
		if !stored.Placeholder {
			return node.ID
		}
		node.Kind = stored.Kind
	}
	unknown := "Unknown " + lowerTitle(resourceType) + " " + opaque(node.ID)[:6]
	node.Name = cmp.Or(ref.Display, unknown)
	switch earlier := p.nodes[node.ID]; {
	case earlier == nil:
		p.nodes[node.ID] = &node
		p.warn(fmt.Sprintf(placeholderMade, resourceType), from, ref)
	case earlier.Name == unknown:
		earlier.Name = node.Name
	}
	return node.ID
}

func (x *index) standInID(resourceType, knownBy string) string {
	return x.qualify(resourceType + "/ref-" + opaque(knownBy))
}

// takeOverPlaceholders lets each resource that has no node yet become the placeholder that an
// earlier import made for it, unless another resource has as good a claim.
func (x *index) takeOverPlaceholders(resources []*fhir.Resource) {
	claims := map[string]int{}
	for _, id := range x.aliases {
		claims[id]++
	}
	candidates := map[*fhir.Resource][]string{}
	for _, r := range resources {
		if _, isNode := nodeKinds[r.Type]; isNode && !r.Deleted {
			candidates[r] = x.placeholdersFor(r)
			claims[x.qualify(r.Key())]++
			for _, id := range candidates[r] {
				claims[id]++
			}
		}
	}
	for _, r := range resources {
		own := slices.DeleteFunc(candidates[r], func(id string) bool { return claims[id] > 1 })
		if len(own) > 0 && x.stored.Vertex(x.idOf(r)) == nil {
			x.aliases[x.qualify(r.Key())], own = own[0], own[1:]
		}
		if len(own) > 0 {
			x.twinned = append(x.twinned, r)
		}
	}
}

// placeholdersFor returns the stored placeholders that may stand for a resource under an id other
// than its own.
func (x *index) placeholdersFor(r *fhir.Resource) (ids []string) {
	for _, knownBy := range slices.Concat(r.Identifiers, []string{r.Server + "/" + r.ID}) {
		if id := x.standInID(r.Type, knownBy); x.stored.Vertex(id) != nil {
			ids = append(ids, id)
		}
	}
	for _, urn := range r.URNs {
		v := x.stored.Vertex(x.qualify(r.Type + "/" + fhir.IDOfURN(urn)))
		if v != nil && v.Placeholder && v.ID != x.qualify(r.Key()) {
			ids = append(ids, v.ID)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// fallbackInstitution returns the institution that the operator named, or else a placeholder.
func (p *planner) fallbackInstitution(r *fhir.Resource) string {
	if p.named != "" {
		return p.named
	}
	id := p.qualify(unknownInstitutionID)
	p.nodes[id] = &graph.Node{ID: id, Kind: ontology.Institution, Name: unknownInstitutionName, Placeholder: true}
	p.warn(holderUnknown, r, nil)
	return id
}
