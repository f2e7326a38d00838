package fhirgraph

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// maxDepth bounds the walks up a hierarchy.
const maxDepth = 256

// placeUnits puts sub-organisations and locations under their parents.
func (p *planner) placeUnits() {
	for _, r := range p.resources {
		if r.Type != fhir.Organization && r.Type != fhir.Location {
			continue
		}
		if current := p.currentPlace(p.idOf(r)); current != nil && current.Origin == p.qualify(r.Key()) {
			p.parents[p.idOf(r)] = ""
		}
	}
	for r := range p.each(fhir.Organization) {
		if parent := p.partOf(r); parent != "" && p.kindOf(p.idOf(r)) == ontology.Ward {
			p.place(r, p.idOf(r), parent)
		}
	}
	p.findDepartments()
	p.placeLocations()
	p.markRooms()
	// Only now is the top of every ward's line known.
	for i := range p.batch.Links {
		p.batch.Links[i].Institution = p.institutionOf(p.batch.Links[i].Target)
	}
}

// partOf returns the id of what an Organization or Location says it is part of, or "".
func (p *planner) partOf(r *fhir.Resource) string {
	above := r
	for range maxDepth {
		if above = p.resourceAbove(above); above == nil {
			break
		}
		if above == r {
			p.warn(partOfCycle, r, nil)
			return ""
		}
	}
	return p.node(r, r.PartOf, r.Type)
}

func (p *planner) resourceAbove(r *fhir.Resource) *fhir.Resource {
	if r.PartOf == nil {
		return nil
	}
	above, _ := p.find(r, r.PartOf, r.Type)
	return above.resource
}

// place draws a unit's partOf link. It leaves alone what an administrator has arranged.
func (p *planner) place(from *fhir.Resource, unit, parent string) {
	origin := unit
	if p.idOf(from) == unit {
		origin = p.qualify(from.Key())
	}
	current := p.currentPlace(unit)
	// A placeholder's link has the unit's id as its origin, and passes to the real resource.
	imported := current != nil && (current.Origin == origin || current.Origin == unit)
	switch {
	case current != nil && !imported:
		if current.Target != parent {
			p.warn(secondParent, from, nil)
		}
		return
	case p.isWithin(parent, unit):
		p.warn(partOfCycle, from, nil)
		if current == nil || p.isWithin(current.Target, unit) {
			return
		}
		parent = current.Target
	}
	link := graph.Link{Source: unit, Relation: ontology.PartOf, Target: parent}
	if imported && current.Target == parent {
		link = *current
	} else {
		var allowed bool
		if link.From, allowed = p.freeFrom(unit, parent); !allowed {
			return
		}
		link.ID = opaque(unit, link.Relation, parent, link.From.Format(time.RFC3339Nano))
	}
	link.Origin, link.Institution = origin, p.institutionOf(parent)
	p.restated[unit], p.parents[unit] = true, parent
	p.batch.Links = append(p.batch.Links, link)
}

// freeFrom returns the time from which a unit can have a new parent without a second parent or a
// cycle in its past. It is not allowed back under a parent that someone took it from.
func (p *planner) freeFrom(unit, parent string) (from time.Time, allowed bool) {
	for _, edge := range p.storedPlaces(unit) {
		if edge.EndedBy != nil && edge.Target == parent {
			return from, false
		}
		from = p.Now
	}
	if p.wasEverWithin(parent, unit, map[string]bool{}) {
		from = p.Now
	}
	return from, true
}

func (p *planner) storedPlaces(unit string) []graph.Edge {
	if v := p.Graph.Vertex(unit); v != nil {
		return v.Out(ontology.PartOf)
	}
	return nil
}

// currentPlace returns a unit's stored partOf link that is not over, or nil.
func (p *planner) currentPlace(unit string) (current *graph.Link) {
	for _, edge := range p.storedPlaces(unit) {
		if !edge.Over(p.Now) && !edge.Empty() && (current == nil || edge.Origin == "") {
			current = edge.Link
		}
	}
	return current
}

func (p *planner) parentOf(unit string) string {
	if parent, planned := p.parents[unit]; planned {
		return parent
	}
	for _, edge := range p.storedPlaces(unit) {
		if edge.Holds(p.Now) {
			return edge.Target
		}
	}
	return ""
}

// firstAbove returns the unit, or the nearest one above it, that is wanted, or "".
func (p *planner) firstAbove(unit string, wanted func(string) bool) string {
	for depth := 0; unit != "" && depth < maxDepth; depth++ {
		if wanted(unit) {
			return unit
		}
		unit = p.parentOf(unit)
	}
	return ""
}

func (p *planner) isWithin(unit, group string) bool {
	return p.firstAbove(unit, func(id string) bool { return id == group }) != ""
}

func (p *planner) wasEverWithin(unit, group string, seen map[string]bool) bool {
	if unit == "" || unit == group || seen[unit] {
		return unit == group
	}
	seen[unit] = true
	return p.wasEverWithin(p.parents[unit], group, seen) ||
		slices.ContainsFunc(p.storedPlaces(unit), func(edge graph.Edge) bool { return p.wasEverWithin(edge.Target, group, seen) })
}

// institutionOf returns the institution that a unit is or belongs to after the import, or "".
func (p *planner) institutionOf(unit string) string {
	return p.firstAbove(unit, func(id string) bool { return p.kindOf(id) == ontology.Institution })
}

// statedInstitution returns the institution of a resource's provider, manager or employer, or "".
func (p *planner) statedInstitution(r *fhir.Resource) string {
	return p.institutionOf(p.node(r, r.Organization, fhir.Organization))
}
