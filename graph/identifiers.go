package graph

import (
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/ontology"
)

// bearer is a patient who has, or once had, an identifier with some value in any letter case. It leads to the earlier
// ones, so that adding to a value that thousands share copies nothing.
type bearer struct {
	value   string
	patient Ref
	earlier *bearer
}

func (b *bearer) Key() string { return b.value }

func valueOf(identifier string) string { return identifier[strings.LastIndexByte(identifier, '|')+1:] }

// caseless is the same for values that differ only in letter case.
func caseless(value string) string { return strings.ToLower(strings.ToUpper(value)) }

func hasValue(node *Node, value string) bool {
	return slices.ContainsFunc(node.Identifiers, func(identifier string) bool { return valueOf(identifier) == value })
}

// Bearers returns the patients who have an identifier's value, which follows its last bar, in any
// system or in none. Those who were merged away are among them.
func (g *Graph) Bearers(identifier string) []*Vertex {
	value := valueOf(identifier)
	return g.bearersOf(value, func(patient *Node) bool { return hasValue(patient, value) })
}

// BearersInAnyCase is Bearers without regard to letter case.
func (g *Graph) BearersInAnyCase(identifier string) []*Vertex {
	value := valueOf(identifier)
	return g.bearersOf(value, func(patient *Node) bool {
		return slices.ContainsFunc(patient.Identifiers, func(own string) bool { return strings.EqualFold(valueOf(own), value) })
	})
}

func (g *Graph) bearersOf(value string, bears func(*Node) bool) (patients []*Vertex) {
	for b := g.bearers.get(caseless(value)); b != nil; b = b.earlier {
		if patient := g.At(b.patient); bears(patient.Node) {
			patients = append(patients, patient)
		}
	}
	slices.SortFunc(patients, func(a, b *Vertex) int { return strings.Compare(a.ID, b.ID) })
	return slices.Compact(patients)
}

// indexIdentifiers is given the node's last version, or nil.
func (b builder) indexIdentifiers(old *Node, v *Vertex) {
	if v.Kind != ontology.Patient {
		return
	}
	for _, identifier := range v.Identifiers {
		if value := valueOf(identifier); old == nil || !hasValue(old, value) {
			key := caseless(value)
			b.bearers.put(b.edition, &bearer{key, v.Ref, b.bearers.get(key)})
		}
	}
}

// indexMerge puts a patient on the list of the one whom they were merged into.
func (b builder) indexMerge(node *Node) {
	if node.MergedInto == "" {
		return
	}
	if ref := b.Vertex(node.ID).Ref; !slices.Contains(b.Vertex(node.MergedInto).merged, ref) {
		files := b.ownFiles(node.MergedInto)
		files.merged = append(slices.Clip(files.merged), ref)
	}
}

// Merged returns all who are now merged into a patient, directly or through another.
func (g *Graph) Merged(patient *Vertex) (all []*Vertex) {
	for _, ref := range patient.merged {
		if v := g.At(ref); v.MergedInto == patient.ID {
			all = append(append(all, v), g.Merged(v)...)
		}
	}
	return all
}
