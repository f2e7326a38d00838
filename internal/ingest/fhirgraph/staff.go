package fhirgraph

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// addPosts draws the memberships that PractitionerRoles state.
func (p *planner) addPosts() {
	for origin, staff := range p.roleHolders {
		if p.restated[origin] {
			p.posts[staff] = nil
		}
	}
	for r := range p.each(fhir.PractitionerRole) {
		staff := p.node(r, r.Practitioner, fhir.Practitioner)
		if staff == "" {
			continue
		}
		// Even an empty entry shows that the input speaks of this person's posts.
		p.posts[staff] = append(p.posts[staff], p.drawPosts(r, staff)...)
	}
}

func (p *planner) drawPosts(r *fhir.Resource, staff string) (posts []graph.Link) {
	if r.Inactive || p.hasLeft(staff) || !p.soundPeriod(r) {
		return nil
	}
	roles := p.rolesOf(r, r.Roles, r.Specialties)
	if len(roles) == 0 {
		return nil
	}
	for _, unit := range p.workplaces(r) {
		for _, role := range roles {
			link := graph.Link{Source: staff, Relation: ontology.MemberOf, Target: unit, Role: role.Name, Period: r.Period, Institution: p.institutionOf(unit)}
			if post, added := p.draw(r, link); added {
				posts = append(posts, post)
			}
		}
	}
	return posts
}

// workplaces returns a role's locations, and its organisation unless a location narrows that down.
func (p *planner) workplaces(r *fhir.Resource) (units []string) {
	employer := p.node(r, r.Organization, fhir.Organization)
	institution := p.institutionOf(employer)
	for i := range r.Locations {
		ref := &r.Locations[i].Reference
		ward := p.wardOf(p.node(r, ref, fhir.Location))
		switch owner := p.institutionOf(ward); {
		case owner == "":
		case r.Organization != nil && owner != institution:
			p.warn(foreignWard, r, ref)
		default:
			units = append(units, ward)
		}
	}
	switch {
	case r.Organization == nil && len(units) == 0:
		return []string{p.fallbackInstitution(r)}
	case institution == "" || slices.ContainsFunc(units, func(ward string) bool { return p.isWithin(ward, employer) }):
		return units
	}
	return append(units, employer)
}

// rolesOf returns the roles that codes give. A specialty only narrows one of them, so that a nurse
// in cardiology is no cardiologist. It stands in for the codes only if there are none.
func (p *planner) rolesOf(r *fhir.Resource, codes, specialties []fhir.Concept) []*ontology.Role {
	if len(codes) == 0 {
		codes = specialties
	}
	var roles []*ontology.Role
	for _, concept := range codes {
		roles = append(roles, p.professions(r, concept)...)
	}
	for _, concept := range slices.Concat(codes, specialties) {
		for _, coding := range concept.Codings {
			meaning, _ := p.options.Roles.Lookup(coding.System, coding.Code)
			if meaning.Role != nil && slices.ContainsFunc(roles, func(role *ontology.Role) bool { return meaning.Role.IsA(role.Name) }) {
				roles = append(roles, meaning.Role)
			}
		}
	}
	slices.SortFunc(roles, func(a, b *ontology.Role) int { return cmp.Compare(a.Name, b.Name) })
	roles = slices.Compact(roles)
	return slices.DeleteFunc(slices.Clone(roles), func(general *ontology.Role) bool {
		return slices.ContainsFunc(roles, func(role *ontology.Role) bool { return role != general && role.IsA(general.Name) })
	})
}

func (p *planner) professions(r *fhir.Resource, concept fhir.Concept) (roles []*ontology.Role) {
	understood := false
	for _, coding := range concept.Codings {
		if meaning, known := p.options.Roles.Lookup(coding.System, coding.Code); known && !meaning.SpecialtyOnly {
			understood = true
			if meaning.Role != nil {
				roles = append(roles, meaning.Role)
			}
		}
	}
	if !understood {
		code := "“" + concept.Text + "” (text only)"
		if len(concept.Codings) > 0 {
			code = ingest.Tidy(concept.Codings[0].System + "|" + concept.Codings[0].Code)
		}
		p.warn(fmt.Sprintf(unknownRoleCode, code), r, nil)
	}
	return roles
}

func (p *planner) storedMemberships(staff string) []graph.Edge {
	if v := p.Graph.Vertex(staff); v != nil {
		return v.Out(ontology.MemberOf)
	}
	return nil
}

// postsOf returns a practitioner's memberships outside teams as they will be after the import, and
// whether anything at all is known of such posts.
func (p *planner) postsOf(staff string) (posts []graph.Link, known bool) {
	planned, known := p.posts[staff]
	byID := map[string]graph.Link{}
	for _, post := range planned {
		byID[post.ID] = post
	}
	for _, edge := range p.storedMemberships(staff) {
		if p.kindOf(edge.Target) == ontology.Team {
			continue
		}
		known = true
		if !p.restated[edge.Origin] || edge.EndedBy != nil {
			post := *edge.Link
			post.Institution = cmp.Or(post.Institution, p.institutionOf(post.Target))
			byID[post.ID] = post
		} else if post, stated := byID[edge.ID]; stated && edge.PeriodChosen {
			post.Period = post.Intersect(edge.Period)
			byID[post.ID] = post
		}
	}
	return slices.SortedFunc(maps.Values(byID), func(a, b graph.Link) int { return cmp.Compare(a.ID, b.ID) }), known
}

// endLapsedMemberships cuts short what earlier imports drew for someone who has now left, even
// though the resources that drew it are not in this input.
func (p *planner) endLapsedMemberships() {
	affected := slices.Concat(slices.Collect(maps.Keys(p.retired)), slices.Collect(maps.Keys(p.posts)))
	slices.Sort(affected)
	for _, staff := range slices.Compact(affected) {
		for _, edge := range p.storedMemberships(staff) {
			if edge.Origin == "" || p.restated[edge.Origin] || edge.Over(p.Now) {
				continue
			}
			link := *edge.Link
			if p.retired[staff] {
				link.Period = link.EndedAt(p.Now)
			} else if p.kindOf(link.Target) == ontology.Team {
				link.Period = p.backedPeriod(link)
			}
			if !link.Until.Equal(edge.Until) {
				p.batch.Links = append(p.batch.Links, link)
			}
		}
	}
}

// backedPeriod ends a seat in a team when the last post in that role at that institution ends.
func (p *planner) backedPeriod(seat graph.Link) graph.Period {
	end := p.Now
	posts, _ := p.postsOf(seat.Source)
	for _, post := range posts {
		switch {
		case post.Institution != seat.Institution || !p.Ontology.Roles.Get(post.Role).IsA(seat.Role):
		case post.Until.IsZero():
			return seat.Period
		case post.Until.After(end):
			end = post.Until
		}
	}
	return seat.EndedAt(end)
}

func (p *planner) reportRoleless() {
	members := map[string]bool{}
	for _, link := range p.batch.Links {
		members[link.Source] = members[link.Source] || link.Relation == ontology.MemberOf
	}
	for r := range p.each(fhir.Practitioner) {
		if id := p.idOf(r); !r.Inactive && !members[id] && len(p.storedMemberships(id)) == 0 {
			p.warn(roleless, r, nil)
		}
	}
}
