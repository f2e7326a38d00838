package rdfgraph

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

func (p *planner) addNode(r *resource) {
	node := &graph.Node{
		ID: r.id, Kind: r.kind, Class: p.classOf(r), Name: p.name(r), Placeholder: p.flag(p.one(r, wm+"placeholder")),
		Registrar: p.node(p.one(r, wm+"registrar")), Removed: p.flag(p.one(r, wm+"removed")),
	}
	for _, v := range r.all(wm + "identifier") {
		node.Identifiers = append(node.Identifiers, p.text(v))
	}
	switch r.kind {
	case ontology.Institution:
		node.TimeZone = p.text(p.one(r, wm+"timeZone"))
		if v := p.one(r, wm+"rules"); v != nil {
			p.addRules(r, p.part(v))
		}
	case ontology.Ward:
		node.Room = p.flag(p.one(r, wm+"room"))
	case ontology.Staff:
		node.Inactive = p.flag(p.one(r, wm+"inactive"))
	case ontology.Patient:
		node.Born, node.MergedInto = p.day(p.one(r, wm+"born")), p.node(p.one(r, wm+"mergedInto"), ontology.Patient)
		node.Alias, node.Death = p.flag(p.one(r, wm+"alias")) && node.MergedInto != "", p.death(r)
		node.DefaultMode = graph.Mode(p.term(p.one(r, wm+"defaultMode"), modes))
		node.DefaultModeCeiling = p.number(p.one(r, wm+"defaultModeCeiling"), 1, 5)
	}
	if p.Graph.Vertex(r.id) == nil {
		node.Name = p.nameOrID(r, node.Name)
	}
	p.kinds[r.kind]++
	p.state(sharing.Stated{Fact: node}, r.at, r.String())
}

// death ends care at once where the file gives no end for it.
func (p *planner) death(r *resource) *graph.Death {
	deceased, died, careEnds := p.flag(p.one(r, wm+"deceased")), p.instant(p.one(r, wm+"died"), false), p.instant(p.one(r, wm+"careEnds"), false)
	if !deceased && died.IsZero() && careEnds.IsZero() {
		return nil
	}
	at := cmp.Or(died, access.Earliest(careEnds, p.Now))
	return &graph.Death{At: at, Undated: died.IsZero(), CareEnds: cmp.Or(careEnds, at)}
}

func (p *planner) nameOrID(r *resource, name string) string {
	if !r.has(label) {
		p.warn("Something new has no rdfs:label, so its id serves as its name", r.at, r.String())
		return r.id
	}
	return name
}

// classOf returns the most special of a node's classes, or "" if that is its kind.
func (p *planner) classOf(r *resource) string {
	class := p.Ontology.Classes.Get(string(r.kind))
	for _, v := range r.values {
		switch other := p.Ontology.Classes.Get(p.classes.name(v.text)); {
		case v.predicate != isA || other == nil || other.Kind != r.kind || class.IsA(other.Name):
		case other.IsA(class.Name):
			class = other
		default:
			p.problems.Add(v.at, "%s cannot be both a %s and a %s", r, class.Name, other.Name)
		}
	}
	if class.Name == string(r.kind) {
		return ""
	}
	return class.Name
}

func (p *planner) addRecord(r *resource) {
	old, filed := p.Graph.Record(r.id), p.one
	if old == nil {
		filed = p.need
	}
	record := &graph.Record{
		ID: r.id, Name: p.name(r),
		Patient: p.node(filed(r, wm+"patient"), ontology.Patient), Holder: p.node(filed(r, wm+"holder"), ontology.Institution),
		Segment: p.term(filed(r, wm+"segment"), p.segments), Sensitivity: p.number(p.one(r, wm+"sensitivity"), 1, 5),
		Author: p.node(p.one(r, wm+"author"), ontology.Staff, ontology.Patient, ontology.Relative), ProducedIn: p.node(p.one(r, wm+"producedIn"), ontology.Ward),
		Pointer: p.address(p.one(r, wm+"pointer")), Date: p.instant(p.one(r, wm+"date"), false),
		Mode: graph.Mode(p.term(p.one(r, wm+"mode"), modes)), Sealed: p.flag(p.one(r, wm+"sealed")), Retracted: p.flag(p.one(r, wm+"retracted")),
	}
	if p.flag(p.one(r, wm+"withheld")) {
		record.Withholding = &graph.Withholding{Since: p.Now}
	}
	if old == nil {
		record.Name = p.nameOrID(r, record.Name)
	} else {
		record.Patient, record.Holder, record.Segment = cmp.Or(record.Patient, old.Patient), cmp.Or(record.Holder, old.Holder), cmp.Or(record.Segment, old.Segment)
	}
	p.state(sharing.Stated{Fact: record}, r.at, r.String())
}

func (p *planner) addBlock(r *resource) {
	r.ours = true
	block := &graph.Block{
		Patient: p.node(p.need(r, wm+"patient"), ontology.Patient), Blocked: p.node(p.one(r, wm+"blocked")), Role: p.term(p.one(r, wm+"role"), p.roles),
		Segment: p.term(p.one(r, wm+"segment"), p.segments), Record: p.node(p.one(r, wm+"record"), ontology.Record),
		Author: graph.Actor{Institution: p.node(p.one(r, wm+"imposedBy"), ontology.Institution)},
		Period: graph.Period{From: p.instant(p.one(r, wm+"from"), false)},
	}
	s := sharing.Stated{Fact: block}
	block.ID, s.Unnamed = p.identify("block", r, block.Patient, block.Blocked, block.Role, block.Segment, block.Record, block.Author.Institution)
	p.state(s, r.at, "a block for "+block.Patient)
}

func (p *planner) passOverGrant(r *resource) {
	if p.Graph.Grant(p.idOf(r)) == nil {
		p.warn("Did not apply a grant, since a file cannot share records or approve for a patient; make it again in Wardmesh", r.at, r.String())
	}
	values := slices.Clone(r.values)
	for _, v := range r.all(wm + "covers") {
		values = append(values, p.part(v).values...)
	}
	for _, v := range values {
		v.read = true
	}
}
