package sheetgraph

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// entry is a row of a roster or of admissions, with its institution and its time.
type entry struct {
	row
	institution *graph.Node
	period      graph.Period
	// periodOK is false once a problem with the dates has been noted.
	periodOK bool
	// gone is set for a row whose status says that the person has left. Its period is then over.
	gone bool
}

// presence is a person at an institution.
type presence struct{ person, institution string }

// readEntries puts the rows that are over last. They can then name what the others add, and it is
// known by then who is still there.
func (p *planner) readEntries(rows []row) []entry {
	var staying, gone []row
	for _, r := range rows {
		if r.addsNothing = p.hasGone(r); r.addsNothing {
			gone = append(gone, r)
		} else {
			staying = append(staying, r)
		}
	}
	var current, past, closing []entry
	for _, r := range slices.Concat(staying, gone) {
		e := entry{row: r, institution: p.institution(r), gone: r.addsNothing}
		if e.period, e.periodOK = p.period(r, e.institution); e.gone && !e.period.Over(p.Now) {
			e.period = graph.Period{Until: p.Now}
		}
		switch {
		case !e.period.Over(p.Now):
			current = append(current, e)
		case e.gone || e.period.From.IsZero():
			e.addsNothing = true
			closing = append(closing, e)
		default:
			past = append(past, e)
		}
	}
	return slices.Concat(current, past, closing)
}

// unitOf returns the unit of a row whose person is known, or nil. A row that is over, for someone who
// is still there and has no current row, is meant to end a link. A new ward would hide its misspelling.
func (p *planner) unitOf(e entry, person *graph.Node, relation string) *graph.Node {
	switch {
	case person == nil:
	case !e.period.Over(p.Now):
		p.current[presence{person.ID, e.institution.ID}] = true
	case !p.current[presence{person.ID, e.institution.ID}] && len(p.remaining(person, relation, e.institution)) > 0:
		e.addsNothing = true
	}
	return p.ward(e.row, e.institution)
}

// linksAt returns a person's stored posts or stays at an institution, as far as the actor may see them.
func (p *planner) linksAt(person, relation, institution string) (links []*graph.Link) {
	if v := p.Graph.Vertex(person); v != nil {
		for _, edge := range v.Out(relation) {
			if p.institutionOf(edge.Link) == institution && p.Link(edge.ID) != nil {
				links = append(links, edge.Link)
			}
		}
	}
	return links
}

// isLive holds for a link that holds now or will later.
func (p *planner) isLive(link *graph.Link) bool { return !link.Over(p.Now) && !link.Empty() }

// remaining returns a person's stored posts or stays that go on, though no row stands for them.
func (p *planner) remaining(person *graph.Node, relation string, institution *graph.Node) []*graph.Link {
	return slices.DeleteFunc(p.linksAt(person.ID, relation, institution.ID), func(link *graph.Link) bool {
		return p.claimed[link.ID] || !p.isLive(p.planned(link))
	})
}

// stillThere reports whether a stored member of staff has a post, or a patient a stay, that goes on.
func (p *planner) stillThere(person, institution *graph.Node) bool {
	relation := ontology.MemberOf
	if person.Kind == ontology.Patient {
		relation = ontology.AdmittedTo
	}
	return len(p.remaining(person, relation, institution)) > 0
}
