package sharing

import (
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

var errNotRevoker = forbidden("Only the grantor, the grantee, the patient or a privacy officer can revoke a grant.")

// RevokeGrant ends a share now, whichever of its grants is named. An agent or a privacy officer ends only
// the records that are theirs to decide on, and is told nothing of the rest. What is over already stays as it is.
func (s *Service) RevokeGrant(ctx context.Context, actor graph.Actor, id string) (*view.Grant, error) {
	v, err := s.change(ctx, actor, "revokeGrant", func(d *draft) error {
		seen := d.Grant(id)
		if seen == nil {
			return fault.Missing("grant")
		}
		grant := d.Graph.Grant(id)
		if d.patient = grant.Patient; !seen.MayRevoke() {
			return errNotRevoker
		}
		share := d.GrantsOfShare(grant)
		revokes := d.RevokesThroughout(share)
		for _, part := range share {
			if d.isRunning(part) {
				d.endOwnPart(part, revokes)
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	// Someone who extended a colleague's grant no longer sees that one once it has ended. They get their own.
	seen := v.Grant(id)
	for _, part := range v.GrantsOfShare(v.Graph.Grant(id)) {
		if seen == nil {
			seen = v.SeeGrant(part)
		}
	}
	return seen, nil
}

func (d *draft) isRunning(grant *graph.Grant) bool {
	return grant.Revoked.IsZero() && !grant.Over(d.Now)
}

// revoke ends the whole of a collaboration's grant, which has no extensions.
func (d *draft) revoke(grant *graph.Grant) {
	if d.isRunning(grant) {
		d.endWhole(grant)
	}
}

func (d *draft) endWhole(grant *graph.Grant) {
	revoked := copyOf(grant)
	revoked.Revoked = d.Now
	d.put("", revoked)
}

// endOwnPart ends all of a grant to which the actor is a party, and else the records that they may revoke.
func (d *draft) endOwnPart(grant *graph.Grant, revokes func(*graph.Record) bool) {
	// A collaboration cannot go on without the record that stands for it.
	team := d.Graph.Collaboration(grant.Collaboration)
	if d.RevokesWhole(grant) || team != nil && d.RevokesRecord(d.Graph.Record(team.Record)) {
		d.endWhole(grant)
		return
	}
	revised, endsAny := copyOf(grant), false
	var rest []*graph.Record
	for _, item := range d.Items(grant) {
		record, running := d.Graph.Record(item.Record), !d.StateOf(grant, item).Over()
		switch {
		case !revokes(record):
			if running {
				rest = append(rest, record)
			}
		case !item.Ended.IsZero() && !item.Ended.After(d.Now):
		case grant.Standing != nil:
			revised.Items, endsAny = append(revised.Items, graph.Item{Record: record.ID, Ended: d.Now}), endsAny || running
		default:
			revised.Item(record.ID).Ended, endsAny = d.Now, endsAny || running
		}
	}
	if !endsAny {
		return
	}
	if grant.Standing != nil {
		revised.Standing = d.withoutOwnPart(grant, rest)
	}
	if len(rest) == 0 && (grant.Standing == nil || revised.Standing.EndedUpTo >= grant.Standing.Ceiling) {
		d.endWhole(grant)
	} else {
		d.put("", revised)
	}
}

// withoutOwnPart keeps a standing grant from covering the future records that will be the actor's
// to decide on. The present records that go on are given as rest.
func (d *draft) withoutOwnPart(grant *graph.Grant, rest []*graph.Record) *graph.Standing {
	standing := *grant.Standing
	agency := d.Agency(d.Actor.Person, d.Graph.Vertex(grant.Patient), false)
	if agency == nil {
		standing.EndedHolders = append(slices.Clone(standing.EndedHolders), d.Actor.Institution)
		return &standing
	}
	standing.EndedUpTo, standing.Spared = max(standing.EndedUpTo, agency.Agency.Ceiling), nil
	for _, record := range rest {
		if record.Sensitivity <= standing.EndedUpTo {
			standing.Spared = append(standing.Spared, record.ID)
		}
	}
	return &standing
}
