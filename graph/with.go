package graph

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/ontology"
)

// With returns the graph in which the facts, in any order, have been added or have replaced those
// with their keys. The receiver is unchanged. The cost grows with the facts and the degree of the
// nodes that they touch, not with the graph.
//
// It fails if a fact names a node that does not exist. Whether the facts make sense under the
// ontology is for Validate to say.
func (g *Graph) With(facts ...Fact) (*Graph, error) {
	next := *g
	b := builder{Graph: &next, edition: edition(editions.Add(1))}
	for _, fact := range facts {
		if node, ok := fact.(*Node); ok {
			b.putNode(node)
		}
	}
	for _, fact := range facts {
		err := b.checkNodes(fact)
		if err == nil {
			err = b.connect(fact)
		}
		if err != nil {
			return nil, fmt.Errorf("%s %q: %w", fact.Sort(), fact.Key(), err)
		}
	}
	return &next, nil
}

type builder struct {
	*Graph
	edition edition
}

func (b builder) putNode(node *Node) {
	if v := b.Vertex(node.ID); v != nil {
		old := v.Node
		v = b.own(node.ID)
		v.Node = node
		b.indexIdentifiers(old, v)
		return
	}
	v := &Vertex{Node: node, Ref: Ref(b.vertices.count), Files: noFiles, edition: b.edition}
	b.vertices.put(b.edition, v.moveIn())
	b.indexIdentifiers(nil, v)
}

func (b builder) checkNodes(fact Fact) error {
	switch f := fact.(type) {
	case *Node:
		return b.mayBeNodes(f.Registrar, f.MergedInto)
	case *Record:
		return cmp.Or(b.areNodes(f.Patient, f.Holder), b.mayBeNodes(f.Author, f.ProducedIn))
	case *Link:
		return cmp.Or(b.areNodes(f.Source, f.Target), b.mayBeNodes(f.Institution))
	case *Grant:
		return b.areNodes(f.Patient, f.Grantee, f.Grantor.Person)
	case *Block:
		return cmp.Or(b.areNodes(f.Patient), b.mayBeNodes(f.Blocked))
	case *Emergency:
		return b.areNodes(f.Patient, f.Opener.Person)
	case *Pass:
		return b.areNodes(f.Patient)
	case *Case:
		if strings.HasPrefix(f.Opener.Person, ServicePrefix) {
			return b.areNodes(f.Person)
		}
		if strings.HasPrefix(f.Opener.Person, ServicePrefix) {
			return b.areNodes(f.Person)
		}
		return cmp.Or(b.areNodes(f.Person), b.mayBeNodes(f.Opener.Person, f.Witness))
	case *Collaboration:
		err := b.areNodes(f.Patient, f.Initiator.Person)
		for _, member := range f.Members {
			err = cmp.Or(err, b.areNodes(member.Person, member.Institution))
		}
		return err
	case *Rules:
		return b.areNodes(f.Institution)
	case *PolicySet:
		return b.mayBeNodes(f.Institution)
	}
	return nil
}

func (b builder) areNodes(ids ...string) error {
	for _, id := range ids {
		if b.Vertex(id) == nil {
			return fmt.Errorf("there is no node %q", id)
		}
	}
	return nil
}

// mayBeNodes is areNodes for ids that may be left empty.
func (b builder) mayBeNodes(ids ...string) error {
	return b.areNodes(slices.DeleteFunc(ids, func(id string) bool { return id == "" })...)
}

func (b builder) connect(fact Fact) error {
	switch f := fact.(type) {
	case *Node:
		b.chart(f.Registrar, f.ID)
		b.indexMerge(f)
	case *Record:
		old, position := b.records.putAt(b.edition, f)
		file(old, f, func(r *Record) *[]*Record { return &b.own(r.Patient).Records })
		b.patients.set(b.edition, position, b.Vertex(f.Patient).Ref)
		b.chart(f.Holder, f.Patient)
		b.indexStudy(f)
		if f.Private {
			b.chart(f.Author, f.Patient)
		}
	case *Link:
		b.connectLink(b.links.put(b.edition, f), f)
	case *Grant:
		old := b.grants.put(b.edition, f)
		file(old, f, func(g *Grant) *[]*Grant { return &b.own(g.Patient).Grants })
		file(old, f, func(g *Grant) *[]*Grant { return &b.ownFiles(g.Grantee).Received })
		file(old, f, func(g *Grant) *[]*Grant { return &b.ownFiles(g.Grantor.Person).Given })
	case *Block:
		file(b.blocks.put(b.edition, f), f, func(block *Block) *[]*Block { return &b.ownFiles(block.Patient).Blocks })
	case *Emergency:
		file(b.emergencies.put(b.edition, f), f, func(e *Emergency) *[]*Emergency { return &b.ownFiles(e.Patient).Emergencies })
		b.chart(f.Opener.Person, f.Patient)
	case *Pass:
		file(b.passes.put(b.edition, f), f, func(p *Pass) *[]*Pass { return &b.ownFiles(p.Patient).Passes })
	case *Case:
		file(b.cases.put(b.edition, f), f, func(c *Case) *[]*Case { return &b.ownFiles(c.Person).Cases })
	case *Collaboration:
		file(b.collaborations.put(b.edition, f), f, func(c *Collaboration) *[]*Collaboration { return &b.ownFiles(c.Patient).Collaborations })
		b.chart(f.Initiator.Person, f.Patient)
		for _, member := range f.Members {
			b.chart(member.Person, f.Patient)
		}
	case *Rules:
		b.ownFiles(f.Institution).Rules = f
	case *PolicySet:
		b.policies.put(b.edition, f)
	case *Vocabulary:
		b.vocabulary = f
	default:
		return errors.New("unknown sort of fact")
	}
	return nil
}

// file puts a fact on the list where it belongs, in place of its old version, which may be nil.
func file[T any](old, fact *T, listOf func(*T) *[]*T) {
	to := listOf(fact)
	if old == nil {
		*to = append(*to, fact)
	} else if from := listOf(old); from == to {
		(*to)[slices.Index(*to, old)] = fact
	} else {
		*from, *to = slices.DeleteFunc(*from, func(other *T) bool { return other == old }), append(*to, fact)
	}
}

func (b builder) chart(keeperID, patientID string) {
	keeper, patient := b.Vertex(keeperID), b.Vertex(patientID)
	if keeper == nil || patient.Kind != ontology.Patient || slices.Contains(patient.chartedBy, keeper.Ref) {
		return
	}
	files, patient := b.ownFiles(keeperID), b.own(patientID)
	files.Charts = append(files.Charts, patient.Ref)
	patient.chartedBy = append(patient.chartedBy, keeper.Ref)
}
