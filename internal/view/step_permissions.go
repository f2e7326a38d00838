package view

import (
	"iter"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Reaches reports whether the viewer can use a permission on a record now.
func (s *Step) Reaches(p *graph.Permission, record *graph.Record) bool {
	c, v := s.Of, s.Of.viewer
	if c.self == nil || record.Patient != c.fact.Patient || !collab.Covers(p, record) {
		return false
	}
	within := v.Within(access.Focus{Collaboration: c.fact, Step: s.index, Permission: p})
	if !within.Decide(c.self.Actor, p.Action, record).Allowed() && !s.holdsAnyway(p, record) {
		return false
	}
	// Nobody can pick a record that is hidden from them. A permission to update may have picked it for them.
	picked := p.Action == access.Update && p.Record != ""
	return picked || !collab.OnRecords(p.Action) || v.Decide(c.self.Actor, access.Read, record).Full()
}

// holdsAnyway lets a member meet a duty on a record that they have by their own standing. The
// initiator gains no record from the collaboration, and may still be the one to review it.
func (s *Step) holdsAnyway(p *graph.Permission, record *graph.Record) bool {
	c := s.Of
	return collab.OnRecords(p.Action) && collab.Covers(p, record) && !record.Private && s.offers(p) &&
		c.viewer.Decide(c.self.Actor, p.Action, record).Reason.Inherent()
}

// offers reports whether the viewer is at work in the step, and a permission is there for their seat.
func (s *Step) offers(p *graph.Permission) bool {
	self := s.Of.self
	return self != nil && s.State == access.StepActive && slices.Contains(s.progress.Joined, self.Person) &&
		collab.IsFor(p, self.Seat) && collab.HasRoom(s.Of.fact, s.index, p)
}

// objects yields what a permission reaches. For an action that is not on records that exist, it yields records that could.
func (s *Step) objects(p *graph.Permission) iter.Seq[*graph.Record] {
	return func(yield func(*graph.Record) bool) {
		c := s.Of
		if !s.offers(p) {
			return
		}
		candidates := c.viewer.Graph.Vertex(c.fact.Patient).Records
		if !collab.OnRecords(p.Action) {
			candidates = nil
			for _, segment := range c.viewer.Ontology.Segments.All() {
				candidates = append(candidates, &graph.Record{
					Patient: c.fact.Patient, Holder: c.self.Institution, Segment: segment.Name, Sensitivity: segment.Sensitivity, Mode: graph.Control,
				})
			}
		}
		for _, record := range candidates {
			if s.Reaches(p, record) && !yield(record) {
				return
			}
		}
	}
}

// ObjectOf returns a record on which the viewer can use a permission now, or nil. It is for making changes, not for showing.
func (s *Step) ObjectOf(p *graph.Permission) *graph.Record {
	for record := range s.objects(p) {
		return record
	}
	return nil
}

// StepRecords returns the records that the viewer reads, and on which they can use one permission of a step now.
func (v *Viewer) StepRecords(collaboration, step, permission string) (records []*Node) {
	c := v.Collaboration(collaboration)
	if c == nil || c.Step(step) == nil {
		return nil
	}
	s := c.Step(step)
	p := collab.PermissionOf(s.Step, permission)
	if p == nil || !collab.OnRecords(p.Action) {
		return nil
	}
	for record := range s.objects(p) {
		if v.Decide(c.self.Actor, access.Read, record).Full() {
			records = append(records, v.titled(record))
		}
	}
	return records
}

// Waivable reports whether a duty waits for a permission of the viewer's that reaches no record for them.
func (s *Step) Waivable(p *graph.Permission) bool {
	c := s.Of
	return collab.OnRecords(p.Action) && s.offers(p) && collab.IsWanted(c.fact, s.index, p) && c.viewer.roleHas(c.self, p) &&
		slices.Contains(c.viewer.Present(c.fact, s.index), c.self.Person) && s.ObjectOf(p) == nil
}

// WaivedBy returns who waived a permission that nobody has used, or nil.
func (s *Step) WaivedBy(p *graph.Permission) *Node {
	return s.Of.viewer.Node(collab.WaivedBy(s.progress, p.Key))
}

// Chart returns the records, of whichever holder, that the viewer reads and the step offers their seat.
func (s *Step) Chart() (records []*Node) {
	c, v := s.Of, s.Of.viewer
	if me := s.Me(); me == nil || !me.Joined {
		return nil
	}
	within := v.Within(access.Focus{Collaboration: c.fact, Step: s.index})
	for _, record := range v.Graph.Vertex(c.fact.Patient).Records {
		if within.Decide(c.self.Actor, access.Read, record).Allowed() || slices.ContainsFunc(s.Permissions, func(p graph.Permission) bool {
			return p.Action == access.Read && s.holdsAnyway(&p, record)
		}) {
			records = append(records, v.titled(record))
		}
	}
	return records
}

// Usable reports whether the viewer can exercise a permission now.
func (s *Step) Usable(p *graph.Permission) bool {
	if me := s.Me(); p.Action == collab.Done {
		return me != nil && me.Attended && (!me.SignedOff || me.Reading) && !s.State.Over()
	}
	return s.ObjectOf(p) != nil
}

// UsedBy returns who has exercised a permission, each once.
func (s *Step) UsedBy(p *graph.Permission) (people []*Node) {
	for _, act := range s.progress.Acts {
		if act.Permission == p.Key && !slices.ContainsFunc(people, func(n *Node) bool { return n.ID == act.Person }) {
			people = append(people, s.Of.viewer.Node(act.Person))
		}
	}
	return people
}

// Describe puts a permission into words that follow "to". It names a record only if the viewer knows it.
func (v *Viewer) Describe(p *graph.Permission) string {
	object := "the chart"
	switch record := v.Identified(v.Graph.Record(p.Record)); {
	case p.Label != "":
		return words.Lower(p.Label)
	case p.Action == collab.Done:
		return "sign off"
	case record != nil:
		object = "“" + record.Title() + "”"
	case p.Record != "":
		object = "one record"
	case p.Segment != "":
		object = words.Lower(v.segmentLabel(p.Segment))
	case slices.Contains([]string{"intake", "move", "discharge"}, p.Action):
		object = "the patient"
	}
	return v.ActionLabel(p.Action) + " " + object
}
