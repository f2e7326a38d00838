package graph

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/wardmesh/wardmesh/ontology"
)

func (g *Graph) validateLink(o *ontology.Ontology, link *Link) error {
	relation := o.Relations.Get(link.Relation)
	if relation == nil || relation.Derived {
		var drawable []string
		for _, r := range o.Relations.All() {
			if !r.Derived {
				drawable = append(drawable, r.Name)
			}
		}
		return known("link", link.Relation, drawable)
	}
	source, target := g.Vertex(link.Source), g.Vertex(link.Target)
	if err := cmp.Or(
		fits(o, source, "start", relation.Name, relation.Domain),
		fits(o, target, "end", relation.Name, relation.Range),
		validRole(o, link.Role),
		validPeriod(link.Period),
	); err != nil {
		return err
	}
	switch {
	case source == target:
		return errors.New("a link cannot join a node to itself")
	case (link.Relation == ontology.MemberOf) != (link.Role != ""):
		return errors.New("memberOf needs a role, and no other link takes one")
	case link.Shift != nil && link.Relation != ontology.MemberOf:
		return errors.New("only memberOf takes a shift")
	case (link.Relation == ontology.ActsFor) != (link.Agency != nil):
		return errors.New("only actsFor says how far an agent acts")
	case link.Institution != "" && g.Vertex(link.Institution).Kind != ontology.Institution:
		return g.ofKind("institution", link.Institution, ontology.Institution)
	case relation.OneAtATime && overlapsSibling(source, link):
		return fmt.Errorf("%q has another %s link at that time: end it first", source.label(), link.Relation)
	case relation.Transitive && g.leadsTo(target, source, link.Relation, link.Period, map[*Link]bool{}):
		return fmt.Errorf("it would make a cycle: %q is already below %q", target.label(), source.label())
	}
	return nil
}

// label is a unit's name, which everyone may know, and else the id that the link itself gave.
func (v *Vertex) label() string {
	if v.Kind.IsUnit() {
		return v.Name
	}
	return v.ID
}

func fits(o *ontology.Ontology, v *Vertex, end, relation string, classes []string) error {
	if class := v.class(o); class != nil && class.IsA(classes...) {
		return nil
	}
	return fmt.Errorf("%s must %s at %s, but %q is of kind %s", relation, end, strings.Join(classes, " or "), v.label(), v.Kind)
}

func overlapsSibling(source *Vertex, link *Link) bool {
	for _, sibling := range source.Out(link.Relation) {
		if sibling.ID != link.ID && !sibling.Intersect(link.Period).Empty() {
			return true
		}
	}
	return false
}

// leadsTo reports whether links that all hold at some shared instant lead from one vertex to another.
func (g *Graph) leadsTo(from, to *Vertex, relation string, during Period, onPath map[*Link]bool) bool {
	if during.Empty() {
		return false
	}
	if from == to {
		return true
	}
	for _, edge := range from.Out(relation) {
		if onPath[edge.Link] {
			continue
		}
		onPath[edge.Link] = true
		if g.leadsTo(g.At(edge.Far), to, relation, during.Intersect(edge.Period), onPath) {
			return true
		}
		delete(onPath, edge.Link)
	}
	return false
}
