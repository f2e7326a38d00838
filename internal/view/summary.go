package view

import (
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// Introduce names a person, with their role and workplace if they have one.
func Introduce(person *Node, position *Position) string {
	switch {
	case person == nil:
		return "someone"
	case position == nil:
		return person.Name + marked(person)
	}
	return fmt.Sprintf("%s (%s at %s%s)", person.Name, words.Lower(position.Role.Label), position.Institution.Name, marked(person))
}

// marked keeps a partner from passing for one of the site's own, whatever names it publishes.
func marked(n *Node) string {
	if graph.AnyExternal(n.ID) {
		return ", external"
	}
	return ""
}

// Audience says whom the grant reaches. A group is described by what its members share.
func (g *Grant) Audience() string {
	v, grantee := g.viewer, g.Grantee()
	if g.ForTeam() {
		return v.team(g.fact)
	}
	if grantee == nil || !grantee.Kind.IsUnit() {
		return Introduce(grantee, g.GranteePosition())
	}
	members := slices.DeleteFunc(v.PeopleOf(grantee.vertex), func(p *graph.Vertex) bool {
		return !v.IsGrantee(g.fact, graph.Actor{Person: p.ID})
	})
	one, many := "member of staff", "staff"
	if role := v.Ontology.Roles.Get(g.fact.Role); role != nil {
		one, many = words.Lower(role.Label), words.Lower(role.Plural)
	}
	place := grantee.Name
	if grantee.Kind != ontology.Institution {
		place += " at " + v.Graph.Vertex(g.fact.Institution).Name
	}
	switch place += marked(grantee); len(members) {
	case 0:
		return fmt.Sprintf("any %s who joins %s (there is none now)", one, place)
	case 1:
		return fmt.Sprintf("the one %s of %s (and any who join later)", one, place)
	}
	return fmt.Sprintf("all %d %s of %s (including those who join later)", len(members), many, place)
}

// Terms says what the grantee may do with some of the grant's records, why and for how long.
func (g *Grant) Terms(records []*Node) string {
	v := g.viewer
	var actions, titles, holders []string
	for _, name := range g.Actions {
		actions = append(actions, v.ActionLabel(name))
	}
	zone := ""
	for _, record := range records {
		titles = append(titles, record.Title())
		if holder := record.Holder(); holder != nil && !slices.Contains(holders, holder.Name) {
			holders, zone = append(holders, holder.Name), holder.vertex.TimeZone
		}
	}
	terms := words.List(actions) + " " + words.Titles(titles)
	if len(holders) > 0 {
		terms += " from " + words.List(holders)
	}
	if g.ForTeam() {
		terms = g.teamTerms(records)
	}
	if g.Deidentified {
		terms += " in de-identified form"
	}
	terms += ", for " + v.PurposeLabel(g.Purpose) + ", " + g.length(zone)
	if g.Schedule != nil {
		terms += ", only " + schedule.Describe(g.Schedule)
	}
	if g.Delegable {
		terms += ", and pass this on to colleagues"
	}
	return terms
}

// length says how long the grant lasts. Extensions may overlap, so each gives its end and not a length to add up.
func (g *Grant) length(zone string) string {
	if g.IsExtension() {
		return "as an extension until " + words.Instant(g.Until, zone)
	}
	length := "for " + words.Span(g.Until.Sub(g.From))
	if g.ForTeam() {
		length += " at most"
	}
	if g.From.After(g.Made) {
		length += " from " + words.Instant(g.From, zone)
	}
	return length
}

func (g *Grant) teamTerms(records []*Node) string {
	own := g.viewer.Graph.Collaboration(g.fact.Collaboration).Record
	others := slices.DeleteFunc(slices.Clone(records), func(record *Node) bool { return record.ID == own })
	terms := "do their part of the work"
	if len(others) < len(records) {
		terms += ", use what is added to the chart during it"
	}
	return terms + g.teamUses(others)
}

// Summary puts a consent request into words: who asks, who would see what, why and for how long.
func (g *Grant) Summary() string {
	return words.Sentence(fmt.Sprintf("%s asks that %s may %s", Introduce(g.Grantor(), g.GrantorPosition()), g.Audience(), g.Terms(g.Answerable())))
}
