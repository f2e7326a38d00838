package view

import (
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/ontology"
)

// likeness is how closely a typed text matches a node's identifiers.
type likeness int

const (
	unlike likeness = iota
	inAnotherCase
	exactly
)

// likenessOf compares a text with each identifier, with and without its system.
func likenessOf(node *graph.Node, text string) (best likeness) {
	for _, identifier := range node.Identifiers {
		_, value, hasSystem := strings.Cut(identifier, "|")
		if identifier == text || hasSystem && value == text {
			return exactly
		}
		// A spreadsheet's number may have two systems before it.
		bare := identifier[strings.LastIndexByte(identifier, '|')+1:]
		if strings.EqualFold(identifier, text) || strings.EqualFold(value, text) || strings.EqualFold(bare, text) {
			best = inAnotherCase
		}
	}
	return best
}

// PatientsCalled returns the patient with that id, or else those whom a typed number may mean. Letter case
// counts only where some patient has the number exactly as typed.
//
// The patients may be hidden from the viewer, so the caller must not show them. Those who are not
// eligible make no difference to the result.
func (v *Viewer) PatientsCalled(text string, eligible func(*graph.Vertex) bool) []*graph.Vertex {
	if patient := v.Graph.Vertex(v.Survivor(text)); patient != nil && patient.Kind == ontology.Patient && eligible(patient) {
		return []*graph.Vertex{patient}
	}
	text = strings.TrimSpace(text)
	if text == "" {
		return nil
	}
	var charts []*graph.Vertex
	best := inAnotherCase
	for _, bearer := range v.Graph.BearersInAnyCase(text) {
		chart, like := identity.ChartOf(v.Graph, bearer), likenessOf(bearer.Node, text)
		if like < best || !eligible(chart) {
			continue
		}
		if like > best {
			charts, best = nil, like
		}
		if !slices.Contains(charts, chart) {
			charts = append(charts, chart)
		}
	}
	// Another institution's use of the same number must not stand between a ward and its own patient.
	if ours := slices.DeleteFunc(slices.Clone(charts), func(p *graph.Vertex) bool { return !Keeps(p, v.Actor.Institution) }); len(ours) > 0 {
		return ours
	}
	return charts
}
