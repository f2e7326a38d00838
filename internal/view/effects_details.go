package view

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// EffectsBeyondPosts adds what Effects cannot tell staff from care paths: the agents who gain or lose a
// patient, by a link or by a date of birth, and the staff whose shifts move with a time zone.
func (v *Viewer) EffectsBeyondPosts(before, after access.World, facts []graph.Fact) (effects []*Effect) {
	if len(v.Represented()) > 0 {
		return nil // Their preview is of records, and so is whole.
	}
	was, will := For(before, v.Actor), For(after, v.Actor)
	compared := map[string]bool{}
	for _, fact := range facts {
		if node, ok := fact.(*graph.Node); ok && node.Kind == ontology.Institution {
			if old := before.Graph.Vertex(node.ID); old != nil && old.TimeZone != node.TimeZone {
				effects = append(effects, will.movedShifts(node.ID)...)
			}
		}
		patient := Touched(after.Graph, fact)
		if patient == nil || compared[patient.ID] || will.Vertex(patient.ID) == nil {
			continue
		}
		compared[patient.ID] = true
		had, has, chart := was.agentsOf(patient.ID), will.agentsOf(patient.ID), Difference{Patients: []*Node{will.Named(patient)}}
		for _, agent := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(had, has)))) {
			switch person := will.Named(after.Graph.Vertex(agent)); {
			case !slices.Contains(has, agent):
				effects = append(effects, &Effect{Person: person, Loses: chart})
			case !slices.Contains(had, agent):
				effects = append(effects, &Effect{Person: person, Gains: chart})
			}
		}
	}
	return effects
}

// agentsOf goes by the links that the viewer sees, and not by the decision, which would give a block away.
func (v *Viewer) agentsOf(patient string) (agents []string) {
	for _, link := range v.Links(patient, ontology.ActsFor, true) {
		if link.Target == patient && link.Holds(v.Now) && !link.Agency.Unconfirmed {
			agents = append(agents, link.Source)
		}
	}
	return agents
}

func (v *Viewer) movedShifts(institution string) (effects []*Effect) {
	seen := map[graph.Actor]bool{}
	for link := range v.Graph.Links() {
		actor := graph.Actor{Person: link.Source, Role: link.Role, Institution: institution}
		if link.Shift != nil && link.Holds(v.Now) && v.CountsAt(link, institution) && !seen[actor] {
			seen[actor] = true
			hours := Difference{Hours: true}
			effects = append(effects, &Effect{Person: v.Named(v.Graph.Vertex(link.Source)), Position: v.Position(actor), Gains: hours, Loses: hours})
		}
	}
	return effects
}
