package fhirgraph

import (
	"maps"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// claim is the set of institutions that use a location, and the first resource to mention it.
type claim struct {
	institutions map[string]bool
	first        *fhir.Resource
}

// locationClaims finds out who uses each location, for those that do not say whose they are.
func (p *planner) locationClaims() map[string]*claim {
	claims := map[string]*claim{}
	use := func(from *fhir.Resource, ref *fhir.Reference, institution string) {
		for depth, user := 0, from; ref != nil && depth < maxDepth; depth++ {
			id := p.node(from, ref, fhir.Location)
			if claims[id] == nil {
				claims[id] = &claim{institutions: map[string]bool{}, first: user}
			}
			if institution != "" {
				claims[id].institutions[institution] = true
			}
			location, _ := p.find(from, ref, fhir.Location)
			if from = location.resource; from == nil || from.Organization != nil {
				return
			}
			ref = from.PartOf
		}
	}
	for _, r := range p.resources {
		if patient, _ := p.patientOf(r); !p.usable(r) || r.Type == fhir.Encounter && patient == "" {
			continue
		}
		if r.Type == fhir.Location {
			use(r, r.PartOf, p.statedInstitution(r))
		}
		for i := range r.Locations {
			use(r, &r.Locations[i].Reference, p.statedInstitution(r))
		}
	}
	delete(claims, "")
	return claims
}

func (p *planner) placeLocations() {
	claims := p.locationClaims()
	for _, id := range slices.Sorted(maps.Keys(claims)) {
		if node := p.nodes[id]; (node == nil || node.Placeholder) && len(p.storedPlaces(id)) == 0 {
			p.adopt(claims[id].first, id, claims[id])
		}
	}
	done := map[*fhir.Resource]bool{}
	var placeLocation func(r *fhir.Resource)
	placeLocation = func(r *fhir.Resource) {
		if r == nil || done[r] {
			return
		}
		done[r] = true
		placeLocation(p.resourceAbove(r))
		if parent := p.parentOfLocation(r); parent != "" {
			p.place(r, p.idOf(r), parent)
		} else {
			p.adopt(r, p.idOf(r), claims[p.idOf(r)])
		}
	}
	for r := range p.each(fhir.Location) {
		placeLocation(r)
	}
}

// parentOfLocation follows partOf unless that leads out of the managing institution: the staff of
// a building must not reach the patients of a clinic that rents a floor in it.
func (p *planner) parentOfLocation(r *fhir.Resource) string {
	enclosing, manager := p.partOf(r), p.node(r, r.Organization, fhir.Organization)
	switch {
	case enclosing == "":
		return manager
	case manager == "" || p.institutionOf(enclosing) == p.institutionOf(manager):
		return enclosing
	}
	p.warn(secondParent, r, r.PartOf)
	return manager
}

// adopt places a location that names no parent: where it is already, under the one institution
// that uses it, or under the one that the operator named.
func (p *planner) adopt(from *fhir.Resource, id string, users *claim) {
	var institutions []string
	if users != nil {
		institutions = slices.Collect(maps.Keys(users.institutions))
	}
	switch current := p.currentPlace(id); {
	case current != nil:
		p.place(from, id, current.Target)
	case len(institutions) == 1:
		p.place(from, id, institutions[0])
	case len(institutions) == 0 && p.named != "":
		p.place(from, id, p.named)
	case users != nil:
		p.warn(looseWard, from, nil)
	}
}

// These are HL7's physical types of a location, and SNOMED CT's beds and rooms.
var (
	roomTypes = []string{"bd", "ro", "229772003", "91537007", "225745001"}
	// A room in one of these is in no ward, and its staff must not get all that lie under the same roof.
	areaTypes = []string{"si", "bu", "wi", "lvl", "area", "jdn"}
)

func hasType(location *fhir.Resource, types []string) bool {
	return location != nil && slices.ContainsFunc(location.Class, func(c fhir.Coding) bool { return slices.Contains(types, strings.ToLower(c.Code)) })
}

// markRooms marks the beds and rooms that lie in a ward.
func (p *planner) markRooms() {
	for r := range p.each(fhir.Location) {
		id := p.idOf(r)
		p.nodes[id].Room = hasType(r, roomTypes) && p.kindOf(p.parentOf(id)) == ontology.Ward && !hasType(p.resourceAbove(r), areaTypes)
	}
}

// wardOf returns the ward that a bed or a room counts as. Any other location is its own.
func (p *planner) wardOf(location string) string {
	ward := p.firstAbove(location, func(id string) bool { return !p.nodeOf(id).Room })
	if p.kindOf(ward) != ontology.Ward {
		return location
	}
	return ward
}
