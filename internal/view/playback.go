package view

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Frame is a collaboration just after one entry of the audit trail.
type Frame struct {
	Number  uint64
	At      time.Time
	Summary string
	Steps   []FrameStep
}

// FrameStep is one step in a frame.
type FrameStep struct {
	Key               string
	State             access.StepState
	Joined, SignedOff []*Node
}

// AuditedCharts returns the patients under whom the collaboration's entries are filed. It is for searching, not for showing.
func (c *Collaboration) AuditedCharts() []string {
	return c.viewer.Charts(c.viewer.Graph.Vertex(c.fact.Patient))
}

// Concerns reports whether an entry is of a change to the collaboration or to one of its grants.
func (c *Collaboration) Concerns(entry graph.AuditEntry) bool {
	return !entry.Refused && slices.ContainsFunc(entry.Objects, func(id string) bool {
		grant := c.viewer.Graph.Grant(id)
		return grant != nil && grant.Collaboration == c.ID
	})
}

// Frame puts an entry into words, given the collaboration before it, which is nil at the start, and after it.
// Whoever is not staff stays unnamed, since a member need not know the patient.
func (c *Collaboration) Frame(number uint64, entry graph.AuditEntry, before, after *graph.Collaboration) *Frame {
	v := c.viewer
	frame, who := &Frame{Number: number, At: entry.At}, "The patient or their agent"
	if entry.Actor.Institution != "" {
		who = v.Graph.Vertex(entry.Actor.Person).Name
	}
	var events []string
	if deed := map[string]string{
		"startCollaboration": "started it", "approveGrant": "approved", "declineGrant": "declined some or all of it",
		"settleCase": "confirmed consent as a witness", "cancelCollaboration": "cancelled it", "revokeGrant": "withdrew consent",
	}[entry.Act]; deed != "" && (before == nil || before.Patient == after.Patient) { // A merge is settled as a case, too.
		events = append(events, who+" "+deed+".")
	}
	if before == nil {
		before = &graph.Collaboration{Members: after.Members, Progress: make([]graph.Progress, len(after.Progress))}
	}
	for _, m := range after.Members {
		if old := collab.Seated(before, m.Seat); m.Replaced.IsZero() && old.Person != m.Person {
			events = append(events, fmt.Sprintf("%s put %s in the place of %s.", who, c.nameOf(m.Person), c.nameOf(old.Person)))
		}
	}
	var outcomes []string
	for i := range after.Progress {
		step, progress := &after.Workflow.Steps[i], &after.Progress[i]
		state, was := recordedState(after, i), recordedState(before, i)
		frame.Steps = append(frame.Steps, FrameStep{step.Key, state, c.people(progress.Joined, !state.Over()), c.people(progress.SignedOff, true)})
		events = append(events, c.deeds(step, &before.Progress[i], progress)...)
		if state == access.StepFailed && was != state && entry.Act == "advanceCollaboration" {
			frame.At = access.Earliest(frame.At, progress.Failed) // A server that was down notes it late.
		}
		if outcome := outcomeWords[state]; state != was && outcome != "" {
			outcomes = append(outcomes, "“"+step.Name+"” "+outcome+".")
		}
	}
	if frame.Summary = strings.Join(append(events, outcomes...), " "); frame.Summary == "" {
		return nil
	}
	return frame
}

var outcomeWords = map[access.StepState]string{
	access.StepReady: "waits for its team", access.StepActive: "is under way", access.StepCompleted: "is complete", access.StepFailed: "ran out of time",
}

func (c *Collaboration) people(ids []string, wanted bool) (people []*Node) {
	for i := 0; wanted && i < len(ids); i++ {
		people = append(people, c.viewer.Named(c.viewer.Graph.Vertex(ids[i])))
	}
	return people
}

func (c *Collaboration) deeds(step *graph.Step, before, after *graph.Progress) (events []string) {
	tell := func(now, earlier []string, deed string) {
		for _, person := range now {
			if !slices.Contains(earlier, person) {
				events = append(events, fmt.Sprintf("%s %s “%s”.", c.nameOf(person), deed, step.Name))
			}
		}
	}
	tell(after.Joined, before.Joined, "joined")
	tell(before.Joined, after.Joined, "left")
	for _, act := range after.Acts[len(before.Acts):] {
		if p := collab.PermissionOf(step, act.Permission); p.Action != collab.Done {
			events = append(events, words.Sentence(c.nameOf(act.Person)+" did this: "+c.viewer.Describe(p)))
		}
	}
	for _, waiver := range after.Waived {
		if collab.WaivedBy(before, waiver.Permission) == "" && collab.WaivedBy(after, waiver.Permission) != "" {
			events = append(events, words.Sentence(c.nameOf(waiver.Person)+" had no record on which to do this: "+c.viewer.Describe(collab.PermissionOf(step, waiver.Permission))))
		}
	}
	tell(after.SignedOff, before.SignedOff, "signed off")
	return events
}

// recordedState goes by what was noted in the collaboration alone.
func recordedState(c *graph.Collaboration, step int) access.StepState {
	switch p := &c.Progress[step]; {
	case !p.Completed.IsZero():
		return access.StepCompleted
	case !p.Failed.IsZero():
		return access.StepFailed
	case !c.Closed.IsZero():
		return access.StepCancelled
	case !p.Activated.IsZero() && len(p.Joined) >= max(1, c.Workflow.Steps[step].Constraints.People.Min):
		return access.StepActive
	case !p.Ready.IsZero():
		return access.StepReady
	}
	return access.StepWaiting
}
