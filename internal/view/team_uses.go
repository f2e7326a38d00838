package view

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/words"
)

// teamUses says what a team may do with some records, in one clause for each set of actions.
func (g *Grant) teamUses(records []*Node) (clauses string) {
	var order []string
	titles := map[string][]string{}
	for _, record := range records {
		verbs := cmp.Or(words.List(g.teamActions(record.record)), "use")
		if titles[verbs] == nil {
			order = append(order, verbs)
		}
		titles[verbs] = append(titles[verbs], record.Title())
	}
	for _, verbs := range order {
		clauses += ", and " + verbs + " " + words.Titles(titles[verbs])
	}
	return clauses
}

// teamActions returns those of the grant's actions that some member under it is offered on a record.
func (g *Grant) teamActions(record *graph.Record) []string {
	v := g.viewer
	c := v.Graph.Collaboration(g.fact.Collaboration)
	var offered []string
	for _, member := range c.Members {
		if role := v.Ontology.Roles.Get(member.Role); role != nil && member.Grant == g.fact.ID {
			row := v.Graph.Vertex(member.Institution).Rules.Row(role)
			offered = append(offered, collab.Offered(v.Ontology, &c.Workflow, member.Seat, row, record)...)
		}
	}
	return slices.DeleteFunc(slices.Clone(g.Actions), func(action string) bool { return !slices.Contains(offered, action) })
}
