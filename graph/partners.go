package graph

import (
	"errors"
	"iter"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/ontology"
)

const partnerPrefix = "partner:"

// ExternalID returns the id under which this site knows a node of a partner's directory.
func ExternalID(partner, id string) string { return partnerPrefix + partner + ":" + id }

// PartnerOf returns the partner that an id belongs to, if it is an external one.
func PartnerOf(id string) (partner string, external bool) {
	rest, external := strings.CutPrefix(id, partnerPrefix)
	if !external {
		return "", false
	}
	partner, _, _ = strings.Cut(rest, ":")
	return partner, true
}

// AnyExternal reports whether one of the ids belongs to a partner.
func AnyExternal(ids ...string) bool {
	return slices.ContainsFunc(ids, func(id string) bool { return strings.HasPrefix(id, partnerPrefix) })
}

// OwnVertices yields every node but the external and the removed ones.
func (g *Graph) OwnVertices() iter.Seq[*Vertex] {
	return func(yield func(*Vertex) bool) {
		for v := range g.Vertices() {
			if !AnyExternal(v.ID) && !v.Removed && !yield(v) {
				return
			}
		}
	}
}

// validateExternal keeps a partner's nodes to its directory. As the holder of a record, it would be no outsider.
func validateExternal(fact Fact) error {
	switch f := fact.(type) {
	case *Node:
		if AnyExternal(f.Registrar, f.MergedInto) || AnyExternal(f.ID) && !f.Kind.IsUnit() && f.Kind != ontology.Staff {
			return errors.New(`a partner site has no patients or relatives here, and only its nodes' ids start with "partner:"`)
		}
	case *Record:
		if AnyExternal(f.ID, f.Holder, f.Author, f.ProducedIn) {
			return errors.New(`a partner site holds and writes no records here, and only its nodes' ids start with "partner:"`)
		}
	}
	return nil
}
