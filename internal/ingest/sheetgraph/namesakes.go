package sheetgraph

import (
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/names"
	"github.com/wardmesh/wardmesh/ontology"
)

// stranger is a row whose id belongs to nobody who is stored.
type stranger struct {
	mention
	row         row
	institution *graph.Node
	// closes is set if the row is over.
	closes bool
}

// warnOfNamesakes names each stored person whom a stranger's row may have been meant for. A name
// alone never joins them, since that could hand one person's account or chart to another.
func (p *planner) warnOfNamesakes() {
	var byWord map[string][]*graph.Node
	for _, s := range p.strangers {
		if s.kind == ontology.Patient && !s.closes {
			continue // A new patient who looks like a known one gets a case for merging.
		}
		if byWord == nil {
			byWord = p.unmentionedByWord()
		}
		for _, other := range p.namesakes(s, byWord) {
			switch {
			case s.closes && p.stillThere(other, s.institution):
				p.warnings.Add(fmt.Sprintf("Ended nothing for %s, who is still at %s: the row for %s has an id that is not theirs. "+
					"If they are one person, correct the id", other.Name, s.institution.Name, s.mention), s.row.at, "")
			case s.closes:
			case len(other.Identifiers) == 0:
				p.warnings.Add(fmt.Sprintf("The row for %s adds a second person beside %s, who is on the staff without a number. "+
					"If they are one person, first give them this number with Correct details in the workspace", s.mention, other.Name), s.row.at, "")
			default:
				p.warnings.Add(fmt.Sprintf("The row for %s adds a second person beside %s, who is on the staff under another number. "+
					"If they are one person, correct the id", s.mention, other.Name), s.row.at, "")
			}
		}
	}
}

// unmentionedByWord lists the staff and the admitted patients whom no row names, under each word of their names.
func (p *planner) unmentionedByWord() map[string][]*graph.Node {
	byWord := map[string][]*graph.Node{}
	for v := range p.Graph.OwnVertices() {
		admitted := slices.ContainsFunc(v.Out(ontology.AdmittedTo), func(edge graph.Edge) bool { return p.isLive(edge.Link) })
		if p.nodes[v.ID] == nil && (v.Kind == ontology.Staff || admitted) {
			for _, word := range names.Words(v.Name) {
				byWord[word] = append(byWord[word], v.Node)
			}
		}
	}
	return byWord
}

func (p *planner) namesakes(s stranger, byWord map[string][]*graph.Node) (found []*graph.Node) {
	words, shared := names.Words(s.name), map[*graph.Node]int{}
	for _, word := range words {
		for _, other := range byWord[word] {
			shared[other]++
			// Names that are the same share two words, unless they have only one.
			if shared[other] == min(2, len(words)) && other.Kind == s.kind && s.describes(other) && p.knownAt(other, s.institution.ID) {
				found = append(found, other)
			}
		}
	}
	return found
}
