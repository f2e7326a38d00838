package fhirgraph

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// addNodes adds the nodes that need nothing else to exist.
func (p *planner) addNodes() {
	for _, r := range p.twinned {
		p.warn(placeholderLeft, r, nil)
	}
	for _, r := range p.resources {
		if matches := p.severalMatches[r]; matches != nil {
			p.warn(severalMatches, r, nil)
		}
		if r.Type == fhir.Practitioner && (r.Inactive || r.Deleted || p.isMisunderstood(r)) {
			p.retire(append(p.severalMatches[r], p.idOf(r)))
		}
		if r.Type == fhir.Organization || r.Type == fhir.Location {
			p.noteUnit(r)
		}
		switch {
		case r.Deleted:
		case !p.usable(r):
			p.warn(idTaken, r, nil)
		case r.Type == fhir.Organization:
			p.addNode(r, p.organizationKind(r))
		case r.Type == fhir.Location || r.Type == fhir.Practitioner:
			p.addNode(r, nodeKinds[r.Type][0])
		case r.Type == fhir.Patient:
			p.addPatient(r)
		}
	}
}

// retire notes that some staff have left. A resource that describes one of them then replaces their node.
func (p *planner) retire(ids []string) {
	for _, id := range ids {
		p.retired[id] = true
		if node := p.nodeOf(id); node != nil && node.Kind == ontology.Staff {
			p.nodes[id] = &graph.Node{ID: id, Kind: node.Kind, Name: node.Name, Identifiers: node.Identifiers, Inactive: true}
		}
	}
}

func (p *planner) noteUnit(r *fhir.Resource) {
	if r.Inactive || r.Deleted && p.Graph.Vertex(p.idOf(r)) != nil {
		p.report.Inactive = append(p.report.Inactive, strings.TrimSuffix(r.Key()+" ("+r.Name+")", " ()"))
	}
	p.misunderstood[p.idOf(r)] = p.isMisunderstood(r)
}

// unnamed starts the name of a node whose resource has none.
const unnamed = "Unnamed "

func (p *planner) addNode(r *fhir.Resource, kind ontology.Kind) *graph.Node {
	node := &graph.Node{ID: p.idOf(r), Kind: kind, Inactive: p.retired[p.idOf(r)]}
	node.Name = cmp.Or(r.Name, unnamed+lowerTitle(r.Type)+" "+opaque(node.ID)[:6])
	node.Identifiers = slices.DeleteFunc(slices.Clone(r.Identifiers), isAlias)
	if own := p.qualify(r.Key()); own != node.ID {
		node.Identifiers = append(node.Identifiers, aliasPrefix+own)
	} else if stored := p.Graph.Vertex(own); stored != nil {
		node.Identifiers = append(node.Identifiers, slices.DeleteFunc(slices.Clone(stored.Identifiers), func(id string) bool { return !isAlias(id) })...)
	}
	p.nodes[node.ID] = node
	p.report.Kinds[kind]++
	return node
}

// hasLeft goes by the input, or else by what an earlier import said.
func (p *planner) hasLeft(staff string) bool {
	if node := p.nodes[staff]; p.retired[staff] || node != nil && !node.Placeholder {
		return p.retired[staff]
	}
	stored := p.Graph.Vertex(staff)
	return stored != nil && stored.Inactive
}

func isAlias(identifier string) bool { return strings.HasPrefix(identifier, aliasPrefix) }

// organizationKind makes a ward of an Organization that is part of another.
func (p *planner) organizationKind(r *fhir.Resource) ontology.Kind {
	kind := ontology.Institution
	if p.partOf(r) != "" {
		kind = ontology.Ward
	}
	if stored := p.Graph.Vertex(p.idOf(r)); stored != nil && stored.Kind != kind {
		p.warn(kindKept, r, nil)
		return stored.Kind
	}
	return kind
}

// nodeOf returns a planned or stored node, or nil.
func (p *planner) nodeOf(id string) *graph.Node {
	if node := p.nodes[id]; node != nil {
		return node
	}
	if v := p.Graph.Vertex(id); v != nil {
		return v.Node
	}
	return nil
}

// kindOf returns the kind of a planned or stored node, or "".
func (p *planner) kindOf(id string) ontology.Kind {
	if node := p.nodeOf(id); node != nil {
		return node.Kind
	}
	return ""
}

func (p *planner) addNamedInstitution() error {
	id := strings.TrimSpace(p.options.Institution)
	if id == "" {
		return nil
	}
	if strings.HasPrefix(id, fhir.Organization+"/") && p.kindOf(id) == "" {
		id = p.idFor(id)
	}
	switch kind := p.kindOf(id); kind {
	case "":
		p.nodes[id] = &graph.Node{ID: id, Kind: ontology.Institution, Name: id}
	case ontology.Institution:
	default:
		return fmt.Errorf("--institution: %q is of kind %s, not Institution", id, kind)
	}
	p.named = id
	return nil
}

// registrarOf returns the institution that manages a patient, or "".
func (p *planner) registrarOf(patient string) string {
	if node := p.nodes[patient]; node != nil && node.Registrar != "" {
		return node.Registrar
	}
	if v := p.Graph.Vertex(patient); v != nil && p.kindOf(v.Registrar) == ontology.Institution {
		return v.Registrar
	}
	return ""
}

// addRelatives draws relatedTo only: acting for a patient is for the patient to allow.
func (p *planner) addRelatives() {
	for r := range p.each(fhir.RelatedPerson) {
		patient, _ := p.patientOf(r)
		if patient == "" {
			continue
		}
		relative := p.addNode(r, ontology.Relative)
		institution := p.holderOf(r, patient).institution
		if relative.Registrar = institution; !r.Inactive && p.soundPeriod(r) {
			p.draw(r, graph.Link{Source: relative.ID, Relation: ontology.RelatedTo, Target: patient, Period: r.Period, Institution: institution})
		}
	}
}
