package fhirgraph

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// anyProfessional is SNOMED CT's "Healthcare professional", which leaves the role open.
var anyProfessional = fhir.Coding{System: "http://snomed.info/sct", Code: "223366009"}

// team is a CareTeam with what it refers to. Its patient may be "".
type team struct {
	*fhir.Resource
	id, patient, institution string
	// during is its own period, cut short where its encounter and the follow-up end.
	during graph.Period
}

func (p *planner) addCareTeams() {
	var teams []team
	for r := range p.each(fhir.CareTeam) {
		patient, reason := p.patientOf(r)
		if reason != "" {
			continue
		}
		node := p.addNode(r, ontology.Team)
		if patient != "" {
			// Everyone can look a team up, and the name of a patient's own tends to give them away.
			node.Name = "Care team " + opaque(node.ID)[:6]
			node.Identifiers = slices.DeleteFunc(node.Identifiers, func(identifier string) bool { return !isAlias(identifier) })
		}
		p.place(r, node.ID, p.homeOf(r, patient))
		t := team{r, node.ID, patient, p.institutionOf(node.ID), r.Period}
		if patient != "" {
			v, _ := p.encounterOf(r, patient)
			t.during = t.during.Intersect(graph.Period{Until: p.withFollowUp(v.ends)})
		}
		if t.institution != "" && (r.Status == "active" || r.Status == "") && p.soundPeriod(r) && !t.during.Until.Equal(never) {
			teams = append(teams, t)
		}
	}
	// All teams have their place by now, so one can be seated in another.
	for _, t := range teams {
		if t.patient != "" {
			p.draw(t.Resource, graph.Link{Source: t.id, Relation: ontology.Treats, Target: t.patient, Period: t.during, Institution: t.institution})
		}
		for i := range t.Participants {
			if participant := &t.Participants[i]; !p.anyUnknown(t.Resource, participant.Modifiers) && !p.seatTeam(t, participant) {
				p.seat(t, participant)
			}
		}
	}
}

// seatTeam lets a team serve in another. It reports whether the participant is a team.
func (p *planner) seatTeam(outer team, participant *fhir.Involvement) (isTeam bool) {
	inner, result := p.find(outer.Resource, &participant.Reference, fhir.CareTeam)
	switch {
	case result != found && participant.Type != fhir.CareTeam:
		return false
	case result != found || p.nodeOf(inner.id) == nil:
		p.warn(teamMissing, outer.Resource, &participant.Reference)
	case p.institutionOf(inner.id) != outer.institution:
		p.warn(foreignTeam, outer.Resource, &participant.Reference)
	case p.servesIn(outer.id, inner.id, map[string]bool{}):
		p.warn(teamCycle, outer.Resource, &participant.Reference)
	default:
		link := graph.Link{Source: inner.id, Relation: ontology.InnerTeamOf, Target: outer.id, Period: outer.during.Intersect(participant.Period), Institution: outer.institution}
		p.draw(outer.Resource, link)
		p.outerTeams[inner.id] = append(p.outerTeams[inner.id], outer.id)
	}
	return true
}

// servesIn reports whether one team is another, or has at any time served in it.
func (p *planner) servesIn(inner, outer string, seen map[string]bool) bool {
	if inner == outer || seen[inner] {
		return inner == outer
	}
	seen[inner] = true
	around := slices.Clone(p.outerTeams[inner])
	if stored := p.Graph.Vertex(inner); stored != nil {
		for _, edge := range stored.Out(ontology.InnerTeamOf) {
			around = append(around, edge.Target)
		}
	}
	return slices.ContainsFunc(around, func(next string) bool { return p.servesIn(next, outer, seen) })
}

func (p *planner) homeOf(r *fhir.Resource, patient string) string {
	if manager := p.node(r, r.Organization, fhir.Organization); p.institutionOf(manager) != "" {
		return manager
	}
	if patient == "" {
		return p.fallbackInstitution(r)
	}
	return p.holderOf(r, patient).institution
}

// seat puts a participant into a team. A membership is a role at the team's institution, with all
// that this brings, so the team's word counts only for someone of whom nothing else is known.
func (p *planner) seat(t team, participant *fhir.Involvement) {
	who, active := p.carer(t.Resource, &participant.Reference)
	if !active {
		return
	}
	if participant.OnBehalfOf != nil && p.institutionOf(p.node(t.Resource, participant.OnBehalfOf, fhir.Organization)) != t.institution {
		p.warn(roleWithoutPost, t.Resource, &participant.Reference)
		return
	}
	codes := slices.DeleteFunc(slices.Clone(participant.Roles), func(c fhir.Concept) bool {
		return slices.Equal(c.Codings, []fhir.Coding{anyProfessional})
	})
	roles := p.rolesOf(t.Resource, codes, nil)
	if len(codes) > 0 && len(roles) == 0 {
		return
	}
	seat := graph.Link{Source: who.staff, Relation: ontology.MemberOf, Target: t.id, Period: t.during.Intersect(participant.Period), Institution: t.institution}
	if posts, known := p.postsOf(who.staff); known {
		posts = slices.DeleteFunc(posts, func(post graph.Link) bool {
			return post.Institution != t.institution || who.role != "" && post.Origin != who.role
		})
		if !p.seatByPosts(t, seat, roles, posts) {
			p.warn(roleWithoutPost, t.Resource, &participant.Reference)
		}
		return
	}
	for _, role := range roles {
		seat.Role = role.Name
		p.draw(t.Resource, seat)
	}
	if len(roles) == 0 && t.patient != "" {
		// This gives nothing until they have a post, which a later import may bring.
		seat.Relation, seat.Target = ontology.Treats, t.patient
		p.draw(t.Resource, seat)
	}
}

// seatByPosts seats someone in each role that they hold and the team's codes, if any, agree with.
func (p *planner) seatByPosts(t team, seat graph.Link, coded []*ontology.Role, posts []graph.Link) (seated bool) {
	for _, post := range posts {
		held := p.Ontology.Roles.Get(post.Role)
		if len(coded) == 0 || slices.ContainsFunc(coded, func(role *ontology.Role) bool { return held.IsA(role.Name) || role.IsA(held.Name) }) {
			link := seat
			link.Role, link.Period = post.Role, seat.Intersect(post.Period)
			p.draw(t.Resource, link)
			seated = true
		}
	}
	return seated
}
