package view

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/names"
	"github.com/wardmesh/wardmesh/ontology"
)

// Hit is a search result. A lower Rank is a better match.
type Hit struct {
	*Node
	Rank int
}

const (
	rankExact = iota
	rankInChart
	rankWordStart
	rankInside
	rankOtherName
)

// Search returns the visible nodes whose name contains every word of the text, ignoring case and
// accents, or whose id or identifier is exactly the text. A patient is also found by a former name, and
// by the ids and identifiers of those who were merged into them.
func (v *Viewer) Search(text string, kinds []ontology.Kind, chart string) (hits []Hit) {
	open := v.Node(chart)
	s := newSought(text)
	if len(s.terms) == 0 {
		return nil
	}
	// Comparing a name costs far less than finding out whether it may be seen, so it comes first.
	var promising []*graph.Vertex
	for vertex := range v.Graph.Vertices() {
		if _, found := s.rankVertex(v.Graph, vertex); found {
			promising = append(promising, vertex)
		}
	}
	for _, kind := range kinds {
		var nodes []*Node
		if kind == ontology.Record {
			nodes = v.records(func(record *graph.Record) bool {
				_, found := s.rank(record.ID, record.Name)
				return found
			})
		} else {
			nodes = v.nodesAmong(kind, slices.Values(promising))
		}
		for _, n := range nodes {
			rank, found := s.rank(n.ID, n.Name)
			if n.vertex != nil && n.under == nil {
				rank, found = s.rankVertex(v.Graph, n.vertex)
			}
			if found && open != nil && n.record != nil && n.Patient().ID == open.ID {
				rank = min(rank, rankInChart)
			}
			if found {
				hits = append(hits, Hit{n, rank})
			}
		}
	}
	return hits
}

// sought is the text of one search.
type sought struct {
	text  string
	terms [][]byte
	// name is where each name in turn is folded.
	name []byte
}

func newSought(text string) *sought {
	return &sought{text: strings.TrimSpace(text), terms: bytes.Fields([]byte(Fold(text)))}
}

// rankVertex is for a node that the viewer knows by name.
func (s *sought) rankVertex(g *graph.Graph, vertex *graph.Vertex) (rank int, found bool) {
	rank, found = s.rank(vertex.ID, vertex.Name)
	byOtherName := func(name string) {
		if _, matches := s.rank("", name); matches && !found {
			rank, found = rankOtherName, true
		}
	}
	for _, one := range append([]*graph.Vertex{vertex}, g.Merged(vertex)...) {
		if one.ID == s.text || HasIdentifier(one.Node, s.text) {
			return rankExact, true
		}
		if one.Alias {
			byOtherName(identity.NameOf(one.Node))
		}
		for _, name := range one.FormerNames {
			byOtherName(name)
		}
	}
	return rank, found
}

func (s *sought) rank(id, name string) (rank int, found bool) {
	if id == s.text {
		return rankExact, true
	}
	s.name, rank = appendFolded(append(s.name[:0], ' '), name), rankWordStart
	for _, term := range s.terms {
		if !bytes.Contains(s.name, term) {
			return 0, false
		}
	}
	for _, term := range s.terms {
		if !startsWord(s.name, term) {
			rank = rankInside
		}
	}
	return rank, true
}

func startsWord(name, term []byte) bool {
	for i, c := range name {
		if c == ' ' && bytes.HasPrefix(name[i+1:], term) {
			return true
		}
	}
	return false
}

// appendFolded is Fold without an allocation for plain letters.
func appendFolded(to []byte, text string) []byte {
	start := len(to)
	to = append(to, text...)
	for i, c := range to[start:] {
		if c > unicode.MaxASCII {
			return append(to[:start], Fold(text)...)
		} else if 'A' <= c && c <= 'Z' {
			to[start+i] += 'a' - 'A'
		}
	}
	return to
}

// HasIdentifier reports whether the text is one of a node's identifiers, with or without its system.
func HasIdentifier(node *graph.Node, text string) bool {
	return slices.ContainsFunc(node.Identifiers, func(identifier string) bool {
		_, value, hasSystem := strings.Cut(identifier, "|")
		return identifier == text || hasSystem && value == text
	})
}

// Fold removes case and accents.
func Fold(text string) string { return names.Fold(text) }
