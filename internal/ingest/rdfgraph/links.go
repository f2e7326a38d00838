package rdfgraph

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// addStatement reads a link in the form that an export has: a reified statement with its details.
func (p *planner) addStatement(r *resource) {
	r.ours = true
	link := graph.Link{
		Source: p.node(p.need(r, rdfN+"subject")), Relation: p.term(p.need(r, rdfN+"predicate"), p.links), Target: p.node(p.need(r, rdfN+"object")),
	}
	ends := [3]string{link.Source, link.Relation, link.Target}
	p.detailed[ends] = append(p.detailed[ends], p.addLink(link, r, r.at))
}

// addLinksOf reads the short forms: `wm:treats :paula`, and `wm:memberOf [ wm:to :ward ; wm:role wm:Nurse ]`.
func (p *planner) addLinksOf(source *resource) {
	for _, v := range source.values {
		link := graph.Link{Source: source.id, Relation: p.links.name(v.predicate)}
		if link.Relation == "" {
			continue
		}
		v.read = true
		if details := p.resources[v.term]; details != nil && details.has(wm+"to") {
			if link.Target = p.node(p.one(p.part(v), wm+"to")); details.has(wm + "role") {
				p.addLink(link, details, v.at)
			} else {
				p.addWithRoleOf(source, link, details, v.at)
			}
			continue
		}
		link.Target = p.node(v)
		detailed := p.detailed[[3]string{link.Source, link.Relation, link.Target}]
		if detailed == nil {
			p.addWithRoleOf(source, link, nil, v.at)
		} else if !slices.ContainsFunc(detailed, func(l *graph.Link) bool { return l.Holds(p.Now) }) {
			p.warn("A link is stated both plainly and with dates that do not include today; the dates count", v.at, describeLink(link))
		}
	}
}

// addWithRoleOf gives a membership that names no role that of its member of staff.
func (p *planner) addWithRoleOf(source *resource, link graph.Link, details *resource, at ingest.Place) {
	if link.Relation != ontology.MemberOf || source.kind != ontology.Staff {
		p.addLink(link, details, at)
		return
	}
	roles := p.terms(source.all(wm+"role"), p.roles)
	for _, v := range source.values {
		if role := p.roles.name(v.text); v.predicate == isA && role != "" && !slices.Contains(roles, role) {
			roles = append(roles, role)
		}
	}
	if len(roles) != 1 {
		p.problems.Add(at, "say in which one role %s works there, as in: wm:memberOf [ wm:to :ward ; wm:role wm:Nurse ]", source)
		return
	}
	link.Role = roles[0]
	p.addLink(link, details, at)
}

func (p *planner) addLink(link graph.Link, details *resource, at ingest.Place) *graph.Link {
	s := sharing.Stated{Fact: &link}
	if details != nil {
		s.SiteWide = p.readDetails(&link, details)
	}
	link.ID, s.Unnamed = p.identify("link", details, link.Source, link.Relation, link.Target, link.Role, link.Institution, link.From.Format(time.RFC3339Nano))
	p.state(s, at, describeLink(link))
	return &link
}

func describeLink(link graph.Link) string {
	return link.Source + " " + link.Relation + " " + link.Target
}

func (p *planner) readDetails(link *graph.Link, r *resource) (siteWide bool) {
	if v := p.one(r, wm+"role"); v != nil {
		link.Role = p.term(v, p.roles)
	}
	link.From, link.Until = p.instant(p.one(r, wm+"from"), false), p.instant(p.one(r, wm+"until"), true)
	link.Origin, link.PeriodChosen = p.text(p.one(r, wm+"origin")), p.flag(p.one(r, wm+"periodChosen"))
	if v := p.one(r, wm+"ended"); p.flag(v) {
		if link.EndedBy = (&graph.Actor{Operator: true}); link.Until.IsZero() {
			p.problems.Add(v.at, "a link that was ended needs wm:until")
		}
	}
	if v := p.one(r, wm+"shift"); v != nil {
		shift := p.part(v)
		link.Shift = &graph.Schedule{
			Rule: p.text(p.need(shift, wm+"rule")), Since: p.text(p.one(shift, wm+"since")),
			Start: p.text(p.need(shift, wm+"start")), End: p.text(p.need(shift, wm+"end")),
		}
	}
	if link.Relation == ontology.ActsFor {
		// An agent is never taken over, so neither is how far they act.
		r.all(wm + "ceiling")
		r.all(wm + "indirect")
	}
	v := p.one(r, wm+"drawnFor")
	if siteWide = v != nil && v.text == wm+"wholeSite"; !siteWide {
		link.Institution = p.node(v, ontology.Institution)
	}
	return siteWide
}
