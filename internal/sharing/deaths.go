package sharing

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// followDeaths drafts what follows from each death that the draft makes known in a chart, or from
// each chart that it merges into a dead patient's.
func (d *draft) followDeaths() error {
	var dead []string
	for _, e := range d.entries {
		if node, isNode := e.fact.(*graph.Node); isNode && (node.Death != nil || node.MergedInto != "") {
			if old := d.Graph.Vertex(node.ID); old == nil || old.Death == nil && node.Death != nil || old.MergedInto != node.MergedInto {
				dead = append(dead, node.ID)
			}
		}
	}
	for _, id := range dead {
		if err := d.apply(); err != nil {
			return err
		}
		if patient := d.next.Vertex(d.chartOf(id)); patient.Death != nil {
			d.suspendAgents(patient)
			d.endRequests(patient)
		}
	}
	return nil
}

// suspendAgents has each agent of a dead patient wait for a privacy officer, unless that was asked already.
func (d *draft) suspendAgents(patient *graph.Vertex) {
	for _, edge := range patient.In(ontology.ActsFor) {
		asked := slices.ContainsFunc(patient.Cases, func(c *graph.Case) bool {
			return c.Object == edge.ID && c.Value == graph.AfterDeath && !c.From.Before(patient.Death.At)
		})
		if edge.Over(d.Now) || edge.Agency.Unconfirmed || asked {
			continue
		}
		link := *edge.Link
		link.Agency = new(*link.Agency)
		link.Agency.Unconfirmed = true
		d.putDerived(&link)
		d.putDerived(&graph.Case{
			ID: site.NewID(), Kind: graph.NewAgent, Person: patient.ID, Object: link.ID, Value: graph.AfterDeath,
			Opener: graph.Actor{Operator: true}, Period: graph.Period{From: d.Now},
		})
	}
}

// endRequests ends what waits for a dead patient's answer. What a witness has let start runs its time.
func (d *draft) endRequests(patient *graph.Vertex) {
	for _, stored := range patient.Grants {
		grant, ended := copyOf(stored), []string(nil)
		for i, item := range grant.Items {
			if item.Consent.Open() && item.Ended.IsZero() && !d.after().StateOf(stored, item).Over() {
				grant.Items[i].Ended, ended = later(d.Now, item.WitnessedUntil), append(ended, item.Record)
			}
		}
		if len(ended) > 0 {
			d.putDerived(grant)
			d.tell(grant.Grantor.Person, notify.Unanswerable, grant.ID, ended...)
		}
	}
}

// someoneAnswers refuses to ask a dead patient about a record that no confirmed agent of theirs answers for.
func (d *draft) someoneAnswers(item graph.Item) error {
	record := d.next.Record(item.Record)
	if record == nil || !item.Consent.Open() {
		return nil
	}
	patient := d.Graph.Vertex(record.Patient)
	if patient.Death == nil || slices.ContainsFunc(patient.In(ontology.ActsFor), func(edge graph.Edge) bool {
		return view.For(d.World, graph.Actor{Person: edge.Source}).Governs(record)
	}) {
		return nil
	}
	return forbidden("The patient has died, and nobody can approve this. A privacy officer can confirm someone who acts for them.")
}
