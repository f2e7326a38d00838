package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Step is one step of a collaboration that the viewer may follow.
type Step struct {
	*graph.Step
	Of    *Collaboration
	State access.StepState

	index    int
	progress *graph.Progress
}

// Steps returns the steps in the order of the workflow.
func (c *Collaboration) Steps() (steps []*Step) {
	for i := range c.fact.Progress {
		steps = append(steps, c.step(i))
	}
	return steps
}

// Step returns the step with that key, or nil.
func (c *Collaboration) Step(key string) *Step {
	if i := collab.StepIndex(&c.fact.Workflow, key); i >= 0 {
		return c.step(i)
	}
	return nil
}

func (c *Collaboration) step(i int) *Step {
	return &Step{&c.fact.Workflow.Steps[i], c, c.viewer.StepState(c.fact, i), i, &c.fact.Progress[i]}
}

// MySteps returns the ready and active steps that the viewer is on the team of, and has not both signed off and left.
func (v *Viewer) MySteps() (steps []*Step) {
	for _, c := range v.Collaborations("", true) {
		for _, step := range c.Steps() {
			if me := step.Me(); me != nil && (step.State == access.StepReady || step.State == access.StepActive) && (me.Joined || !me.SignedOff) {
				steps = append(steps, step)
			}
		}
	}
	return steps
}

// Deadline is the first instant at which it has failed unless it is complete.
func (s *Step) Deadline() time.Time { return s.Of.viewer.Deadline(s.Of.fact, s.index) }

// Activated returns when enough members had first joined, or zero.
func (s *Step) Activated() time.Time { return s.progress.Activated }

// Completed returns when it completed, or zero.
func (s *Step) Completed() time.Time { return s.progress.Completed }

// Ended returns when it completed, failed or could no longer take place, or zero.
func (s *Step) Ended() time.Time {
	switch s.State {
	case access.StepCompleted:
		return s.progress.Completed
	case access.StepFailed:
		return cmp.Or(s.progress.Failed, s.Deadline())
	case access.StepCancelled:
		ended := s.Of.fact.Closed
		for i, ahead := range collab.Ahead(&s.Of.fact.Workflow, s.index) {
			if ahead && s.Of.step(i).State == access.StepFailed {
				ended = access.Earliest(ended, s.Of.step(i).Ended())
			}
		}
		return ended
	}
	return time.Time{}
}

// Participant is a member in one step.
type Participant struct {
	*Member
	Joined, Attended, SignedOff bool
	// Reading is set while the step waits only for them to finish with the record that they opened.
	Reading  bool
	Replaced bool
}

// Participants returns the team, and anyone who took part and was replaced later.
func (s *Step) Participants() (participants []*Participant) {
	for _, seat := range s.Team {
		for i := range s.Of.fact.Members {
			if m := &s.Of.fact.Members[i]; m.Seat == seat && m == collab.Member(s.Of.fact, m.Person) && (m.Replaced.IsZero() || slices.Contains(s.progress.Attended, m.Person)) {
				participants = append(participants, s.participant(m))
			}
		}
	}
	return participants
}

func (s *Step) participant(m *graph.Member) *Participant {
	in := func(people []string) bool { return slices.Contains(people, m.Person) }
	joined := in(s.progress.Joined) && !s.State.Over()
	return &Participant{
		Member: s.Of.member(m), Joined: joined, Attended: in(s.progress.Attended), SignedOff: in(s.progress.SignedOff),
		Reading: joined && s.progress.Reader == m.Person, Replaced: !m.Replaced.IsZero(),
	}
}

// Me returns the viewer's own part in the step, or nil.
func (s *Step) Me() *Participant {
	if self := s.Of.self; self != nil && slices.Contains(s.Team, self.Seat) {
		return s.participant(self)
	}
	return nil
}

// Duty is one thing that must happen.
type Duty struct {
	Summary string
	Met     bool
	// People are those who can meet it, or the one who did.
	People []*Node
}

// Duties returns what the step asks for.
func (s *Step) Duties() []*Duty {
	return s.Of.inWords(collab.Duties(s.Of.viewer.Ontology, s.Of.fact, s.index))
}

// Duties returns what the workflow asks of all its steps together.
func (c *Collaboration) Duties() []*Duty {
	return c.inWords(collab.WholeDuties(c.viewer.Ontology, c.fact))
}

func (c *Collaboration) inWords(duties []collab.Duty) (shown []*Duty) {
	v := c.viewer
	for _, d := range duties {
		duty := &Duty{Met: d.Met}
		var names []string
		for _, seat := range d.Seats {
			member := collab.Seated(c.fact, seat)
			if d.Met && d.By != "" && collab.Member(c.fact, d.By).Seat != seat || d.Kind == collab.Exercise && !d.Met && !v.roleHas(member, d.Permission) {
				continue
			}
			person := v.Named(v.Graph.Vertex(cmp.Or(d.By, member.Person)))
			duty.People, names = append(duty.People, person), append(names, c.nameOf(person.ID))
		}
		who := cmp.Or(strings.Join(names, " or "), "Someone")
		switch d.Kind {
		case collab.SignOff:
			if duty.Summary = who + " to sign off"; v.Ontology.Roles.Get(d.Role) != nil {
				duty.Summary += " as " + words.Lower(v.Ontology.Roles.Get(d.Role).Label)
			}
		case collab.Exercise:
			if duty.Summary = who + " to " + v.Describe(d.Permission); d.Waived {
				duty.Summary += ": waived, since no record was open to them"
			}
		case collab.FinishReading:
			duty.Summary = who + " to sign off after reading"
		case collab.People:
			duty.Summary = fmt.Sprintf("At least %d to take part", d.Count)
		case collab.Permissions:
			duty.Summary = "At least " + words.Count(d.Count, "permission") + " to be used"
		}
		shown = append(shown, duty)
	}
	return shown
}

func (v *Viewer) roleHas(member *graph.Member, p *graph.Permission) bool {
	role := v.Ontology.Roles.Get(member.Role)
	return role != nil && collab.RowHas(v.Ontology, v.Graph.Vertex(member.Institution).Rules.Row(role), p.Action, p.Segment)
}

// Summary says where the step stands and, if it failed, who still owed what.
func (s *Step) Summary() string {
	c := s.Of
	duties := s.Duties()
	if !slices.ContainsFunc(duties, func(d *Duty) bool { return !d.Met }) {
		duties = c.Duties()
	}
	var owed []string
	for _, duty := range duties {
		if !duty.Met {
			owed = append(owed, duty.Summary)
		}
	}
	switch missing := max(1, s.Constraints.People.Min) - len(c.viewer.Present(c.fact, s.index)); s.State {
	case access.StepWaiting:
		return s.waitingFor()
	case access.StepReady:
		return fmt.Sprintf("It needs %d more to join.", max(1, missing))
	case access.StepActive:
		return "It is under way."
	case access.StepCompleted:
		return "It is complete."
	case access.StepFailed:
		return "Its time ran out. Still owed: " + strings.Join(owed, "; ") + "."
	}
	return "It can no longer take place."
}

func (s *Step) waitingFor() string {
	var ahead []string
	for _, other := range s.Of.Steps() {
		if slices.Contains(s.After, other.Key) && other.State != access.StepCompleted {
			ahead = append(ahead, "“"+other.Name+"”")
		}
	}
	switch state := s.Of.State(); {
	case state == AwaitingPatient || state == Suspended:
		return "It waits for the patient’s consent."
	case len(ahead) > 0:
		return "It waits for " + words.List(ahead) + "."
	}
	return "Its time has not come yet."
}

// team names the members whom a grant of a collaboration's is about. Someone who was replaced is left
// out of the first team. A newcomer's own grant ends with their seat, and keeps their name.
func (v *Viewer) team(grant *graph.Grant) string {
	c := v.Graph.Collaboration(grant.Collaboration)
	var names []string
	for _, member := range c.Members {
		if member.Grant == grant.ID && (member.Replaced.IsZero() || grant.ID != c.ID) {
			names = append(names, Introduce(v.Named(v.Graph.Vertex(member.Person)), v.Position(member.Actor)))
		}
	}
	return cmp.Or(words.List(names), "the team") + " in the collaboration “" + c.Workflow.Name + "”"
}
