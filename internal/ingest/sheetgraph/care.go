package sheetgraph

import (
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

// longestTreatment is what a treats link lasts when its stay has no end, as one drawn by hand does.
const longestTreatment = 365 * 24 * time.Hour

// planCare has a stay's attending staff treat the patient until it ends. Whoever an earlier sheet
// named for it, and this one does not, stops now.
func (p *planner) planCare(stay *spell, attending map[*spell]*graph.Node) {
	if len(stay.links) == 0 {
		return
	}
	admission := stay.links[len(stay.links)-1]
	wanted := map[string]time.Time{}
	for _, part := range stay.parts {
		if staff := attending[part]; staff != nil {
			wanted[staff.ID] = graph.Period{Until: admission.Until}.Intersect(graph.Period{Until: part.Until}).Until
		}
	}
	for _, link := range p.careOf(stay) {
		end, named := wanted[link.Source]
		if link.EndedBy != nil || link.PeriodChosen {
			delete(wanted, link.Source)
		}
		if link.EndedBy != nil || link.Over(p.Now) || link.Empty() {
			continue
		}
		delete(wanted, link.Source)
		period := link.Period
		switch {
		case named && !end.IsZero() && end.After(link.From):
			period.Until = p.careEnd(link.From, end, link.Until)
		case named && end.IsZero() && p.links[admission.ID] != nil:
			period.Until = p.careEnd(link.From, end, time.Time{})
		case !named && stay.row.has(attendingColumn) && !admission.Over(p.Now):
			period = link.EndedAt(p.Now)
		case !admission.Until.IsZero():
			period = link.EndedAt(admission.Until)
		}
		p.retime(p.care(stay, link.Source), link, period)
	}
	for _, part := range stay.parts {
		staff := attending[part]
		if staff == nil {
			continue
		}
		if end, missing := wanted[staff.ID]; missing && compareEnds(end, p.Now) > 0 {
			delete(wanted, staff.ID)
			link := graph.Link{ID: site.NewID(), Source: staff.ID, Relation: ontology.Treats, Target: stay.source, Institution: stay.institution.ID, Origin: sharing.StayOrigin + admission.ID}
			link.From = graph.Period{From: p.Now}.Intersect(part.Period).From
			link.Until = p.careEnd(link.From, end, time.Time{})
			earlier := slices.DeleteFunc(p.careOf(stay), func(other *graph.Link) bool { return other.Source != staff.ID })
			p.addLink(part, link, fmt.Sprintf("%s %s.", p.care(stay, staff.ID).sentence, p.during(link.Period, stay.institution)), earlier)
		}
	}
}

// careEnd returns the stay's end if that is within a year. Otherwise it keeps the present end, if there is one.
func (p *planner) careEnd(from, stayEnd, present time.Time) time.Time {
	latest := graph.Period{From: p.Now}.Intersect(graph.Period{From: from}).From.Add(longestTreatment)
	switch {
	case compareEnds(stayEnd, latest) <= 0:
		return stayEnd
	case !present.IsZero():
		return present
	}
	return latest
}

func (p *planner) care(stay *spell, staff string) *spell {
	name := p.nodes[staff]
	if name == nil {
		name = p.Graph.Vertex(staff).Node
	}
	return &spell{row: stay.row, institution: stay.institution, sentence: fmt.Sprintf("%s treats %s", name.Name, p.nodes[stay.source].Name)}
}

// careOf returns the treats links that earlier sheets gave with a stay.
func (p *planner) careOf(stay *spell) (links []*graph.Link) {
	if patient := p.Graph.Vertex(stay.source); patient != nil {
		for _, edge := range patient.In(ontology.Treats) {
			if slices.ContainsFunc(stay.links, func(admission *graph.Link) bool { return edge.Origin == sharing.StayOrigin+admission.ID }) {
				links = append(links, edge.Link)
			}
		}
	}
	return links
}
