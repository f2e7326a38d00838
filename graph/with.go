package graph

import (
	"errors"
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/ontology"
)

// With returns the graph in which the facts, in any order, have been added or have replaced those
// with their keys. The receiver is unchanged. The cost grows with the facts and the degree of the
// nodes that they touch, not with the graph.
//
// It fails if a fact names a node that does not exist, or moves a link, grant, block or emergency
// to other nodes. Whether the facts make sense under the ontology is for Validate to say.
func (g *Graph) With(facts ...Fact) (*Graph, error) {
	next := *g
	b := builder{Graph: &next, edition: edition(editions.Add(1))}
	for _, fact := range facts {
		if node, ok := fact.(*Node); ok {
			b.putNode(node)
		}
	}
	for _, fact := range facts {
		if err := b.connect(fact); err != nil {
			return nil, fmt.Errorf("%s %q: %w", fact.Sort(), fact.Key(), err)
		}
	}
	return &next, nil
}

var errMoved = errors.New("cannot be moved to other nodes")

type builder struct {
	*Graph
	edition edition
}

func (b builder) putNode(node *Node) {
	if v := b.Vertex(node.ID); v != nil {
		b.own(node.ID).Node = node
		return
	}
	b.vertices.put(b.edition, &Vertex{Node: node, Ref: Ref(b.vertices.count), edition: b.edition})
}

// own returns a copy of the vertex that this builder may change.
func (b builder) own(id string) *Vertex {
	v := b.Vertex(id)
	if v.edition == b.edition {
		return v
	}
	c := *v
	c.edition = b.edition
	c.Records, c.Grants = slices.Clone(v.Records), slices.Clone(v.Grants)
	c.Blocks, c.Emergencies = slices.Clone(v.Blocks), slices.Clone(v.Emergencies)
	c.Received, c.Given = slices.Clone(v.Received), slices.Clone(v.Given)
	c.Charts, c.chartedBy = slices.Clip(v.Charts), slices.Clip(v.chartedBy)
	c.adjacency = slices.Clone(v.adjacency)
	for i := range c.adjacency {
		c.adjacency[i].edges = slices.Clone(c.adjacency[i].edges)
	}
	b.vertices.items.set(b.edition, uint32(c.Ref), &c)
	return &c
}

func (b builder) need(required []string, optional ...string) error {
	for i, id := range append(required, optional...) {
		if (id != "" || i < len(required)) && b.Vertex(id) == nil {
			return fmt.Errorf("there is no node %q", id)
		}
	}
	return nil
}

func (b builder) connect(fact Fact) error {
	switch f := fact.(type) {
	case *Node:
		if err := b.need(nil, f.Registrar); err != nil || f.Registrar == "" {
			return err
		}
		b.chart(f.Registrar, f.ID)
		return nil
	case *Record:
		return b.connectRecord(f)
	case *Link:
		return b.connectLink(f)
	case *Grant:
		return b.connectGrant(f)
	case *Block:
		return connectToPatient(b, &b.blocks, f, func(block *Block) string { return block.Patient },
			func(v *Vertex) *[]*Block { return &v.Blocks }, f.Blocked)
	case *Emergency:
		err := connectToPatient(b, &b.emergencies, f, func(e *Emergency) string { return e.Patient },
			func(v *Vertex) *[]*Emergency { return &v.Emergencies }, f.Opener.Person)
		if err == nil && f.Opener.Person != "" {
			b.chart(f.Opener.Person, f.Patient)
		}
		return err
	}
	return errors.New("unknown sort of fact")
}

func (b builder) connectRecord(record *Record) error {
	if err := b.need([]string{record.Patient, record.Holder}, record.Author, record.ProducedIn); err != nil {
		return err
	}
	old := b.records.put(b.edition, record)
	if old != nil && old.Patient != record.Patient {
		former := b.own(old.Patient)
		former.Records = slices.DeleteFunc(former.Records, func(r *Record) bool { return r == old })
		old = nil
	}
	replace(&b.own(record.Patient).Records, old, record)
	b.chart(record.Holder, record.Patient)
	if record.Private && record.Author != "" {
		b.chart(record.Author, record.Patient)
	}
	return nil
}

func (b builder) connectLink(link *Link) error {
	if err := b.need([]string{link.Source, link.Target}, link.Institution); err != nil {
		return err
	}
	old := b.links.put(b.edition, link)
	if old != nil && (old.Source != link.Source || old.Relation != link.Relation || old.Target != link.Target) {
		return errMoved
	}
	source, target := b.own(link.Source), b.own(link.Target)
	source.attach(false, old, Edge{Link: link, Far: target.Ref})
	target.attach(true, old, Edge{Link: link, Far: source.Ref})
	return nil
}

func (v *Vertex) attach(incoming bool, old *Link, edge Edge) {
	i := slices.IndexFunc(v.adjacency, func(a adjacent) bool { return a.incoming == incoming && a.relation == edge.Relation })
	if i < 0 {
		i = len(v.adjacency)
		v.adjacency = append(v.adjacency, adjacent{relation: edge.Relation, incoming: incoming})
	}
	var replaced Edge
	if old != nil {
		replaced = Edge{Link: old, Far: edge.Far}
	}
	replace(&v.adjacency[i].edges, replaced, edge)
}

func (b builder) connectGrant(grant *Grant) error {
	if err := b.need([]string{grant.Patient, grant.Grantee, grant.Grantor.Person}); err != nil {
		return err
	}
	old := b.grants.put(b.edition, grant)
	if old != nil && (old.Patient != grant.Patient || old.Grantee != grant.Grantee || old.Grantor != grant.Grantor) {
		return errMoved
	}
	replace(&b.own(grant.Patient).Grants, old, grant)
	replace(&b.own(grant.Grantee).Received, old, grant)
	replace(&b.own(grant.Grantor.Person).Given, old, grant)
	return nil
}

// connectToPatient files a fact that is listed on its patient alone.
func connectToPatient[T interface {
	comparable
	Fact
}](b builder, facts *table[T], fact T, patient func(T) string, list func(*Vertex) *[]T, named ...string) error {
	if err := b.need([]string{patient(fact)}, named...); err != nil {
		return err
	}
	var none T
	old := facts.put(b.edition, fact)
	if old != none && patient(old) != patient(fact) {
		return errMoved
	}
	replace(list(b.own(patient(fact))), old, fact)
	return nil
}

func (b builder) chart(keeperID, patientID string) {
	keeper, patient := b.Vertex(keeperID), b.Vertex(patientID)
	if patient.Kind != ontology.Patient || slices.Contains(patient.chartedBy, keeper.Ref) {
		return
	}
	keeper, patient = b.own(keeperID), b.own(patientID)
	keeper.Charts = append(keeper.Charts, patient.Ref)
	patient.chartedBy = append(patient.chartedBy, keeper.Ref)
}

// replace puts item where old stands, or at the end if old is the zero value.
func replace[T comparable](list *[]T, old, item T) {
	var none T
	if old == none {
		*list = append(*list, item)
		return
	}
	(*list)[slices.Index(*list, old)] = item
}
