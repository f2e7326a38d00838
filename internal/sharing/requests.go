package sharing

import (
	"cmp"
	"context"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// RequestAccess asks for access to the patient with that id or identifier. It answers alike,
// and commits alike, whether or not there is one.
func (s *Service) RequestAccess(ctx context.Context, actor graph.Actor, identifier, reason, purpose string) error {
	_, err := s.change(ctx, actor, "requestAccess", func(d *draft) error {
		if len(d.Positions(d.Actor)) == 0 {
			return forbidden("Only staff can request access.")
		}
		request := &graph.Case{Kind: graph.AccessRequest, Reason: strings.TrimSpace(reason), Value: purpose}
		if err := cmp.Or(validReason(reason), view.Known("purpose", purpose, d.Ontology.Purposes.Names()), d.vetCase(nil, request)); err != nil {
			return err
		}
		d.alwaysAudited = true
		sent := notify.SentRequest{Number: identifier, Purpose: purpose, Period: graph.Period{From: d.Now, Until: d.Now.Add(caseLength)}, Case: d.knock(identifier, request)}
		kept, err := notify.KeepRequest(ctx, s.site.Store, d.state, d.Actor.Person, sent)
		d.documents = append(d.documents, kept...)
		return err
	})
	return err
}

// KeepPartnerRequest lists a request that a partner site has taken among the actor's own.
func (s *Service) KeepPartnerRequest(ctx context.Context, actor graph.Actor, partner, identifier, purpose string) error {
	_, err := s.site.Update(ctx, func(state site.State) (*graph.Change, error) {
		sent := notify.SentRequest{Number: identifier, Purpose: purpose, Period: graph.Period{From: state.Now, Until: state.Now.Add(caseLength)}, Partner: partner}
		kept, err := notify.KeepRequest(ctx, s.site.Store, state, actor.Person, sent)
		return &graph.Change{Actor: actor, Documents: kept}, err
	})
	return err
}

// knock opens a request, and returns the id of the case in which it waits, or "" if it reaches nobody.
func (d *draft) knock(identifier string, request *graph.Case) string {
	patients := d.PatientsCalled(identifier, func(*graph.Vertex) bool { return true })
	if len(patients) != 1 {
		return ""
	}
	d.patient, request.Person = patients[0].ID, patients[0].ID
	// Someone who is shut out of everything does not get to knock, and nobody knocks twice.
	if d.Decide(d.Actor, access.Read, &graph.Record{Patient: d.patient, Holder: d.Actor.Institution}).Reason == access.Blocked {
		return ""
	}
	for _, c := range patients[0].Cases {
		if c.Kind == graph.AccessRequest && c.Opener == d.Actor && c.Settlement == nil && c.Holds(d.Now) {
			return c.ID
		}
	}
	return d.open(request).ID
}

// TurnDownOpenly says no to a request for access, and tells the one who asked at once.
// That tells them that the patient exists, so it is a choice of whoever answers.
func (s *Service) TurnDownOpenly(ctx context.Context, actor graph.Actor, id, note string) (*view.Case, error) {
	v, err := s.change(ctx, actor, "settleCase", func(d *draft) error {
		c, err := d.settle(id, false, note)
		switch {
		case err != nil:
			return err
		case c.Kind != graph.AccessRequest:
			return fault.New(fault.Invalid, "tellOpener is for turning down a request for access.")
		case graph.AnyExternal(c.Opener.Person):
			return fault.New(fault.Invalid, "Staff of a partner site have no inbox here, so they cannot be told.")
		}
		told, err := notify.TellTurnedDown(ctx, s.site.Store, d.state, c)
		d.documents = append(d.documents, told...)
		return err
	})
	if err != nil {
		return nil, err
	}
	return v.Settled(id), nil
}

// GrantAccessRequest turns a request into a grant to the one who asked, for their purpose. Of the
// terms, it takes the records or segments, the time and the form.
func (s *Service) GrantAccessRequest(ctx context.Context, actor graph.Actor, id string, terms Proposal) (*view.Grant, error) {
	return s.makeGrant(ctx, actor, "grantAccessRequest", func(d *draft) (*graph.Grant, error) {
		c, err := d.settle(id, true, "")
		if err != nil {
			return nil, err
		}
		if c.Kind != graph.AccessRequest {
			return nil, fault.New(fault.Invalid, "This is not a request for access.")
		}
		p := terms
		p.Grantee, p.Role, p.Institution, p.Purpose, p.Actions = c.Opener.Person, c.Opener.Role, c.Opener.Institution, c.Value, []string{access.Read}
		if p.Records == nil {
			p.Patient = c.Person
		}
		grant, err := d.propose(p)
		if err == nil && grant.Patient != c.Person {
			return nil, fault.New(fault.Invalid, "These records are not of the patient that the request is about.")
		}
		return grant, err
	})
}
