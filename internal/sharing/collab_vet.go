package sharing

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/meta"
)

// membersUnder returns the present members whom a grant of the collaboration's is about.
func membersUnder(c *graph.Collaboration, grant string) (members []*graph.Member) {
	for i := range c.Members {
		if member := &c.Members[i]; member.Grant == grant && member.Replaced.IsZero() {
			members = append(members, member)
		}
	}
	return members
}

func (d *draft) actionsOf(c *graph.Collaboration, member *graph.Member, record *graph.Record) []string {
	return collab.Offered(d.Ontology, &c.Workflow, member.Seat, d.rowOf(member), record)
}

// sharesOf returns the personal grants that a team's amounts to on one record. Those are what is vetted.
// On the collaboration's own record, each member's stands for all that they may do.
func (d *draft) sharesOf(c *graph.Collaboration, grant *graph.Grant, record *graph.Record) (shares []*graph.Grant) {
	terms := *grant
	// An upload is shared only for the time that was left, however long the work had been going on.
	if _, act := collab.UploadOf(c, record.ID); act != nil && act.At.After(grant.From) {
		terms.Made, terms.From = act.At, act.At
	}
	for _, member := range membersUnder(c, grant.ID) {
		share := terms
		share.Grantee, share.Role, share.Institution = member.Person, member.Role, member.Institution
		if share.Actions = d.actionsOf(c, member, record); record.ID == c.Record {
			share.Actions = d.actionsOf(c, member, nil)
		}
		if len(share.Actions) > 0 || record.ID == c.Record {
			shares = append(shares, &share)
		}
	}
	return shares
}

// consultForTeam puts each member's share to the policies.
func (d *draft) consultForTeam(c *graph.Collaboration, grant *graph.Grant, record *graph.Record) error {
	for _, share := range d.sharesOf(c, grant, record) {
		if err := d.consultFor(grant.Grantor, d.recordMatter("createGrant", share, record, 0)); err != nil {
			return err
		}
	}
	return nil
}

// holdsForTeam is the rule that nobody gives what they do not hold. What was uploaded is the collaboration's own.
func (d *draft) holdsForTeam(c *graph.Collaboration, grant *graph.Grant, record *graph.Record) bool {
	return collab.UploadedIn(c, record.ID) >= 0 ||
		!slices.ContainsFunc(d.sharesOf(c, grant, record), func(share *graph.Grant) bool { return !d.holdsInherently(share, record) })
}

// vetCovered vets one record as it comes into a team's grant.
func (d *draft) vetCovered(c *graph.Collaboration, grant *graph.Grant, record *graph.Record) error {
	if record.ID == c.Record {
		if err := d.vetAdditions(c, grant); err != nil {
			return err
		}
	} else if !d.holdsForTeam(c, grant, record) {
		return forbidden("You cannot give more access to %s than you have yourself.", d.title(graph.Item{Record: record.ID}))
	}
	return d.stillPassesForTeam(c, grant, record)
}

// stillPassesForTeam lets a record in that some members are barred from: each decision keeps those out.
// It refuses one that was named for them, and a member who could not work at all.
func (d *draft) stillPassesForTeam(c *graph.Collaboration, grant *graph.Grant, record *graph.Record) error {
	if err := d.consultForTeam(c, grant, record); err != nil {
		return err
	}
	for _, share := range d.sharesOf(c, grant, record) {
		whole := graph.Record{ID: record.ID, Patient: record.Patient, Holder: record.Holder, Mode: record.Mode}
		switch isNew := d.Graph.Grant(grant.ID) == nil; {
		case isNew && record.ID == c.Record && d.Barred(share, &whole) != access.NoWay:
			return forbidden("The patient's privacy settings do not allow %s to take part.", d.Graph.Vertex(share.Grantee).Name)
		case isNew && isNamed(c, record):
			if err := d.modesAndBlocksHold(share, graph.Item{Record: record.ID}); err != nil {
				return err
			}
		}
	}
	return nil
}

// vetAdditions holds the right to add to a chart to the same rule. An upload needs no more than the
// member's role: its record is new, and the team's own.
func (d *draft) vetAdditions(c *graph.Collaboration, grant *graph.Grant) error {
	for _, step := range c.Workflow.Steps {
		for _, p := range step.Permissions {
			probe := &graph.Record{Patient: c.Patient, Holder: grant.Grantor.Institution, Segment: p.Segment, Sensitivity: d.defaultSensitivity(p.Segment), Mode: graph.Control}
			if p.Action == access.Create && !d.Decide(d.Actor, access.Create, probe).Reason.Inherent() {
				return forbidden("You cannot let others add to %s, since you may not yourself.", p.Segment)
			}
		}
	}
	return nil
}

// vetTeamGrant vets a new one. Answers and revocations are vetted as for any grant.
func (d *draft) vetTeamGrant(grant *graph.Grant) error {
	for _, item := range grant.Items {
		if err := cmp.Or(d.vetCovered(d.next.Collaboration(grant.Collaboration), grant, d.next.Record(item.Record)), d.someoneAnswers(item)); err != nil {
			return err
		}
	}
	return nil
}

// vetCollaboration vets a member's work in one. Starting it and replacing someone are vetted as their grants.
func (d *draft) vetCollaboration(old, c *graph.Collaboration) error {
	if old == nil || d.act == "" {
		return nil
	}
	return d.consultOnWork(c, d.act)
}

func (d *draft) consultOnWork(c *graph.Collaboration, act string) error {
	return d.consult(matter{
		action: "collaborate", entity: "Collaboration", patient: d.Graph.Vertex(c.Patient), institution: d.Graph.Record(c.Record).Holder,
		attributes: meta.Attributes{"act": act}, protective: act == "leave",
	})
}
