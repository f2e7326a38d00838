package view

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
)

// CollaborationState is where a collaboration stands.
type CollaborationState string

// The states of a collaboration.
const (
	AwaitingPatient CollaborationState = "AWAITING_PATIENT"
	Scheduled       CollaborationState = "SCHEDULED"
	Running         CollaborationState = "RUNNING"
	Suspended       CollaborationState = "SUSPENDED"
	Completed       CollaborationState = "COMPLETED"
	Failed          CollaborationState = "FAILED"
	Cancelled       CollaborationState = "CANCELLED"
	Declined        CollaborationState = "DECLINED"
)

// Over reports whether the state is final.
func (s CollaborationState) Over() bool {
	return s == Completed || s == Failed || s == Cancelled || s == Declined
}

// Collaboration is one that the viewer may follow. Its patient and records are shown only as far as
// the viewer knows them anyway.
type Collaboration struct {
	ID      string
	Started time.Time
	graph.Period

	viewer *Viewer
	fact   *graph.Collaboration
	// self is the member that the viewer is, or nil.
	self *graph.Member
}

// Collaboration returns the one with that id to its members, its initiator, and those who choose,
// oversee or by their own standing read its record. Otherwise it returns nil.
func (v *Viewer) Collaboration(id string) *Collaboration {
	fact := v.Graph.Collaboration(id)
	if fact == nil {
		return nil
	}
	own := v.Graph.Record(fact.Record)
	c := &Collaboration{ID: id, Started: v.Graph.Grant(id).Made, Period: fact.Workflow.Constraints.Lifetime, viewer: v, fact: fact}
	party := false
	for _, position := range v.positions {
		who := position.Actor(v.Actor.Person)
		if member := collab.Acting(fact, who); member != nil {
			c.self = member
		}
		party = party || c.self != nil || fact.Initiator == who
	}
	if party || v.oversees(own) || v.Actor.Person == fact.Patient || own.Patient == fact.Patient && v.Decide(v.Actor, access.Read, own).Reason.Inherent() {
		return c
	}
	return nil
}

// Collaborations returns those of a patient or, for "", the viewer's own: the ones they started or
// are in, or that are about someone they speak for.
func (v *Viewer) Collaborations(patient string, currentOnly bool) (found []*Collaboration) {
	patients := v.Represented()
	if self := v.Graph.Vertex(v.Actor.Person); patient != "" {
		patients = []*graph.Vertex{v.Vertex(patient)}
	} else if self != nil && len(v.positions) > 0 {
		for _, ref := range self.Charts {
			patients = append(patients, v.Graph.At(ref))
		}
	}
	for _, p := range patients {
		for i := 0; p != nil && i < len(p.Collaborations); i++ {
			fact := p.Collaborations[i]
			if currentOnly && !fact.Closed.IsZero() {
				continue
			}
			c := v.Collaboration(fact.ID)
			if c != nil && (!currentOnly || !c.State().Over()) && (patient != "" || c.self != nil || fact.Initiator.Person == v.Actor.Person || v.SpeaksFor(p)) {
				found = append(found, c)
			}
		}
	}
	return found
}

// Workflow returns the definition. A permission may name a record that is hidden: use Record for it.
func (c *Collaboration) Workflow() *graph.Workflow { return &c.fact.Workflow }

// Viewer returns who is looking.
func (c *Collaboration) Viewer() *Viewer { return c.viewer }

// Patient returns whom it is for, or nil. A member knows that only while in an active step.
func (c *Collaboration) Patient() *Node { return c.viewer.Node(c.fact.Patient) }

// Record returns the record that stands for the work, or nil.
func (c *Collaboration) Record() *Node {
	return c.viewer.Identified(c.viewer.Graph.Record(c.fact.Record))
}

// Initiator returns who started it.
func (c *Collaboration) Initiator() *Node { return c.viewer.Node(c.fact.Initiator.Person) }

// Grant returns the grant in which the patient is asked, or nil.
func (c *Collaboration) Grant() *Grant { return c.viewer.Grant(c.ID) }

// Ended returns when the last of its steps ended, or zero. That may have been noted only later.
func (c *Collaboration) Ended() (last time.Time) {
	for _, step := range c.Steps() {
		ended := step.Ended()
		if ended.IsZero() {
			return ended
		}
		if ended.After(last) {
			last = ended
		}
	}
	return last
}

// FormerSeat returns the name of a collaboration in which the viewer was replaced, or "".
func (v *Viewer) FormerSeat(id string) string {
	c := v.Graph.Collaboration(id)
	if c == nil || !slices.ContainsFunc(c.Members, func(m graph.Member) bool { return m.Person == v.Actor.Person && !m.Replaced.IsZero() }) {
		return ""
	}
	return c.Workflow.Name
}

// nameOf adds the seat to the name of a member who has a namesake on the team.
func (c *Collaboration) nameOf(person string) string {
	g := c.viewer.Graph
	name := g.Vertex(person).Name
	if slices.ContainsFunc(c.fact.Members, func(m graph.Member) bool { return m.Person != person && g.Vertex(m.Person).Name == name }) {
		return name + " (" + collab.SeatOf(&c.fact.Workflow, collab.Member(c.fact, person).Seat).Label + ")"
	}
	return name
}

// State sums up the steps and the patient's consent.
func (c *Collaboration) State() CollaborationState {
	consent, worst := c.viewer.ConsentOf(c.fact, c.ID), Completed
	for step := range c.fact.Progress {
		switch state := c.viewer.StepState(c.fact, step); {
		case !state.Over():
			return map[access.State]CollaborationState{
				access.Active: Running, access.Scheduled: Scheduled, access.AwaitingPatient: AwaitingPatient, access.Suspended: Suspended,
			}[consent]
		case state == access.StepFailed:
			worst = Failed
		case state == access.StepCancelled && worst != Failed:
			worst = Cancelled
		}
	}
	if worst == Cancelled && consent == access.Declined {
		return Declined
	}
	return worst
}

// Cancellable holds for those who could revoke its grant, while it runs.
func (c *Collaboration) Cancellable() bool {
	grant := c.Grant()
	return grant != nil && grant.MayRevoke() && !c.State().Over()
}

// Manageable holds for staff who could have started it, and so can replace a member.
func (c *Collaboration) Manageable() bool {
	v := c.viewer
	return !c.State().Over() && slices.ContainsFunc(v.positions, func(p access.Position) bool {
		return p.Role.Shares && v.Decide(p.Actor(v.Actor.Person), access.Read, v.Graph.Record(c.fact.Record)).Reason.Inherent()
	})
}

// Member is someone in a seat.
type Member struct {
	Seat   *graph.Seat
	Person *Node
	// Name tells them from a namesake on the team.
	Name     string
	Position *Position
	// Consent is where the patient's consent to this very member stands.
	Consent access.State
	Grant   *Grant
}

// Members returns who is in each seat now.
func (c *Collaboration) Members() (members []*Member) {
	for i := range c.fact.Workflow.Seats {
		members = append(members, c.member(collab.Seated(c.fact, c.fact.Workflow.Seats[i].Key)))
	}
	return members
}

func (c *Collaboration) member(m *graph.Member) *Member {
	v := c.viewer
	return &Member{
		Seat: collab.SeatOf(&c.fact.Workflow, m.Seat), Person: v.Named(v.Graph.Vertex(m.Person)), Name: c.nameOf(m.Person), Position: v.Position(m.Actor),
		Consent: v.ConsentOf(c.fact, m.Grant), Grant: v.Grant(m.Grant),
	}
}

// Workload is how much one member of staff is wanted, with nothing about any patient.
type Workload struct {
	Person *Node
	// Collaborations counts those that are not over, and OpenSteps their ready or active steps with this person on the team.
	Collaborations, OpenSteps int
	// NeededIn counts the collaborations with an open step that they have joined, or that cannot complete without them.
	NeededIn     int
	NextDeadline time.Time
}

// Workloads returns those of an institution's staff who are in any collaboration, to its administrators and the operator.
func (v *Viewer) Workloads(institution string) (loads []*Workload) {
	if !v.Actor.Operator && !v.ActsAs(access.AccessAdmin, institution) {
		return nil
	}
	byPerson := map[string]*Workload{}
	for c := range v.Graph.Collaborations() {
		if !c.Closed.IsZero() || (&Collaboration{ID: c.ID, viewer: v, fact: c}).State().Over() {
			continue
		}
		for _, member := range c.Members {
			if member.Institution != institution || !member.Replaced.IsZero() {
				continue
			}
			if byPerson[member.Person] == nil {
				byPerson[member.Person] = &Workload{Person: v.Node(member.Person)}
				loads = append(loads, byPerson[member.Person])
			}
			v.addLoad(byPerson[member.Person], c, member)
		}
	}
	return loads
}

func (v *Viewer) addLoad(load *Workload, c *graph.Collaboration, member graph.Member) {
	needed := false
	for step, progress := range c.Progress {
		state := v.StepState(c, step)
		if state != access.StepReady && state != access.StepActive || !slices.Contains(c.Workflow.Steps[step].Team, member.Seat) {
			continue
		}
		load.OpenSteps++
		load.NextDeadline = access.Earliest(load.NextDeadline, v.Deadline(c, step))
		needed = needed || slices.Contains(progress.Joined, member.Person) || slices.ContainsFunc(collab.Duties(v.Ontology, c, step), func(d collab.Duty) bool {
			return !d.Met && slices.Equal(d.Seats, []string{member.Seat})
		})
	}
	if load.Collaborations++; needed {
		load.NeededIn++
	}
}
