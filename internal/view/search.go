package view

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/ontology"
)

// Hit is a search result. A lower Rank is a better match.
type Hit struct {
	*Node
	Rank int
}

const (
	rankExact = iota
	rankNumberInAnotherCase
	// A colleague who is sought for a share stays above the records of the open chart.
	rankWordStart
	rankInChart
	rankInChartInside
	rankRecord
	rankInside
	rankOtherName
)

// Search returns the visible nodes that have every word of the text, ignoring case and accents, or
// whose id or identifier is the text. A patient is also found by a former name, and by the ids and
// identifiers of those who were merged into them. A record also has the words of its date and its patient.
// The records of the patient chart, who is optional, rank above other records.
// Only those who search the whole audit trail can include withdrawn nodes, which its entries still name.
func (v *Viewer) Search(text string, kinds []ontology.Kind, chart string, includeWithdrawn bool) (hits []Hit) {
	includeWithdrawn = includeWithdrawn && (v.Actor.Operator || v.hasRole(access.PrivacyOfficer))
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
		if kind == ontology.Record {
			hits = append(hits, v.searchRecords(s, v.Node(chart))...)
			continue
		}
		for _, n := range v.nodesAmong(kind, slices.Values(promising), includeWithdrawn) {
			rank, found := s.rank(n.ID, n.Name)
			if n.isIdentified() {
				rank, found = s.rankVertex(v.Graph, n.vertex)
			}
			if found {
				hits = append(hits, Hit{n, rank})
			}
		}
	}
	return hits
}

// searchRecords compares the text only with what the viewer is shown of each record.
func (v *Viewer) searchRecords(s *sought, open *Node) (hits []Hit) {
	var chart *graph.Vertex
	var ofChart []fit
	consider := func(n *Node) {
		if n.under == nil && (chart == nil || chart.ID != n.record.Patient) {
			chart = v.Graph.Vertex(n.record.Patient)
			ofChart = s.fitsOfChart(v.Graph, chart)
		}
		ofPatient := ofChart
		if n.under != nil {
			ofPatient = s.fits(nil, v.patientUnder(n.under).Name)
		}
		if n.ID == s.text {
			hits = append(hits, Hit{new(*n), rankExact})
		} else if f := s.fitOfRecord(n, ofPatient); f != absent {
			// A pseudonymous record is not in its patient's real chart, or its place would give it away.
			inChart := open != nil && open.vertex != nil && open.vertex.ID == n.record.Patient && open.under == n.under
			hits = append(hits, Hit{new(*n), recordRank(f, inChart)})
		}
	}
	// Most records do not match, so one node stands for each in turn.
	var n Node
	titled := func(record *graph.Record) *Node {
		n = *v.titled(record)
		return &n
	}
	if v.Actor.Operator {
		for patient := range v.Graph.Vertices() {
			for _, record := range patient.Records {
				if !record.Retracted {
					consider(titled(record))
				}
			}
		}
		return hits
	}
	for record, d := range v.Reach(v.Actor, access.Read, v.PatientsNear(v.Actor)...) {
		if d.Full() {
			consider(titled(record))
		} else {
			consider(v.recordUnder(d.Grant, record))
		}
	}
	return hits
}

func recordRank(f fit, inChart bool) int {
	switch {
	case inChart && f == atWordStart:
		return rankInChart
	case inChart:
		return rankInChartInside
	case f == atWordStart:
		return rankRecord
	}
	return rankInside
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
		like := likenessOf(one.Node, s.text)
		if one.ID == s.text || like == exactly {
			return rankExact, true
		}
		if like == inAnotherCase {
			rank, found = rankNumberInAnotherCase, true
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
	s.scratch = s.fits(s.scratch[:0], name)
	switch slices.Min(s.scratch) {
	case atWordStart:
		return rankWordStart, true
	case insideWord:
		return rankInside, true
	}
	return 0, false
}
