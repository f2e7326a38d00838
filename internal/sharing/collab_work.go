package sharing

import (
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// inCollaboration commits what edit does to a copy of one that is still running.
func (s *Service) inCollaboration(ctx context.Context, actor graph.Actor, act, id string, edit func(*draft, *view.Collaboration, *graph.Collaboration) error) (*view.Collaboration, error) {
	v, err := s.change(ctx, actor, act, func(d *draft) error {
		seen := d.Collaboration(id)
		if seen == nil {
			return fault.Missing("collaboration")
		}
		c := collab.Copy(d.Graph.Collaboration(id))
		if d.patient = c.Patient; seen.State().Over() {
			return fault.New(fault.Conflict, "This collaboration is over.")
		}
		d.put("", c)
		return edit(d, seen, c)
	})
	if err != nil {
		return nil, err
	}
	return v.Collaboration(id), nil
}

// CancelCollaboration ends one now, as revoking its grant does.
func (s *Service) CancelCollaboration(ctx context.Context, actor graph.Actor, id string) (*view.Collaboration, error) {
	return s.inCollaboration(ctx, actor, "cancelCollaboration", id, func(d *draft, seen *view.Collaboration, _ *graph.Collaboration) error {
		if !seen.Cancellable() {
			return forbidden("Only whoever started a collaboration, the patient or a privacy officer can cancel it.")
		}
		d.revoke(d.Graph.Grant(id))
		return nil
	})
}

// work is a member's act in a step that is not over.
type work struct {
	*draft
	c     *graph.Collaboration
	index int
	// step is as the member saw it before this act.
	step     *view.Step
	progress *graph.Progress
	member   *graph.Member
}

func (s *Service) inStep(ctx context.Context, actor graph.Actor, act, id, step string, do func(work) error) (*view.Collaboration, error) {
	return s.inCollaboration(ctx, actor, act, id, func(d *draft, seen *view.Collaboration, c *graph.Collaboration) error {
		i, member := collab.StepIndex(&c.Workflow, step), collab.Acting(c, d.Actor)
		switch {
		case i < 0:
			return fault.Missing("step")
		case member == nil || !slices.Contains(c.Workflow.Steps[i].Team, member.Seat) || len(d.Positions(d.Actor)) == 0:
			return forbidden("You are not on the team of this step, in the role that you act in.")
		case d.StepState(c, i).Over():
			return fault.New(fault.Conflict, "This step is over.")
		}
		return do(work{d, c, i, seen.Step(step), &c.Progress[i], member})
	})
}

// JoinStep may come before the step is ready. It then becomes active by itself.
func (s *Service) JoinStep(ctx context.Context, actor graph.Actor, id, step string) (*view.Collaboration, error) {
	return s.inStep(ctx, actor, "joinStep", id, step, func(w work) error {
		if w.act = "join"; slices.Contains(w.progress.Joined, w.member.Person) {
			return nil
		}
		if w.refuseIfFull() != nil {
			w.putOutTheDeparted()
		}
		if err := w.refuseIfFull(); err != nil {
			return err
		}
		w.progress.Joined = append(w.progress.Joined, w.member.Person)
		return nil
	})
}

func (w work) refuseIfFull() error {
	if most := w.step.Constraints.People.Max; most > 0 && len(w.progress.Joined) >= most {
		return fault.New(fault.Conflict, "This step is full: it takes at most %d people at once.", most)
	}
	everyone := []string{w.member.Person}
	for i := range w.c.Progress {
		if !w.StepState(w.c, i).Over() {
			everyone = append(everyone, w.c.Progress[i].Joined...)
		}
	}
	if most := w.c.Workflow.Constraints.People.Max; most > 0 && len(slices.Compact(slices.Sorted(slices.Values(everyone)))) > most {
		return fault.New(fault.Conflict, "This collaboration is full: it takes at most %d people at once.", most)
	}
	return nil
}

// putOutTheDeparted frees the places of those who have lost their post, and so cannot leave.
func (w work) putOutTheDeparted() {
	for i := range w.c.Progress {
		if progress := &w.c.Progress[i]; !w.StepState(w.c, i).Over() {
			progress.Joined = slices.DeleteFunc(progress.Joined, func(person string) bool { return len(w.Positions(collab.Member(w.c, person).Actor)) == 0 })
		}
	}
}

// LeaveStep keeps what the member has done. Too few members make the step inactive, but its time runs on.
func (s *Service) LeaveStep(ctx context.Context, actor graph.Actor, id, step string) (*view.Collaboration, error) {
	return s.inStep(ctx, actor, "leaveStep", id, step, func(w work) error {
		w.act, w.progress.Joined = "leave", without(w.progress.Joined, w.member.Person)
		w.finishReading()
		return nil
	})
}

// SignOff is for anyone who has taken part, even if they have left since.
func (s *Service) SignOff(ctx context.Context, actor graph.Actor, id, step string) (*view.Collaboration, error) {
	return s.inStep(ctx, actor, "signOff", id, step, work.signOff)
}

func (w work) signOff() error {
	if w.act = "signOff"; !slices.Contains(w.progress.Attended, w.member.Person) {
		return fault.New(fault.Conflict, "You can sign off only once you have been in this step while it was active.")
	}
	w.progress.Reader = "" // A colleague can end the wait too, since a reader may never come back.
	w.reopen(func(waived *graph.Permission) bool { return w.step.ObjectOf(waived) != nil })
	if slices.Contains(w.progress.SignedOff, w.member.Person) {
		return nil
	}
	w.progress.SignedOff = append(w.progress.SignedOff, w.member.Person)
	for i := range w.step.Permissions {
		if p := &w.step.Permissions[i]; p.Action == collab.Done && collab.IsFor(p, w.member.Seat) && collab.HasRoom(w.c, w.index, p) {
			w.note(p, "")
		}
	}
	return nil
}

func (w work) note(p *graph.Permission, upload string) {
	w.progress.Acts = append(w.progress.Acts, graph.Act{Permission: p.Key, Person: w.member.Person, At: w.Now, Upload: upload})
}

func (w work) finishReading() {
	if w.progress.Reader == w.member.Person {
		w.progress.Reader = ""
	}
}

// reopen takes back the waivers of the permissions that have a record after all.
func (w work) reopen(hasRecord func(*graph.Permission) bool) {
	w.progress.Waived = slices.DeleteFunc(w.progress.Waived, func(waiver graph.Act) bool {
		return hasRecord(collab.PermissionOf(w.step.Step, waiver.Permission))
	})
}
