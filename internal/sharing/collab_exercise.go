package sharing

import (
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// A permission on records is exercised by the act itself, through whichever route the member does it.

// NoteOpened counts a record that its reader has just opened in each step that they are at work in.
// It commits nothing unless that is news to a step.
func (s *Service) NoteOpened(ctx context.Context, seen *view.Node) error {
	v, record := seen.Viewer(), seen.Fact()
	if seen.Deidentified() || len(v.Graph.Vertex(record.Patient).Collaborations) == 0 {
		return nil
	}
	for _, position := range v.Positions(v.Actor) {
		actor := position.Actor(v.Actor.Person)
		trial := newDraft(site.State{World: v.World}, actor)
		if err := trial.exercise(access.Read, record); err != nil {
			return err
		} else if len(trial.entries) == 0 {
			continue
		}
		_, err := s.change(ctx, actor, "actInStep", func(d *draft) error { return d.exercise(access.Read, d.Graph.Record(record.ID)) })
		if err != nil {
			return err
		}
	}
	return nil
}

// noteEdits counts the records that a draft changes or retracts, in each step that its author is at work in.
func (s *Service) noteEdits(ctx context.Context, d *draft) error {
	if d.Actor.Institution == "" || d.act != "" { // An act in a step has noted itself.
		return nil
	}
	for _, e := range d.entries {
		record, isRecord := e.fact.(*graph.Record)
		if !isRecord || e.derived || e.under != nil {
			continue
		}
		old := d.Graph.Record(record.ID)
		if old == nil || len(d.Graph.Vertex(old.Patient).Collaborations) == 0 {
			continue
		}
		action, err := s.editOf(ctx, d, old, record)
		if err == nil && action != "" {
			err = d.exercise(action, old)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// editOf returns the action that a record's new version amounts to, or "" if the record says what it said.
func (s *Service) editOf(ctx context.Context, d *draft, old, record *graph.Record) (string, error) {
	switch {
	case record.Retracted:
		return access.Delete, nil
	case record.Name != old.Name || !record.Date.Equal(old.Date) || record.Content != old.Content:
		return access.Update, nil
	}
	if changed, err := s.changesText(ctx, d, old, record); err != nil || changed {
		return access.Update, err
	}
	return "", nil
}

// exercise notes that the actor has done an action to a record.
func (d *draft) exercise(action string, record *graph.Record) error {
	for _, old := range d.Graph.Vertex(record.Patient).Collaborations {
		if !old.Closed.IsZero() || collab.Acting(old, d.Actor) == nil {
			continue
		}
		c := old
		if i, drafted := d.index[factKey{old.Sort(), old.ID}]; drafted {
			c = d.entries[i].fact.(*graph.Collaboration)
		}
		c = collab.Copy(c)
		var moved []int
		for i, step := range d.Collaboration(c.ID).Steps() {
			if d.exerciseIn(c, i, step, action, record) {
				moved = append(moved, i)
			}
		}
		if moved == nil {
			continue
		}
		// A policy against the act keeps it from counting. It has no say in whether the record is open.
		if err := d.consultOnWork(c, action); fault.Is(err, fault.PolicyRefused) {
			continue
		} else if err != nil {
			return err
		}
		for _, i := range moved {
			if action == access.Read && collab.IsMet(d.Ontology, c, i) {
				c.Progress[i].Reader = d.Actor.Person
			}
		}
		d.putDerived(c)
	}
	return nil
}

// exerciseIn notes each permission that reaches the record, once for each member, and reports whether it noted any.
// Where the number of permissions is limited, one act takes no more room than it or a duty needs.
func (d *draft) exerciseIn(c *graph.Collaboration, index int, step *view.Step, action string, record *graph.Record) bool {
	var reaching []*graph.Permission
	for i := range step.Permissions {
		// The patient follows what is done, so a withheld record counts only where a duty needs it.
		p := &step.Permissions[i]
		if p.Action == action && step.State == access.StepActive && step.Reaches(p, record) && (!record.Withheld() || collab.IsWanted(c, index, p)) {
			reaching = append(reaching, p)
		}
	}
	progress := &c.Progress[index]
	before := len(progress.Acts)
	note := func(p *graph.Permission) {
		if !collab.ExercisedBy(progress, p.Key, d.Actor.Person) {
			progress.Acts = append(progress.Acts, graph.Act{Permission: p.Key, Person: d.Actor.Person, At: d.Now})
		}
	}
	free := slices.DeleteFunc(slices.Clone(reaching), func(p *graph.Permission) bool { return collab.TakesRoom(c, index, p) })
	for _, p := range free {
		note(p)
	}
	for _, p := range reaching {
		if collab.HasRoom(c, index, p) && (len(free) == 0 && len(progress.Acts) == before || collab.IsWanted(c, index, p)) {
			note(p)
		}
	}
	return len(progress.Acts) > before
}
