package sharing

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// Start is a collaboration that someone wants to start.
type Start struct {
	Patient, Purpose string
	Workflow         graph.Workflow
	// Members need a Seat and a Person. A role and an institution pick among that person's.
	Members []graph.Member
}

// StartCollaboration is vetted and approved like a grant.
func (s *Service) StartCollaboration(ctx context.Context, actor graph.Actor, start Start) (*view.Collaboration, error) {
	var grant *graph.Grant
	v, err := s.change(ctx, actor, "startCollaboration", func(d *draft) (err error) {
		grant, err = d.start(start)
		return err
	})
	if err != nil {
		return nil, err
	}
	return v.Collaboration(grant.ID), nil
}

// PreviewCollaboration is PreviewGrant for StartCollaboration.
func PreviewCollaboration(state site.State, actor graph.Actor, start Start) (*Preview, error) {
	var grant *graph.Grant
	d, err := rehearse(state, actor, func(d *draft) (err error) {
		grant, err = d.start(start)
		return err
	})
	if err != nil {
		return previewRefusal(err)
	}
	preview, after := &Preview{}, newDraft(site.State{World: d.after()}, d.Actor)
	for _, item := range grant.Items {
		preview.Outcome = max(preview.Outcome, after.outcome(item))
		if record := d.Identified(d.Graph.Record(item.Record)); record != nil {
			preview.Records = append(preview.Records, PreviewedRecord{record, after.outcome(item)})
		}
	}
	patient := d.Graph.Vertex(grant.Patient).Name
	wait, when := collab.FirstStart(&d.next.Collaboration(grant.ID).Workflow).Sub(d.Now), "at once"
	if wait > 0 {
		when = "in " + words.Span(wait)
	}
	switch {
	case grant.Items[0].Consent.Open() && wait > 0:
		preview.Summary = patient + " will be asked. The work can begin " + when + ", if they approve."
	case grant.Items[0].Consent.Open():
		preview.Summary = patient + " will be asked. The work can begin once they approve."
	case preview.Outcome == AsksPatient:
		preview.Summary = "The work can begin " + when + ". " + patient + " will be asked about some of the records."
	case preview.Outcome == TellsPatient:
		preview.Summary = "The work can begin " + when + ", and " + patient + " will be told."
	default:
		preview.Summary = "The work can begin " + when + "."
	}
	preview.Summary += fmt.Sprintf(" It covers %s and what is added, and ends within %s.", words.Count(len(preview.Records), "record"), words.Span(grant.Until.Sub(d.Now)))
	return preview, nil
}

func (d *draft) start(start Start) (*graph.Grant, error) {
	patient, err := d.patientNamed(start.Patient)
	if err != nil {
		return nil, err
	}
	if d.Actor.Institution == "" {
		return nil, forbidden("A collaboration is started by a member of staff who cares for the patient.")
	}
	c := &graph.Collaboration{ID: site.NewID(), Patient: patient.ID, Initiator: d.Actor, Record: site.NewID()}
	if err := d.fill(c, start); err != nil {
		return nil, err
	}
	own := &graph.Record{
		ID: c.Record, Name: "Collaboration: " + c.Workflow.Name, Patient: patient.ID, Holder: d.Actor.Institution, Segment: access.Notes,
		Sensitivity: d.defaultSensitivity(access.Notes), Author: d.Actor.Person, Date: d.Now, ModeChosen: true,
	}
	own.Mode = defaultMode(patient.Node, own.Sensitivity)
	// A default is no answer to this very request, so the patient is asked.
	if own.Mode == graph.Local && slices.ContainsFunc(c.Members, func(m graph.Member) bool { return m.Institution != own.Holder }) {
		own.Mode = graph.Control
	}
	if !d.Decide(d.Actor, access.Create, own).Reason.Inherent() {
		return nil, forbidden("Only someone who cares for the patient can start a collaboration. Access from an emergency, a grant or another collaboration cannot be passed on so.")
	}
	d.put("", own)
	grant := d.teamGrant(c, c.ID, start.Purpose, collab.LifetimeFrom(d.Now, c.Workflow.Constraints))
	records := slices.DeleteFunc(slices.Clone(patient.Records), func(r *graph.Record) bool {
		return r.Retracted || !isNamed(c, r) && slices.ContainsFunc(patient.Collaborations, func(other *graph.Collaboration) bool { return other.Record == r.ID })
	})
	if grant.Until.IsZero() {
		grant.Until = d.longestAllowed(c, grant, append(records, own))
	}
	c.Workflow.Constraints.Lifetime = grant.Period
	if err := cmp.Or(invalid(d.checker(c).Check(&c.Workflow)), invalid(d.Graph.Validate(d.Ontology, grant)), d.cover(c, grant, own, records)); err != nil {
		return nil, err
	}
	if err := d.dutiesHaveReaders(c, grant.Period); err != nil {
		return nil, err
	}
	d.put("", c)
	d.put("", grant)
	d.announceTeam(c, grant)
	return grant, nil
}

// fill gives a collaboration its members, and its workflow as those carry it out.
func (d *draft) fill(c *graph.Collaboration, start Start) (err error) {
	if err := collab.CheckNames(d.Ontology, &start.Workflow); err != nil {
		return invalid(err)
	}
	var taken []string
	for i, wanted := range start.Members {
		seat := collab.SeatOf(&start.Workflow, wanted.Seat)
		if seat == nil || slices.Contains(taken, wanted.Seat) {
			return fault.New(fault.Invalid, "members[%d]: The workflow has no free seat %.200q.", i, wanted.Seat)
		}
		member, err := d.seatMember(c, &start.Workflow, seat, wanted.Actor)
		if err != nil {
			return fault.At(seat.Label, err)
		}
		member.Grant = c.ID
		c.Members, taken = append(c.Members, member), append(taken, seat.Key)
	}
	if len(taken) == 0 {
		return fault.New(fault.Invalid, "Put people into the seats.")
	}
	c.Workflow, err = collab.Filled(start.Workflow, taken, d.Now)
	c.Progress = make([]graph.Progress, len(c.Workflow.Steps))
	return invalid(err)
}

func (d *draft) seatMember(c *graph.Collaboration, w *graph.Workflow, seat *graph.Seat, wanted graph.Actor) (graph.Member, error) {
	person, err := d.node("member of staff", wanted.Person)
	if err != nil {
		return graph.Member{}, err
	}
	role := d.Ontology.Roles.Get(seat.Role)
	if other := collab.Member(c, person.ID); other != nil {
		if first := d.Ontology.Roles.Get(collab.SeatOf(w, other.Seat).Role); d.excludeEachOther(first, role, other.Institution) {
			return graph.Member{}, fault.New(fault.Invalid, "The roles %s and %s are mutually exclusive, so %s cannot have both.", words.Lower(first.Label), words.Lower(role.Label), person.Name)
		}
		return graph.Member{}, fault.New(fault.Invalid, "%s has a seat already, and nobody can have two.", person.Name)
	}
	if len(d.Positions(graph.Actor{Person: person.ID, Role: seat.Role})) == 0 {
		return graph.Member{}, fault.New(fault.Invalid, "%s does not work as %s.", person.Name, words.Lower(role.Label))
	}
	position, err := d.onePosition(person, cmp.Or(wanted.Role, seat.Role), wanted.Institution)
	if err != nil {
		return graph.Member{}, err
	}
	if !position.Role.IsA(seat.Role) || position.Role.AlwaysDeidentified {
		return graph.Member{}, fault.New(fault.Invalid, "This seat is not for the role %s.", words.Lower(position.Role.Label))
	}
	return graph.Member{Seat: seat.Key, Actor: position.Actor(person.ID)}, nil
}

func (d *draft) excludeEachOther(a, b *ontology.Role, institution string) bool {
	for _, id := range []string{institution, d.Actor.Institution} {
		if rules := d.Graph.Vertex(id).Rules; rules != nil && slices.ContainsFunc(rules.Exclusive, func(set []string) bool {
			first, second := slices.IndexFunc(set, a.IsA), slices.IndexFunc(set, b.IsA)
			return first >= 0 && second >= 0 && first != second
		}) {
			return true
		}
	}
	return false
}

func (d *draft) rowOf(member *graph.Member) *ontology.Row {
	if role := d.Ontology.Roles.Get(member.Role); role != nil {
		return d.Graph.Vertex(member.Institution).Rules.Row(role)
	}
	return &ontology.Row{}
}

func (d *draft) checker(c *graph.Collaboration) collab.Checker {
	return collab.Checker{
		Ontology: d.Ontology, Start: d.Now,
		Row: func(seat *graph.Seat) *ontology.Row { return d.rowOf(collab.Seated(c, seat.Key)) },
		SegmentOf: func(id string) string {
			if seen := d.Identified(d.Graph.Record(id)); seen != nil && seen.Fact().Patient == c.Patient {
				return seen.Segment()
			}
			return ""
		},
	}
}

// teamGrant has the patient for its grantee, so that it gives nothing by itself to anyone.
func (d *draft) teamGrant(c *graph.Collaboration, id, purpose string, period graph.Period) *graph.Grant {
	grant := &graph.Grant{
		ID: id, Collaboration: c.ID, Patient: c.Patient, Grantor: d.Actor, Grantee: c.Patient,
		Purpose: purpose, Period: period, Made: d.Now, Salt: site.NewID(), Actions: []string{collab.Done},
	}
	for _, member := range membersUnder(c, id) {
		grant.Actions = append(grant.Actions, d.actionsOf(c, member, nil)...)
	}
	grant.Actions = slices.Compact(slices.Sorted(slices.Values(grant.Actions)))
	return grant
}

// cover puts the collaboration's own record into its grant, and then those of some others that a
// permission reaches. As with a whole patient, what cannot be shared is passed over unless it is named.
func (d *draft) cover(c *graph.Collaboration, grant *graph.Grant, own *graph.Record, records []*graph.Record) error {
	for _, record := range append([]*graph.Record{own}, records...) {
		if record != own && len(d.sharesOf(c, grant, record)) == 0 {
			continue
		}
		if err := d.vetCovered(c, grant, record); err == nil {
			grant.Items = append(grant.Items, askedIfControlled(record))
		} else if record == own || isNamed(c, record) || fault.As(err) == nil {
			return err
		}
	}
	return nil
}

func askedIfControlled(record *graph.Record) graph.Item {
	if record.Mode == graph.Control {
		return graph.Item{Record: record.ID, Consent: graph.Asked}
	}
	return graph.Item{Record: record.ID}
}

func isNamed(c *graph.Collaboration, record *graph.Record) bool {
	return slices.ContainsFunc(c.Workflow.Steps, func(step graph.Step) bool {
		return slices.ContainsFunc(step.Permissions, func(p graph.Permission) bool { return p.Record == record.ID })
	})
}

// longestAllowed returns the latest end at which the policies still pass all that they pass at any length.
func (d *draft) longestAllowed(c *graph.Collaboration, grant *graph.Grant, records []*graph.Record) time.Time {
	minutes, trial := int((366 * 24 * time.Hour).Minutes()), *grant
	passes := func(record *graph.Record, minutes int) bool {
		trial.Until = trial.From.Add(time.Duration(minutes) * time.Minute)
		return d.consultForTeam(c, &trial, record) == nil
	}
	for _, record := range records {
		if record.ID != c.Record && !d.holdsForTeam(c, grant, record) || passes(record, minutes) || !passes(record, 1) {
			continue
		}
		for least := 1; least < minutes; {
			if middle := (least + minutes + 1) / 2; passes(record, middle) {
				least = middle
			} else {
				minutes = middle - 1
			}
		}
	}
	return grant.From.Add(time.Duration(minutes) * time.Minute)
}

func (d *draft) announceTeam(c *graph.Collaboration, grant *graph.Grant) {
	var informed []string
	for _, item := range grant.Items {
		if record := cmp.Or(d.Graph.Record(item.Record), d.drafted(item.Record)); record.Mode == graph.PermissiveInformed {
			informed = append(informed, item.Record)
		}
	}
	if len(informed) > 0 {
		d.tell(c.Patient, notify.Shared, grant.ID, informed...)
	}
	for _, member := range membersUnder(c, grant.ID) {
		if member.Person != d.Actor.Person {
			d.tell(member.Person, notify.Seated, c.ID)
		}
	}
}

func (d *draft) drafted(record string) *graph.Record {
	if i, found := d.index[factKey{"record", record}]; found {
		return d.entries[i].fact.(*graph.Record)
	}
	return nil
}
