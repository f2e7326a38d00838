package sharing

import (
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

var errNotMerger = forbidden("Only an administrator or privacy officer of an institution of both patients can propose this.")

// ProposeMerge opens a case to move one patient's chart into another's, as they are the same person.
func (s *Service) ProposeMerge(ctx context.Context, actor graph.Actor, duplicate, into, reason string) (*view.Case, error) {
	return s.openCase(ctx, actor, "proposeMerge", reason, func(d *draft) (*graph.Case, error) {
		for _, id := range []string{duplicate, into} {
			patient, err := d.patientNamed(id)
			if err != nil {
				return nil, err
			}
			if !d.administers(patient, access.AccessAdmin, access.PrivacyOfficer) {
				return nil, errNotMerger
			}
		}
		c := &graph.Case{Kind: graph.Merge, Person: d.Resolve(into), Object: d.Resolve(duplicate)}
		for _, other := range identity.Merges(d.Graph, d.Graph.Vertex(c.Person), d.Graph.Vertex(c.Object)) {
			// A second try by the same person gets the same case.
			if seen := d.Viewer.Case(other.ID); seen != nil && seen.Withdrawable() && other.Person == c.Person && other.Object == c.Object && other.Opener == d.Actor {
				return other, nil
			}
		}
		return c, d.mergeable(c)
	})
}

func (d *draft) mergeable(c *graph.Case) error {
	duplicate, survivor := d.Graph.Vertex(c.Object), d.Graph.Vertex(c.Person)
	if duplicate == survivor || duplicate.MergedInto != "" || survivor.MergedInto != "" {
		return fault.New(fault.Conflict, "A merge needs two different patients, neither of whom was merged away.")
	}
	for edge := range duplicate.AllEdges() {
		if edge.Far == survivor.Ref && !edge.Over(d.Now) {
			return fault.New(fault.Conflict, "One of these patients is linked to the other, so they are not the same person.")
		}
	}
	return nil
}

// mergePatients moves everything about the duplicate. Records keep their modes, and the blocks of both apply.
func (d *draft) mergePatients(c *graph.Case) error {
	if err := d.mergeable(c); err != nil {
		return err
	}
	duplicate := d.Graph.Vertex(c.Object)
	for _, fact := range chartOf(d.Graph, duplicate, c.Person) {
		d.putUnder(c, refiled(fact, duplicate.ID, c.Person))
		c.Settlement.Moved = append(c.Settlement.Moved, movedKey(fact))
	}
	node := *duplicate.Node
	node.MergedInto = c.Person
	d.putUnder(c, &node)
	if survivor := *d.Graph.Vertex(c.Person).Node; survivor.Death == nil && node.Death != nil {
		survivor.Death = node.Death
		d.putUnder(c, &survivor)
	}
	d.tell(duplicate.ID, notify.Merged, c.ID)
	return nil
}

// chartOf returns the facts about a patient that can move to another. Their cases that would hand
// over a chart stay, or one confirmed for a near-empty chart would open the merged one.
func chartOf(g *graph.Graph, patient *graph.Vertex, other string) (facts []graph.Fact) {
	facts = appendFacts(appendFacts(appendFacts(appendFacts(facts, patient.Records), patient.Grants), patient.Blocks), patient.Emergencies)
	facts = appendFacts(facts, patient.Collaborations)
	for edge := range patient.AllEdges() {
		if g.At(edge.Far).ID != other {
			facts = append(facts, edge.Link)
		}
	}
	facts = append(facts, conferredBy(g, patient, other)...)
	for _, c := range patient.Cases {
		if !slices.Contains([]graph.CaseKind{graph.Merge, graph.Unmerge, graph.ContactChange, graph.AccountInvite}, c.Kind) {
			facts = append(facts, c)
		}
	}
	return facts
}

// conferredBy returns the grants and links that someone made as an agent of third patients. They
// hold only while their maker is an agent, so they move with the link that makes them one.
func conferredBy(g *graph.Graph, agent *graph.Vertex, other string) (facts []graph.Fact) {
	seen := map[string]bool{other: true}
	for _, agency := range agent.Out(ontology.ActsFor) {
		patient := g.At(agency.Far)
		if seen[patient.ID] {
			continue
		}
		seen[patient.ID] = true
		for _, grant := range patient.Grants {
			if grant.Grantor.Person == agent.ID {
				facts = append(facts, grant)
			}
		}
		for edge := range patient.AllEdges() {
			if edge.Proxy != nil && edge.Proxy.Agent == agent.ID {
				facts = append(facts, edge.Link)
			}
		}
	}
	return facts
}

func appendFacts[F graph.Fact](facts []graph.Fact, more []F) []graph.Fact {
	for _, fact := range more {
		facts = append(facts, fact)
	}
	return facts
}

// refiled returns a copy of a fact in which one patient stands for another.
func refiled(fact graph.Fact, from, to string) graph.Fact {
	swap := func(ids ...*string) {
		for _, id := range ids {
			if *id == from {
				*id = to
			}
		}
	}
	switch f := fact.(type) {
	case *graph.Record:
		f = new(*f)
		swap(&f.Patient, &f.Author)
		return f
	case *graph.Link:
		f = new(*f)
		if swap(&f.Source, &f.Target); f.Proxy != nil {
			f.Proxy = new(*f.Proxy)
			swap(&f.Proxy.Agent)
		}
		return f
	case *graph.Grant:
		f = new(*f)
		if swap(&f.Patient, &f.Grantor.Person); f.Collaboration != "" {
			f.Grantee = f.Patient
		}
		return f
	case *graph.Block:
		f = new(*f)
		swap(&f.Patient, &f.Author.Person)
		return f
	case *graph.Collaboration:
		f = new(*f)
		swap(&f.Patient)
		return f
	case *graph.Emergency:
		f = new(*f)
		swap(&f.Patient)
		return f
	case *graph.Case:
		f = new(*f)
		swap(&f.Person)
		return f
	}
	return fact
}
