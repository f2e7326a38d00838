package graph

import (
	"cmp"
	"iter"
	"slices"
	"sort"

	"github.com/wardmesh/wardmesh/ontology"
)

// Edge is a link as seen from one of its ends.
type Edge struct {
	*Link
	// Far is the other end.
	Far   Ref
	group group
}

// group orders a vertex's one list of edges by relation and direction, so that finding some of them
// reads no link. The relations that a site adds share the first two, and are ordered by name there.
type group uint8

const lastSharedGroup = 1

// groupOf puts the longest lists last, where adding to them moves nothing.
func groupOf(relation string, incoming bool) (g group) {
	switch relation {
	case ontology.PartOf:
		g = 2
	case ontology.MemberOf:
		g = 4
	case ontology.ActsFor:
		g = 6
	case ontology.RelatedTo:
		g = 8
	case ontology.Trusts:
		g = 10
	case ontology.Treats:
		g = 12
	case ontology.AdmittedTo:
		g = 14
	case ontology.InNetwork:
		g = 16
	}
	if incoming {
		g++
	}
	return g
}

// span returns where the edges of a relation start and end in the list, or would.
func (v *Vertex) span(relation string, incoming bool) (start, end int) {
	// Most lists are short, and what is mostly asked of a ward's long one stands at its start.
	const near = 16
	edges, wanted := v.edges, groupOf(relation, incoming)
	for ; end < len(edges) && end < near && edges[end].group <= wanted; end++ {
		if edges[end].group < wanted {
			start++
		}
	}
	if end < near && wanted > lastSharedGroup {
		return start, end
	}
	order := func(i int) int {
		if edges[i].group == wanted && wanted <= lastSharedGroup {
			return cmp.Compare(edges[i].Relation, relation)
		}
		return int(edges[i].group) - int(wanted)
	}
	return sort.Search(len(edges), func(i int) bool { return order(i) >= 0 }), sort.Search(len(edges), func(i int) bool { return order(i) > 0 })
}

// Out returns the links of a relation that start here.
func (v *Vertex) Out(relation string) []Edge { return v.Edges(relation, false) }

// In returns the links of a relation that end here.
func (v *Vertex) In(relation string) []Edge { return v.Edges(relation, true) }

// Edges is In or Out, for callers that hold the direction as a value.
func (v *Vertex) Edges(relation string, incoming bool) []Edge {
	start, end := v.span(relation, incoming)
	return v.edges[start:end:end]
}

// AllEdges yields every link that starts or ends here.
func (v *Vertex) AllEdges() iter.Seq[Edge] { return slices.Values(v.edges) }

// connectLink puts a link on the lists of its ends. Where it can, it takes its old version's place.
func (b builder) connectLink(old, link *Link) {
	for _, incoming := range []bool{false, true} {
		near, far := link.ends(incoming)
		v, edge := b.own(near), Edge{Link: link, Far: b.Vertex(far).Ref, group: groupOf(link.Relation, incoming)}
		if old != nil {
			wasNear, _ := old.ends(incoming)
			was := b.own(wasNear)
			at, _ := was.span(old.Relation, incoming)
			at += slices.IndexFunc(was.edges[at:], func(e Edge) bool { return e.Link == old })
			if was == v && old.Relation == link.Relation {
				v.edges[at] = edge
				continue
			}
			was.edges = slices.Delete(was.edges, at, at+1)
		}
		_, end := v.span(link.Relation, incoming)
		v.edges = slices.Insert(v.edges, end, edge)
	}
}

func (l *Link) ends(incoming bool) (near, far string) {
	if incoming {
		return l.Target, l.Source
	}
	return l.Source, l.Target
}
