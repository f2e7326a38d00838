package sharing

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Request is a grant as it is put to its patient. Much may have changed since it was made, so each
// record is vetted as its approval would be. Nothing is stored: a request that a block has taken off
// offer comes back when the block is lifted.
type Request struct {
	// Grant has only those records open that are on offer.
	Grant *view.Grant
	// Approvable holds the ids of the records that can be approved now.
	Approvable []string
	// Refusal says why the rest cannot. A witness's word has opened those, so the patient must be able to decline them.
	Refusal string
}

// ConsentRequests returns the requests that are on offer to the actor.
func ConsentRequests(state site.State, actor graph.Actor) (requests []*Request, err error) {
	d := newDraft(state, actor)
	for _, grant := range d.ConsentRequests() {
		refusals, err := d.approvalRefusals(grant)
		if err != nil {
			return nil, err
		}
		if request := offer(grant, refusals); len(grant.Answerable()) > 0 {
			requests = append(requests, request)
		}
	}
	return requests, nil
}

// offer closes those records of the grant that are not on offer.
func offer(grant *view.Grant, refusals map[string]*fault.Error) *Request {
	request := &Request{Grant: grant}
	for i, item := range grant.Items {
		if item.Record == nil {
			continue
		}
		switch refusal, answerable := refusals[item.Record.ID]; {
		case !answerable:
		case refusal == nil:
			request.Approvable = append(request.Approvable, item.Record.ID)
		case !item.WitnessedUntil.IsZero() && item.State <= access.Scheduled:
			request.Refusal = cmp.Or(request.Refusal, refusal.Message)
		default:
			grant.Items[i].Open = false
		}
	}
	return request
}

// approvalRefusals says for each record that waits for the actor why it cannot be approved, or nil if it can.
func (d *draft) approvalRefusals(seen *view.Grant) (map[string]*fault.Error, error) {
	grant, refusals := d.Graph.Grant(seen.ID), map[string]*fault.Error{}
	var passing []string
	for _, record := range seen.Answerable() {
		asked := *grant.Item(record.ID)
		err := d.vetAnswer(grant, asked, d.answered(grant, asked, graph.Approved))
		if refusals[record.ID] = fault.As(err); err == nil {
			passing = append(passing, record.ID)
		} else if refusals[record.ID] == nil {
			return nil, err
		}
	}
	// A team's records are of no use without a yes to its work.
	var ofAll *fault.Error
	if team := d.Graph.Collaboration(grant.Collaboration); team != nil {
		ofAll = refusals[team.Record]
	}
	// Some rules are about the whole change.
	if ofAll == nil && len(passing) > 0 {
		_, err := rehearse(d.state, d.Actor, answering(grant.ID, true, passing).build)
		if ofAll = fault.As(err); err != nil && ofAll == nil {
			return nil, err
		}
	}
	for _, id := range passing {
		refusals[id] = ofAll
	}
	return refusals, nil
}

// CanGrantRequest reports whether the actor could answer a request for access with a short grant of
// at least one record, in either form. Only one whom the request waits for may be told.
func CanGrantRequest(state site.State, actor graph.Actor, id string) bool {
	c := state.Graph.Case(id)
	return slices.ContainsFunc([]bool{false, true}, func(deidentified bool) bool {
		_, err := rehearse(state, actor, func(d *draft) error {
			_, err := d.propose(Proposal{
				Grantee: c.Opener.Person, Role: c.Opener.Role, Institution: c.Opener.Institution, Patient: c.Person, Purpose: c.Value,
				Actions: []string{access.Read}, Period: graph.Period{Until: d.Now.Add(time.Minute)}, Deidentified: deidentified,
			})
			return err
		})
		// A failure that is no refusal must not hide the request.
		return fault.As(err) == nil
	})
}
