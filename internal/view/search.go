package view

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// Hit is a search result. A lower Rank is a better match.
type Hit struct {
	*Node
	Rank int
}

const (
	rankExact = iota
	rankWordStart
	rankInside
)

// Search returns the visible nodes whose name contains every word of the text, ignoring case and
// accents, or whose id or identifier is exactly the text.
func (v *Viewer) Search(text string, kinds []ontology.Kind) (hits []Hit) {
	text = strings.TrimSpace(text)
	terms := strings.Fields(Fold(text))
	if len(terms) == 0 {
		return nil
	}
	for _, kind := range kinds {
		for _, n := range v.Nodes(kind) {
			if n.ID == text || n.vertex != nil && n.under == nil && HasIdentifier(n.vertex.Node, text) {
				hits = append(hits, Hit{n, rankExact})
			} else if rank, found := match(Fold(n.Name), terms); found {
				hits = append(hits, Hit{n, rank})
			}
		}
	}
	return hits
}

// HasIdentifier reports whether the text is one of a node's identifiers, with or without its system.
func HasIdentifier(node *graph.Node, text string) bool {
	return slices.ContainsFunc(node.Identifiers, func(identifier string) bool {
		_, value, hasSystem := strings.Cut(identifier, "|")
		return identifier == text || hasSystem && value == text
	})
}

func match(name string, terms []string) (rank int, found bool) {
	rank = rankWordStart
	for _, term := range terms {
		if !strings.Contains(name, term) {
			return 0, false
		}
		if !strings.HasPrefix(name, term) && !strings.Contains(name, " "+term) {
			rank = rankInside
		}
	}
	return rank, true
}

// These letters carry a stroke rather than an accent, so Unicode does not take them apart.
var plainLetters = strings.NewReplacer("ø", "o", "ł", "l", "đ", "d", "ħ", "h", "ı", "i", "æ", "ae", "œ", "oe", "’", "'")

// Fold removes case and accents.
func Fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return strings.ToLower(text)
	}
	return plainLetters.Replace(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, cases.Fold().String(norm.NFKD.String(text))))
}
