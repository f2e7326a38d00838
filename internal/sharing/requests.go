package sharing

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// RequestAccess asks for access to the patient with that id or exact identifier. It answers alike,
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
		patients := d.identify(identifier)
		if len(patients) != 1 {
			return nil
		}
		d.patient, request.Person = patients[0].ID, patients[0].ID
		// Someone who is shut out of everything does not get to knock, and nobody knocks twice.
		shutOut := d.Decide(d.Actor, access.Read, &graph.Record{Patient: d.patient, Holder: d.Actor.Institution}).Reason == access.Blocked
		if !shutOut && !slices.ContainsFunc(patients[0].Cases, func(c *graph.Case) bool {
			return c.Kind == graph.AccessRequest && c.Opener == d.Actor && c.Settlement == nil && c.Holds(d.Now)
		}) {
			d.open(request)
		}
		return nil
	})
	return err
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
