package sharing

import (
	"context"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// ExtendGrant moves the end of the share that a grant is part of. It makes a grant that takes over
// where the share ends, for its records that are still running. That is vetted and approved like any new one.
func (s *Service) ExtendGrant(ctx context.Context, actor graph.Actor, id string, until time.Time) (*view.Grant, error) {
	return s.makeGrant(ctx, actor, "extendGrant", func(d *draft) (*graph.Grant, error) { return d.extend(id, until) })
}

var errNotLater = fault.New(fault.Invalid, "This share lasts that long already. An extension must end later than the share does.")

func (d *draft) extend(id string, until time.Time) (*graph.Grant, error) {
	seen := d.Grant(id)
	if seen == nil {
		return nil, fault.Missing("grant")
	}
	d.patient = d.Graph.Grant(id).Patient
	share := seen.Share()
	switch last := share.Last(); {
	case last == nil:
		return nil, fault.New(fault.Conflict, "This grant is over. Make a new one.")
	case last.Collaboration != "":
		return nil, fault.New(fault.Invalid, "A collaboration cannot be extended. Start a new one.")
	case last.Standing != nil:
		return d.extendStanding(last, until)
	}
	return d.extendRecords(share, until)
}

// continuing proposes a grant on the same terms as another, from where that one ends.
func continuing(old *graph.Grant, until time.Time) Proposal {
	return Proposal{
		Grantee: old.Grantee, Role: old.Role, Institution: old.Institution, Actions: old.Actions, Purpose: old.Purpose,
		Period: graph.Period{From: old.Until, Until: until}, Schedule: old.Schedule,
		Deidentified: old.Deidentified, Delegable: old.Delegable, extends: old.ID,
	}
}

func (d *draft) extendStanding(old *graph.Grant, until time.Time) (*graph.Grant, error) {
	if !until.After(old.Until) {
		return nil, errNotLater
	}
	p := continuing(old, until)
	p.Patient, p.Segments, p.FutureUpTo = old.Patient, old.Standing.Segments, old.Standing.Ceiling
	grant, err := d.propose(p)
	if err == nil {
		// What an agent or a privacy officer has revoked stays out.
		grant.Standing, grant.Items = old.Standing, old.Items
	}
	return grant, err
}

// extendRecords starts where the first of the records would leave the share. It does not build on
// an extension that still waits for the patient, since their no to that one would leave a gap.
func (d *draft) extendRecords(share *view.Share, until time.Time) (*graph.Grant, error) {
	items := slices.DeleteFunc(share.Running(), func(item *view.SharedItem) bool { return item.Record == nil })
	if len(items) == 0 {
		return nil, forbidden("You have no access to the records of this grant, and so cannot extend it.")
	}
	items = slices.DeleteFunc(items, func(item *view.SharedItem) bool { return !until.After(item.Until) })
	if len(items) == 0 {
		return nil, errNotLater
	}
	p := continuing(slices.MinFunc(items, func(a, b *view.SharedItem) int { return a.Last.Until.Compare(b.Last.Until) }).Last, until)
	for _, item := range items {
		p.Records = append(p.Records, item.Record.ID)
	}
	grant, err := d.propose(p)
	if err == nil {
		d.withdrawShorterRequests(grant)
	}
	return grant, err
}

// withdrawShorterRequests ends the actor's unanswered extensions that a new one takes in, so that the patient is asked once.
func (d *draft) withdrawShorterRequests(extension *graph.Grant) {
	for _, other := range d.GrantsOfShare(d.Graph.Grant(extension.Extends)) {
		if other.From.Before(extension.From) || other.Until.After(extension.Until) || !d.RevokesWhole(other) {
			continue
		}
		revised := copyOf(other)
		for i, item := range other.Items {
			if item.Consent.Open() && item.WitnessedUntil.IsZero() && extension.Item(item.Record) != nil && !d.StateOf(other, item).Over() {
				revised.Items[i].Ended = d.Now
				d.put("", revised)
			}
		}
	}
}
