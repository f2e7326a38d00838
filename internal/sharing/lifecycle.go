package sharing

import (
	"context"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// ExtendGrant makes a grant that takes over where another ends, for its records that are still
// running. It is vetted and approved like any new one.
func (s *Service) ExtendGrant(ctx context.Context, actor graph.Actor, id string, until time.Time) (*view.Grant, error) {
	return s.makeGrant(ctx, actor, "extendGrant", func(d *draft) (*graph.Grant, error) { return d.extend(id, until) })
}

func (d *draft) extend(id string, until time.Time) (*graph.Grant, error) {
	seen := d.Grant(id)
	if seen == nil {
		return nil, fault.Missing("grant")
	}
	old := d.Graph.Grant(id)
	if d.patient = old.Patient; seen.State().Over() {
		return nil, fault.New(fault.Conflict, "This grant is over. Make a new one.")
	}
	if old.Collaboration != "" {
		return nil, fault.New(fault.Invalid, "A collaboration cannot be extended. Start a new one.")
	}
	if !until.After(old.Until) {
		return nil, fault.New(fault.Invalid, "An extension must end later than the grant does.")
	}
	p := Proposal{
		Grantee: old.Grantee, Role: old.Role, Institution: old.Institution, Actions: old.Actions, Purpose: old.Purpose,
		Period: graph.Period{From: old.Until, Until: until}, Schedule: old.Schedule,
		Deidentified: old.Deidentified, Delegable: old.Delegable, extends: id,
	}
	if old.Standing != nil {
		p.Patient, p.Segments, p.FutureUpTo = old.Patient, old.Standing.Segments, old.Standing.Ceiling
		grant, err := d.propose(p)
		if err == nil {
			// What an agent or a privacy officer has revoked stays out.
			grant.Standing, grant.Items = old.Standing, old.Items
		}
		return grant, err
	}
	for _, item := range seen.Items {
		if item.Record != nil && !item.State.Over() {
			p.Records = append(p.Records, item.Record.ID)
		}
	}
	if len(p.Records) == 0 {
		return nil, forbidden("You have no access to the records of this grant, and so cannot extend it.")
	}
	return d.propose(p)
}
