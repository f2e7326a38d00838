package sharing

import (
	"cmp"
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// ProposeUnmerge opens a case to undo a merge.
func (s *Service) ProposeUnmerge(ctx context.Context, actor graph.Actor, merge, reason string) (*view.Case, error) {
	return s.openCase(ctx, actor, "proposeUnmerge", reason, func(d *draft) (*graph.Case, error) {
		if d.Case(merge) == nil {
			return nil, fault.Missing("case")
		}
		c := &graph.Case{Kind: graph.Unmerge, Person: d.Graph.Case(merge).Person, Object: merge}
		if d.patient = c.Person; !d.administers(d.Graph.Vertex(c.Person), access.AccessAdmin, access.PrivacyOfficer) {
			return nil, errNotMerger
		}
		if d.Case(merge).UndoProposed() {
			return nil, fault.New(fault.Conflict, "Undoing this merge has been proposed already, and waits for a second person.")
		}
		return c, d.unmergeable(c)
	})
}

func (d *draft) unmergeable(c *graph.Case) error {
	// The second person sees the undoing, and need not see the merge.
	if !d.Settled(c.Object).Undoable() {
		return fault.New(fault.Conflict, "Only a merge that still stands can be undone, and the latest one first.")
	}
	return nil
}

// unmergePatients moves back what the merge moved, and closes what the wrong people opened meanwhile:
// anyone in the duplicate's chart, and the duplicate's agents in the survivor's. What was added since
// stays, but blocks made since then hold for both, as nobody knows which of the two people made them.
func (d *draft) unmergePatients(c *graph.Case) error {
	if err := d.unmergeable(c); err != nil {
		return err
	}
	merge := d.Graph.Case(c.Object)
	survivor, duplicate := d.Graph.Vertex(merge.Person), *d.Graph.Vertex(merge.Object).Node
	moved := map[string]bool{}
	for _, key := range merge.Settlement.Moved {
		moved[key] = true
	}
	past, err := d.recall(merge, d.agentsBrought(survivor, moved))
	if err != nil {
		return err
	}
	for _, fact := range chartOf(d.Graph, survivor, merge.Object) {
		key := movedKey(fact)
		if block, ok := fact.(*graph.Block); ok && !moved[key] && !block.From.Before(merge.Settlement.At) && !block.Over(d.Now) {
			twin := *block
			twin.ID = site.NewID()
			d.putUnder(c, refiled(&twin, merge.Person, merge.Object))
		} else if moved[key] {
			d.putUnder(c, reclosed(refiled(fact, merge.Person, merge.Object), past.before[key], &duplicate))
		} else if past.touched[fact.Key()] {
			d.putUnder(c, reclosed(fact, past.before[key], survivor.Node))
		}
	}
	d.doubtAgain(c, survivor, past)
	duplicate.MergedInto, duplicate.Alias = "", false
	d.putUnder(c, &duplicate)
	d.putUnder(c, d.unjoined(d.separated(survivor, &duplicate, past), merge))
	d.tell(duplicate.ID, notify.Unmerged, c.ID)
	return nil
}

// doubtAgain closes the records that their source had moved between the two charts, and that only the merge opened.
func (d *draft) doubtAgain(undo *graph.Case, survivor *graph.Vertex, past *mergeHistory) {
	cases := map[string]*graph.Case{}
	for _, stored := range survivor.Records {
		old, _ := past.before[movedKey(stored)].(*graph.Record)
		if old == nil || !isMoved(old) || isMoved(stored) || stored.Retracted || d.Survivor(old.Doubt.Filing.Patient) != survivor.ID {
			continue
		}
		record, named := *cmp.Or(d.drafted(stored.ID), stored), old.Doubt.Filing.Patient
		if record.Patient == named {
			continue
		}
		c := cases[old.Doubt.Case]
		if c == nil {
			c = &graph.Case{ID: site.NewID(), Kind: graph.Misfiled, Person: record.Patient, Object: named, Opener: graph.Actor{Operator: true}, Period: graph.Period{From: d.Now}}
			cases[old.Doubt.Case] = c
			d.putUnder(undo, c)
		}
		record.Doubt = new(*cmp.Or(record.Doubt, &graph.Doubt{}))
		record.Doubt.Case, record.Doubt.Moved, record.Doubt.Filing.Patient = c.ID, true, named
		c.Records = append(c.Records, record.ID)
		d.putUnder(undo, &record)
	}
}

func isMoved(record *graph.Record) bool { return record.Doubt != nil && record.Doubt.Moved }

// movedKey names a fact as Settlement.Moved does.
func movedKey(fact graph.Fact) string { return fact.Sort() + ":" + fact.Key() }

// agentsBrought returns those who act for the survivor only because of the merge.
func (d *draft) agentsBrought(survivor *graph.Vertex, moved map[string]bool) (agents []string) {
	links := survivor.In(ontology.ActsFor)
	for _, edge := range links {
		if moved[movedKey(edge.Link)] && !slices.ContainsFunc(links, func(own graph.Edge) bool {
			return own.Source == edge.Source && !moved[movedKey(own.Link)] && d.Shown(own.Link).Holds(d.Now) && !own.Agency.Indirect && !own.Agency.Unconfirmed
		}) {
			agents = append(agents, edge.Source)
		}
	}
	return agents
}

// separated returns the survivor without the duplicate's death, and without a default that the duplicate's agents loosened.
func (d *draft) separated(survivor *graph.Vertex, duplicate *graph.Node, past *mergeHistory) *graph.Node {
	node := *survivor.Node
	before, known := past.before[movedKey(&node)].(*graph.Node)
	if !known {
		before = &graph.Node{}
	}
	if past.touched[node.ID] && loosens(defaultMode(before, 1), defaultMode(&node, 1)) {
		node.DefaultMode, node.DefaultModeCeiling = before.DefaultMode, before.DefaultModeCeiling
	}
	if before.Death == nil && sameDeath(node.Death, duplicate.Death) {
		node.Death = nil
		for _, id := range d.Charts(survivor)[1:] {
			if other := d.Graph.Vertex(id); other.MergedInto == node.ID && id != duplicate.ID && other.Death != nil {
				node.Death = other.Death
			}
		}
	}
	return &node
}

// loosens reports whether a mode allows anything that an earlier one did not. Local and Control each do for the other.
func loosens(earlier, mode graph.Mode) bool {
	return mode != earlier && (earlier == graph.Local || earlier == graph.Control || mode == graph.Permissive)
}

// reclosed returns a fact of a patient's with nothing more open than in an earlier version, which may be nil.
func reclosed(fact, earlier graph.Fact, patient *graph.Node) graph.Fact {
	switch old := earlier.(type) {
	case *graph.Record:
		record := *fact.(*graph.Record)
		mode := old.Mode
		if old.Patient != patient.ID {
			mode = defaultMode(patient, old.Sensitivity) // It arrived during the merge, and took the other's default.
		}
		if loosens(mode, record.Mode) {
			record.Mode = mode
		}
		record.ModeChosen, record.Sealed = old.ModeChosen && record.Mode == old.Mode, old.Sealed || record.Sealed
		record.Sensitivity = max(old.Sensitivity, record.Sensitivity)
		record.SensitivityChosen = old.SensitivityChosen && record.Sensitivity == old.Sensitivity
		return &record
	case *graph.Grant:
		grant := copyOf(fact.(*graph.Grant))
		grant.Grantor = old.Grantor
		for i := 0; grant.Standing == nil && i < len(old.Items); i++ {
			grant.Items[i] = unapproved(grant.Items[i], old.Items[i])
		}
		return grant
	case *graph.Block:
		block := *fact.(*graph.Block)
		block.Period, block.Author = old.Period, old.Author
		return &block
	case *graph.Link:
		link := *fact.(*graph.Link)
		if link.Agency != nil && link.Target == patient.ID {
			link.Agency = new(*link.Agency)
			link.Agency.Ceiling = min(link.Agency.Ceiling, old.Agency.Ceiling)
		}
		return &link
	}
	return fact
}

// unapproved returns one record of a grant without an approval or a witness's word that an earlier version lacks.
func unapproved(item, earlier graph.Item) graph.Item {
	if item.Consent == graph.Approved {
		if item.Consent, item.Sensitivity = earlier.Consent, earlier.Sensitivity; item.Consent == graph.Unasked {
			item.Consent = graph.AskedAgain
		}
	}
	if item.WitnessedUntil.After(earlier.WitnessedUntil) {
		item.WitnessedUntil = earlier.WitnessedUntil
	}
	return item
}
