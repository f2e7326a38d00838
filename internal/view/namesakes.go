package view

import (
	"slices"
	"strings"
	"sync"

	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// listTogether lets each node of a list know whether another has its name. A choice is made from a list,
// so that is where namesakes must differ.
func listTogether(nodes []*Node) {
	counts := sync.OnceValue(func() map[string]int {
		counts := make(map[string]int, len(nodes))
		for _, n := range nodes {
			counts[Fold(n.Name)]++
		}
		return counts
	})
	isCommon := func(name string) bool { return counts()[Fold(name)] > 1 }
	for _, n := range nodes {
		n.isCommon = isCommon
	}
}

// distinction is what tells an institution or a member of staff from a namesake in the same list, or "".
func (n *Node) distinction() string {
	if n.Kind != ontology.Institution && n.Kind != ontology.Staff || n.isCommon == nil || !n.isCommon(n.Name) {
		return ""
	}
	relation, number := ontology.MemberOf, n.Number()
	if n.Kind == ontology.Institution {
		// An institution's number is in the directory, where anyone can search for it.
		relation, number = ontology.PartOf, identity.Number(n.vertex.Identifiers, "")
	}
	parts := []string{n.vertex.TimeZone, n.unitsAlong(relation), numberEnding(number)}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

// unitsAlong names the first wards and teams that are part of an institution, or in which someone has a post.
func (n *Node) unitsAlong(relation string) string {
	const shown = 2
	v := n.viewer
	var units []string
	for _, edge := range n.vertex.Edges(relation, relation == ontology.PartOf) {
		unit := v.Graph.At(edge.Far)
		if unit.Kind != ontology.Institution && !unit.Room && unit.Name != n.Name && v.seesLink(edge.Link) && v.Shown(edge.Link).Holds(v.Now) {
			units = append(units, unit.Name)
		}
	}
	slices.Sort(units)
	if units = slices.Compact(units); len(units) > shown {
		units = append(units[:shown], "others")
	}
	return words.List(units)
}

func numberEnding(number string) string {
	if value := []rune(number); len(value) > 0 {
		return "number ending " + string(value[max(0, len(value)-4):])
	}
	return ""
}
