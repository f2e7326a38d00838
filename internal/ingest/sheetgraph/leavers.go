package sheetgraph

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// position is a person's role at an institution.
type position struct{ person, role, institution string }

func (p *planner) positionOf(link *graph.Link) position {
	return position{link.Source, link.Role, p.institutionOf(link)}
}

func (p *planner) isSeat(link *graph.Link) bool {
	return p.Graph.Vertex(link.Target).Kind == ontology.Team
}

// endLeavers ends the memberships that no row stands for. Rosters seldom list teams, so a seat in
// one stays with whoever keeps its role.
func (p *planner) endLeavers(roster ingest.Place, covered map[string]*graph.Node, posts []*spell) {
	kept := map[position]bool{}
	for _, s := range posts {
		if slices.ContainsFunc(s.links, func(link *graph.Link) bool { return !link.Over(p.Now) }) {
			kept[position{s.source, s.role, s.institution.ID}] = true
		}
	}
	var left []*graph.Link
	for link := range p.Graph.Links() {
		switch {
		case link.Relation != ontology.MemberOf || covered[p.institutionOf(link)] == nil || link.Over(p.Now) || link.Empty():
		case p.claimed[link.ID] || p.isSeat(link) && kept[p.positionOf(link)]:
		case p.isOwnAdministration(link):
			p.warnings.Add("Kept your own post as administrator, which the roster leaves out", roster, "")
		default:
			left = append(left, link)
		}
	}
	slices.SortFunc(left, func(a, b *graph.Link) int {
		return cmp.Or(cmp.Compare(p.Graph.Vertex(a.Source).Name, p.Graph.Vertex(b.Source).Name), cmp.Compare(a.ID, b.ID))
	})
	for _, link := range left {
		ended := *link
		ended.Period = link.EndedAt(p.Now)
		p.putLink(Ends, ingest.Place{}, ended, p.noLonger(link)+".")
		p.lastChange().Unlisted = true
	}
}

func (p *planner) noLonger(post *graph.Link) string {
	return fmt.Sprintf("%s no longer works as %s", p.Graph.Vertex(post.Source).Name, p.post(post))
}

func (p *planner) post(link *graph.Link) string {
	return words.Lower(p.Ontology.Roles.Get(link.Role).Label) + " " + where(p.Graph.Vertex(link.Target).Node, p.unit(p.institutionOf(link)))
}

// endSeats ends someone's seats in teams with their last post in that role. A seat is a membership
// too, and would keep the role alive unnoticed.
func (p *planner) endSeats(posts []*spell) {
	lastEnds := map[position]time.Time{}
	note := func(link *graph.Link) {
		if last, seen := lastEnds[p.positionOf(link)]; !seen || compareEnds(link.Until, last) > 0 {
			lastEnds[p.positionOf(link)] = link.Until
		}
	}
	for _, s := range posts {
		for _, link := range s.links {
			note(link)
		}
	}
	for _, s := range posts {
		staff, held := p.Graph.Vertex(s.source), position{s.source, s.role, s.institution.ID}
		if staff == nil || !slices.ContainsFunc(s.links, func(link *graph.Link) bool { return p.links[link.ID] != nil && p.claimed[link.ID] }) {
			continue
		}
		var seats []*graph.Link
		for _, edge := range staff.Out(ontology.MemberOf) {
			switch {
			case p.positionOf(edge.Link) != held || edge.Over(p.Now) || edge.Empty():
			case !p.isSeat(edge.Link):
				note(p.planned(edge.Link))
			case !p.claimed[edge.ID] && p.links[edge.ID] == nil:
				seats = append(seats, edge.Link)
			}
		}
		for _, seat := range seats {
			if end := lastEnds[held]; compareEnds(end, seat.Until) < 0 {
				seated := spell{row: s.row, institution: s.institution, sentence: staff.Name + " works as " + p.post(seat)}
				p.retime(&seated, seat, seat.EndedAt(end))
			}
		}
	}
}
