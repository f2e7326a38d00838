package sharing

import (
	"context"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// ReplaceMember gives a seat to someone else. The patient is asked about them as about the first team.
func (s *Service) ReplaceMember(ctx context.Context, actor graph.Actor, id string, wanted graph.Member) (*view.Collaboration, error) {
	return s.inCollaboration(ctx, actor, "replaceMember", id, func(d *draft, seen *view.Collaboration, c *graph.Collaboration) error {
		old := collab.Seated(c, wanted.Seat)
		switch {
		case !seen.Manageable():
			return forbidden("Only someone who cares for the patient and may share records can replace a member.")
		case old == nil:
			return fault.Missing("seat")
		case wanted.Person == d.Actor.Person:
			return errSelfWidening
		}
		// Someone who comes back to their seat keeps what they had done.
		others := *c
		others.Members = slices.DeleteFunc(slices.Clone(c.Members), func(m graph.Member) bool {
			return m.Person == wanted.Person && m.Seat == wanted.Seat && !m.Replaced.IsZero()
		})
		member, err := d.seatMember(&others, &c.Workflow, collab.SeatOf(&c.Workflow, wanted.Seat), wanted.Actor)
		if err != nil {
			return err
		}
		member.Grant, old.Replaced = site.NewID(), d.Now
		for i := range c.Progress {
			if c.Progress[i].Completed.IsZero() {
				c.Progress[i].Joined = without(c.Progress[i].Joined, old.Person)
			}
		}
		if old.Grant != c.ID {
			d.endTeamGrant(d.Graph.Grant(old.Grant))
		}
		if old.Person != d.Actor.Person {
			d.tell(old.Person, notify.Replaced, c.ID)
		}
		c.Members = append(c.Members, member)
		return d.grantToReplacement(c, member)
	})
}

func (d *draft) grantToReplacement(c *graph.Collaboration, member graph.Member) error {
	first := d.Graph.Grant(c.ID)
	grant := d.teamGrant(c, member.Grant, first.Purpose, first.Intersect(graph.Period{From: d.Now}))
	var records []*graph.Record
	for _, item := range first.Items {
		if item.Record != c.Record && !d.StateOf(first, item).Over() {
			records = append(records, d.Graph.Record(item.Record))
		}
	}
	for i, step := range c.Workflow.Steps {
		for _, p := range step.Permissions {
			if p.Required && p.Action != collab.Done && slices.Equal(p.Seats, []string{member.Seat}) && !collab.WasExercised(&c.Progress[i], p.Key) &&
				!collab.RowHas(d.Ontology, d.rowOf(&member), p.Action, p.Segment) {
				return fault.New(fault.Invalid, "The step “%s” needs this seat to %s, which their role may not.", step.Name, strings.TrimSpace(d.ActionLabel(p.Action)+" "+p.Segment))
			}
		}
	}
	if err := d.cover(c, grant, d.Graph.Record(c.Record), records); err != nil {
		return err
	}
	d.put("", grant)
	d.announceTeam(c, grant)
	return nil
}

func without(people []string, person string) []string {
	return slices.DeleteFunc(people, func(id string) bool { return id == person })
}
