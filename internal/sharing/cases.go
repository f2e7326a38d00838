package sharing

import (
	"context"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
)

const caseLength = 7 * 24 * time.Hour

// open drafts a new case of the actor's. A review never lapses.
func (d *draft) open(c *graph.Case) *graph.Case {
	c.ID, c.Opener, c.From = site.NewID(), d.Actor, d.Now
	if c.Kind != graph.EmergencyReview && c.Kind != graph.ConsentReview {
		c.Until = access.Earliest(c.Until, d.Now.Add(caseLength))
	}
	d.put("", c)
	return c
}

// openCase commits the case that build describes, and returns it to its opener. Build may instead
// return a stored case that asks the same already.
func (s *Service) openCase(ctx context.Context, actor graph.Actor, act, reason string, build func(*draft) (*graph.Case, error)) (*view.Case, error) {
	var id string
	v, err := s.change(ctx, actor, act, func(d *draft) error {
		if err := validReason(reason); err != nil {
			return err
		}
		c, err := build(d)
		if err != nil {
			return err
		}
		if c.ID == "" {
			c.Reason = strings.TrimSpace(reason)
			d.open(c)
		}
		id = c.ID
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.Case(id), nil
}

// SettleCase is the second person's yes or no. A yes carries out what the case proposes.
func (s *Service) SettleCase(ctx context.Context, actor graph.Actor, id string, accept bool, note string) (*view.Case, error) {
	v, err := s.change(ctx, actor, "settleCase", func(d *draft) error {
		c, err := d.settle(id, accept, note)
		if err != nil {
			return err
		}
		if c.Kind == graph.NewAgent {
			d.settleAgent(c)
		}
		if c.Kind == graph.Misfiled {
			return d.settleRefilings(accept, c)
		}
		if !accept {
			return nil
		}
		switch c.Kind {
		case graph.AccessRequest:
			return fault.New(fault.Invalid, "A request for access is accepted by making a grant: use grantAccessRequest.")
		case graph.SpokenConsent, graph.Incapacity:
			return d.standIn(c)
		case graph.Merge:
			if err := d.mergePatients(c); err != nil {
				return err
			}
			return d.reopenAfterMerge(c.Person)
		case graph.Unmerge:
			return d.unmergePatients(c)
		case graph.Appointment:
			return d.appoint(c)
		case graph.ContactChange:
			d.documents = append(d.documents, contacts.Put(c.Person, c.Person, c.Value))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.Settled(id), nil
}

// WithdrawCase takes back a proposal of the actor's. It decides nothing, so the same can be proposed again.
func (s *Service) WithdrawCase(ctx context.Context, actor graph.Actor, id string) (*view.Case, error) {
	v, err := s.change(ctx, actor, "withdrawCase", func(d *draft) error {
		seen, c, err := d.caseToEnd(id)
		if err != nil {
			return err
		}
		if seen.State() != view.CaseOpen {
			return errCaseOver
		}
		c.Period, c.Withdrawn = c.EndedAt(d.Now), true
		d.put("", c)
		if c.Kind == graph.NewAgent {
			d.putDerived(d.ended(d.Graph.Link(c.Object)))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.Settled(id), nil
}

// caseToEnd returns a case as the actor sees it, and a copy of it to change.
func (d *draft) caseToEnd(id string) (*view.Case, *graph.Case, error) {
	seen := d.Case(id)
	if seen == nil {
		return nil, nil, fault.Missing("case")
	}
	c := new(*d.Graph.Case(id))
	if patient := view.Touched(d.Graph, c); patient != nil {
		d.patient = patient.ID
	}
	return seen, c, nil
}

// settle drafts the end of a case that waits for the actor, and tells those who should know.
func (d *draft) settle(id string, accept bool, note string) (*graph.Case, error) {
	seen, c, err := d.caseToEnd(id)
	switch {
	case err != nil:
		return nil, err
	case !seen.IsFor():
		return nil, errNotSecondPerson
	case seen.State() != view.CaseOpen:
		return nil, errCaseOver
	case utf8.RuneCountInString(note) > maxReasonLength:
		return nil, fault.New(fault.Invalid, "A note can have at most %d characters.", maxReasonLength)
	}
	c.Settlement = &graph.Settlement{Accepted: accept, By: d.Actor, At: d.Now, Note: strings.TrimSpace(note)}
	d.put("", c)
	review := c.Kind == graph.EmergencyReview || c.Kind == graph.ConsentReview
	if d.patient != "" && c.Kind != graph.AccessRequest && c.Kind != graph.ImportedConsent && c.Kind != graph.Misfiled && (accept || review) {
		d.tell(d.patient, notify.CaseSettled, id)
	}
	if d.Graph.Vertex(c.Opener.Person) != nil && c.Kind != graph.AccessRequest && !review {
		d.tell(c.Opener.Person, notify.CaseSettled, id)
	}
	return c, nil
}

var (
	errNotSecondPerson = forbidden("This waits for someone else.")
	errCaseOver        = fault.New(fault.Conflict, "This is no longer open: it was settled or withdrawn, or has lapsed.")
)

func (d *draft) vetCase(old, c *graph.Case) error {
	m := matter{
		action: "openCase", entity: "Case", attributes: meta.Attributes{"kind": string(c.Kind)},
		patient: view.Touched(d.next, c), institution: d.Actor.Institution,
	}
	// No policy can hold someone to their proposal.
	if old != nil && c.Withdrawn {
		if seen := d.Case(c.ID); seen == nil || !seen.Withdrawable() {
			return forbidden("Only a proposal can be withdrawn, and only by whoever made it.")
		}
		return nil
	}
	if old != nil {
		if m.action = "settleCase"; d.Case(c.ID) == nil || !d.Case(c.ID).Settleable() {
			return errNotSecondPerson
		}
	}
	// The review of an emergency or an import is part of it, and must not be a way to stop it.
	if old == nil && (c.Kind == graph.EmergencyReview || c.Kind == graph.ConsentReview || c.Kind == graph.ImportedConsent || c.Kind == graph.Misfiled) {
		return nil
	}
	return d.consult(m)
}

// administers reports whether the actor is the operator, or has one of the roles at an institution of the patient's.
func (d *draft) administers(patient *graph.Vertex, roles ...string) bool {
	return d.Actor.Operator || slices.ContainsFunc(roles, func(role string) bool { return d.ActsOver(role, patient) })
}
